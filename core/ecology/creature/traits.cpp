#include "core/ecology/creature/traits.h"

#include "core/base/portable_math.h"

// The map from the genes and the shape to what a creature can do, and its settings.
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

/// `best` is the rate of one who is made for that food.
float eatingOf(Food food, float best, const Genes& genes, const TradeOffs& trade) {
    switch (food) {
    case Food::Paper:
        return best * bySkill(trade.chewing, 1 - genes[Gene::Carnivore], trade.omnivorePaper);
    case Food::Meat:
        break;
    }
    return best * bySkill(trade.gnawing, genes[Gene::Carnivore], trade.omnivoreMeat) *
           byRatio(trade.tearing, genes[Gene::Attack]);
}

/// The numbers that a trait's factor multiplies. The other factors are read where they matter.
std::span<float> numbersOf(Trait trait, Traits& traits) {
    switch (trait) {
    case Trait::Speed:
        return traits.pace;
    case Trait::Sight:
        return {&traits.sight, 1};
    case Trait::Hunger:
        return {&traits.burn, 1};
    case Trait::Thirst:
        return {&traits.thirsting, 1};
    case Trait::Lifespan:
        return {&traits.lifespan, 1};
    case Trait::Toughness:
        return {&traits.toughness, 1};
    case Trait::Litter:
    case Trait::Visibility:
    case Trait::Ink:
        break;
    }
    return {};
}

} // namespace

Parameters parametersOf(TradeOffs& tradeOffs) {
    constexpr Range ratio{0.1, 10};
    constexpr Range share{0.01, 1};
    constexpr Range part{0, 0.95}; // something is left when the measure is 0
    TradeOffs& t = tradeOffs;
    return {
        number("mass.sight", t.massSight, ratio, "times",
               "Sight, lifespan, youth and pregnancy at a mass gene of 1, against 0"),
        number("mass.thirst", t.massThirst, ratio, "times",
               "Thirst at a mass gene of 1, against 0"),

        number("land.walking", t.walking, share, "share",
               "A pure swimmer's pace on wood, against a pure walker's"),
        number("land.swimming", t.swimming, share, "share",
               "A pure walker's pace in coffee, against a pure swimmer's"),
        number("land.wading", t.wading, {0.15, 1}, "depth",
               "The deepest coffee that a pure walker can bear; a pure swimmer bears any"),
        number("land.hunger", t.landHunger, ratio, "times",
               "A pure walker's hunger, against a pure swimmer's"),
        number("land.thirst", t.landThirst, ratio, "times",
               "A pure walker's thirst, against a pure swimmer's"),
        number("land.halfway", t.amphibian, {}, "",
               "How far a half swimmer's pace falls short of the mean of the two specialists'"),

        number("carnivore.paper", t.chewing, share, "share",
               "How fast a pure carnivore eats paper, against a pure herbivore"),
        number("carnivore.meat", t.gnawing, share, "share",
               "How fast a pure herbivore eats meat, against a pure carnivore"),
        number("carnivore.hunger", t.carnivoreHunger, ratio, "times",
               "A pure carnivore's hunger, against a pure herbivore's"),
        number("carnivore.blows", t.carnivoreBlows, ratio, "times",
               "The force of a pure carnivore's blows, against a pure herbivore's"),
        number(
            "carnivore.halfway_paper", t.omnivorePaper, {}, "",
            "How far an omnivore falls short of the mean of the two specialists at eating paper"),
        number("carnivore.halfway_meat", t.omnivoreMeat, {}, "",
               "How far an omnivore falls short of the mean of the two specialists at eating meat"),

        number("attack.blows", t.blows, ratio, "times",
               "The force of blows at an attack gene of 1, against 0"),
        number("attack.meat", t.tearing, ratio, "times",
               "How fast meat is torn from a carcass at an attack gene of 1, against 0"),
        number("attack.tiredness", t.attackTiring, ratio, "times",
               "Tiring at an attack gene of 1, against 0"),
        number("attack.hunger", t.attackHunger, ratio, "times",
               "Hunger at an attack gene of 1, against 0"),
        number(
            "ink.growth", t.inkGrowth, part, "share",
            "Of the food that builds a body, and so of its meat, the part that goes with its ink"),
        number("ink.hunger", t.inkHunger, part, "share", "Of hunger, the part that goes with ink"),
        number("ink.blows", t.inkBlows, part, "share",
               "Of a blow, the part that goes with the ink behind it"),
        number("points.blows", t.pointsBlows, part, "share",
               "Of a blow, the part that goes with the points of the letter that deals it"),
        number("armour.blows", t.armourBlows, part, "share",
               "Of what a body can bear, the part that goes with the armour of the letter that is "
               "struck"),
        number("work.hunger", t.workHunger, {}, "share",
               "The hunger that a usual gait adds at full pace"),
    };
}

Traits traitsOf(const Genes& genes, std::size_t letters, const LifeSettings& settings, float ink) {
    const TradeOffs& trade = settings.tradeOffs;
    const float size =
        static_cast<float>(letters) / lettersAtFullMass; // the mass gene, without its cap
    const float heavy = byRatio(trade.massSight, genes[Gene::Mass]);
    const float burden = 1 + burdenOfLength * std::max(0.0F, size - 1);
    const float meal = mealAtFullMass * std::min(size, 1.0F);

    Traits traits;
    traits.stomach = smallestStomach + stomachAtFullMass * size;
    traits.flesh = fleshPerStomach * traits.stomach * mix(1.0F, ink, trade.inkGrowth);
    traits.burn =
        traits.stomach / settings.hungerSeconds * byRatio(trade.landHunger, genes[Gene::Land]) *
        byRatio(trade.attackHunger, genes[Gene::Attack]) *
        byRatio(trade.carnivoreHunger, genes[Gene::Carnivore]) * mix(1.0F, ink, trade.inkHunger);
    traits.thirsting = byRatio(trade.landThirst, genes[Gene::Land]) *
                       byRatio(trade.massThirst, genes[Gene::Mass]) / settings.thirstSeconds;
    traits.tiring = byRatio(trade.attackTiring, genes[Gene::Attack]) / settings.tiringSeconds;
    for (const Food food : every<Food>) {
        traits.eating[food] = eatingOf(food, meal / settings.mealSeconds[food], genes, trade);
    }
    traits.sight = settings.sight * heavy;
    traits.toughness = leastToughness + genes[Gene::Mass];
    traits.blow = traits.toughness * byRatio(trade.blows, genes[Gene::Attack]) *
                  byRatio(trade.carnivoreBlows, genes[Gene::Carnivore]) *
                  mix(1.0F, ink, trade.inkBlows) / settings.killSeconds;
    traits.lifespan = settings.lifespan * heavy;
    traits.maturity = settings.maturity * heavy;
    traits.gestation = settings.gestation * heavy;
    traits.pace[Medium::Land] = bySkill(trade.walking, genes[Gene::Land], trade.amphibian) / burden;
    traits.pace[Medium::Coffee] =
        bySkill(trade.swimming, 1 - genes[Gene::Land], trade.amphibian) / burden;
    traits.travelCosts = {mix(swimmersSafeDepth, trade.wading, genes[Gene::Land]),
                          mix(swimmersWetCost, walkersWetCost, genes[Gene::Land])};
    return traits;
}

float sharpnessOf(const Shape& shape, const TradeOffs& tradeOffs) {
    return mix(1.0F, shape[Measure::Points], tradeOffs.pointsBlows);
}

float protectionOf(const Shape& shape, const TradeOffs& tradeOffs) {
    return mix(1.0F, shape[Measure::Armour], tradeOffs.armourBlows);
}

float hungerAt(float exertion, const TradeOffs& tradeOffs) {
    constexpr float usualExertion = 0.4F; // over a life, which `needs.hunger` allows for
    return 1 + tradeOffs.workHunger * (exertion - usualExertion);
}

Traits multiplied(Traits traits, const TraitFactors& factors) {
    for (const Trait trait : every<Trait>) {
        for (float& number : numbersOf(trait, traits)) {
            number *= factors[trait];
        }
    }
    traits.factors = factors;
    return traits;
}

float contrastOf(float ink, float woodDarkness) {
    // The power runs from ink on the palest wood to 1 / ink on the darkest.
    return ink == 1 ? 1 : std::min(1.0F, portable::pow(ink, 1 - 2 * woodDarkness));
}

} // namespace morpheme
