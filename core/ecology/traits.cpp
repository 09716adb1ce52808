#include "core/ecology/traits.h"

#include "core/base/portable_math.h"

// The map from the four genes to what a creature can do.
namespace morpheme {
namespace {

/// A factor that is 1 at a gene of one half, and `ratio` times as much at 1 as at 0.
float byRatio(float ratio, float gene) {
    return 2 * mix(1.0F, ratio, gene) / (1 + ratio);
}

/// A factor from `least` to 1. `sag` bends the line toward the square of `leaning`, so that a
/// generalist does worse than the mean of the two specialists.
float bySkill(float least, float leaning, float sag) {
    return mix(least, 1.0F, mix(leaning, leaning * leaning, sag));
}

constexpr float lettersAtFullMass = 10;
constexpr float leastToughness = 0.5F; ///< plus the mass gene, so 1 at five letters
/// Slowness for each ten letters past the tenth, where the mass gene stops counting them.
constexpr float burdenOfLength = 0.4F;

// Food, in half cells of paper.
constexpr float smallestStomach = 9;    ///< so that one letter can still last between sheets
constexpr float stomachAtFullMass = 24; ///< on top of that
constexpr float fleshPerStomach = 1.4F; ///< growing up takes more than one meal
/// Eaten in the time that the settings give for a meal: twice the stomach of five letters. Each
/// letter is a mouth, which pays for a large body's upkeep and keeps words from shrinking to one.
constexpr float mealAtFullMass = 42;

constexpr float swimmersSafeDepth = 1.3F; ///< coffee is at most 1 deep
// What a route through coffee counts for, so that a walker goes a long way round a spill.
constexpr float swimmersWetCost = 0.5F;
constexpr float walkersWetCost = 6;

} // namespace

Traits traitsOf(const Genes& genes, std::size_t letters, const LifeSettings& settings) {
    const TradeOffs& trade = settings.tradeOffs;
    const float size =
        static_cast<float>(letters) / lettersAtFullMass; // the mass gene, without its cap
    const float heavy = byRatio(trade.massSight, genes.mass);
    const float burden = 1 + burdenOfLength * std::max(0.0F, size - 1);
    const float meal = mealAtFullMass * std::min(size, 1.0F);

    Traits traits;
    traits.stomach = smallestStomach + stomachAtFullMass * size;
    traits.flesh = fleshPerStomach * traits.stomach;
    traits.burn = traits.stomach / settings.hungerSeconds * byRatio(trade.landHunger, genes.land) *
                  byRatio(trade.attackHunger, genes.attack) *
                  byRatio(trade.carnivoreHunger, genes.carnivore);
    traits.thirsting = byRatio(trade.landThirst, genes.land) *
                       byRatio(trade.massThirst, genes.mass) / settings.thirstSeconds;
    traits.tiring = byRatio(trade.attackTiring, genes.attack) / settings.tiringSeconds;
    traits.grazing = meal / settings.grazeSeconds *
                     bySkill(trade.chewing, 1 - genes.carnivore, trade.omnivorePaper);
    traits.gnawing = meal / settings.meatSeconds *
                     bySkill(trade.gnawing, genes.carnivore, trade.omnivoreMeat) *
                     byRatio(trade.tearing, genes.attack);
    traits.sight = settings.sight * heavy;
    traits.toughness = leastToughness + genes.mass;
    traits.blow = traits.toughness * byRatio(trade.blows, genes.attack) / settings.killSeconds;
    traits.lifespan = settings.lifespan * heavy;
    traits.maturity = settings.maturity * heavy;
    traits.gestation = settings.gestation * heavy;
    traits.pace[Medium::Land] = bySkill(trade.walking, genes.land, trade.amphibian) / burden;
    traits.pace[Medium::Coffee] = bySkill(trade.swimming, 1 - genes.land, trade.amphibian) / burden;
    traits.travelCosts = {mix(swimmersSafeDepth, trade.wading, genes.land),
                          mix(swimmersWetCost, walkersWetCost, genes.land)};
    return traits;
}

Traits multiplied(Traits traits, const TraitFactors& factors) {
    for (float& pace : traits.pace) {
        pace *= factors[Trait::Speed];
    }
    traits.sight *= factors[Trait::Sight];
    traits.burn *= factors[Trait::Hunger];
    traits.thirsting *= factors[Trait::Thirst];
    traits.lifespan *= factors[Trait::Lifespan];
    traits.toughness *= factors[Trait::Toughness];
    traits.factors = factors;
    return traits;
}

float contrastOf(float ink, float woodDarkness) {
    // The power runs from ink on the palest wood to 1 / ink on the darkest.
    return ink == 1 ? 1 : std::min(1.0F, portable::pow(ink, 1 - 2 * woodDarkness));
}

} // namespace morpheme
