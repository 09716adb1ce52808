#include "core/ecology/traits.h"

// The map from the four genes to what a creature can do. Each gene has a gain and a cost, so that
// no value of it is best everywhere.
namespace morpheme {
namespace {

/// A trait, or its factor, where a gene is 0 and where it is 1.
struct GeneEffect {
    float low;
    float high;

    float at(float gene) const { return mix(low, high, gene); }
};

// Mass: the large see further and live longer, but breed later and drink more.
constexpr float lettersAtFullMass = 10;
constexpr GeneEffect sightAndAgesByMass{0.7F, 1.3F}; ///< 1 at five letters, as the settings assume
constexpr GeneEffect thirstByMass{0.85F, 1.15F};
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

// Land: a walker is quick on wood and seldom thirsty, but is hungrier and drowns in the shallows.
constexpr GeneEffect hungerByLand{0.8F, 1.1F};
constexpr GeneEffect thirstByLand{1.3F, 0.7F};
constexpr GeneEffect walkingByLand{0.4F, 1.0F};
constexpr GeneEffect swimmingByLand{1.0F, 0.4F};
constexpr GeneEffect safeDepthByLand{1.3F, 0.22F}; ///< coffee is at most 1 deep
constexpr GeneEffect wetCostByLand{0.5F, 6.0F};    ///< so a walker goes a long way round a spill

/// Carnivore: the share of a specialist's speed of eating. Nobody is quite unable to eat a food.
constexpr GeneEffect feedingByLeaning{0.1F, 1.0F};

// Attack: harder blows, for less stamina.
constexpr GeneEffect blowByAttack{0.4F, 1.6F};
constexpr GeneEffect tiringByAttack{0.75F, 1.25F};

} // namespace

Traits traitsOf(const Genes& genes, std::size_t letters, const LifeSettings& settings) {
    const float size =
        static_cast<float>(letters) / lettersAtFullMass; // the mass gene, without its cap
    const float heavy = sightAndAgesByMass.at(genes.mass);
    const float burden = 1 + burdenOfLength * std::max(0.0F, size - 1);
    const float meal = mealAtFullMass * std::min(size, 1.0F);
    // Squared, or those who eat both would beat the grazers even where paper is plenty.
    const float herbivory = (1 - genes.carnivore) * (1 - genes.carnivore);

    Traits traits;
    traits.stomach = smallestStomach + stomachAtFullMass * size;
    traits.flesh = fleshPerStomach * traits.stomach;
    traits.burn = traits.stomach / settings.hungerSeconds * hungerByLand.at(genes.land);
    traits.thirsting =
        thirstByLand.at(genes.land) * thirstByMass.at(genes.mass) / settings.thirstSeconds;
    traits.tiring = tiringByAttack.at(genes.attack) / settings.tiringSeconds;
    traits.grazing = meal / settings.grazeSeconds * feedingByLeaning.at(herbivory);
    traits.gnawing = meal / settings.meatSeconds * feedingByLeaning.at(genes.carnivore);
    traits.sight = settings.sight * heavy;
    traits.toughness = leastToughness + genes.mass;
    traits.blow = traits.toughness * blowByAttack.at(genes.attack) / settings.killSeconds;
    traits.lifespan = settings.lifespan * heavy;
    traits.maturity = settings.maturity * heavy;
    traits.gestation = settings.gestation * heavy;
    traits.pace[Medium::Land] = walkingByLand.at(genes.land) / burden;
    traits.pace[Medium::Coffee] = swimmingByLand.at(genes.land) / burden;
    traits.travelCosts = {safeDepthByLand.at(genes.land), wetCostByLand.at(genes.land)};
    return traits;
}

} // namespace morpheme
