#include "core/ecology/creature/life_settings.h"
#include "core/base/parameter_options.h"

namespace morpheme {
namespace {

constexpr std::array<std::string_view, 2> mindNames{"fuzzy", "crisp"};
constexpr std::array<std::string_view, 4> whenNames{"any_time", "in_season", "well_fed", "once"};
constexpr std::array<std::string_view, 5> withNames{"nearest", "random", "best_fed", "most_alike",
                                                    "least_alike"};
constexpr Range time{1, 100'000};

} // namespace

Parameters parametersOf(LifeSettings& settings) {
    LifeSettings& s = settings;
    Parameters table{
        number("population.limit", s.limit, {1, mostCreatures}, "creatures",
               "Births past this many are refused"),
        number("population.immigrants", s.immigrants, {0, 100}, "a minute",
               "Newcomers, drawn from the founders' words"),
        number("population.bodies", s.founderBodies, {1, 100}, "a word",
               "Different bodies among the founders; with one, its luck decides the word's fate"),
        number("population.land_speed", s.founderSpeeds[Medium::Land], {1, 1000}, "units",
               "Founders get a clumsy walk that goes about this far in a trial; auto takes the "
               "best found"),
        number("population.coffee_speed", s.founderSpeeds[Medium::Coffee], {1, 1000}, "units",
               "Founders get a clumsy stroke that swims about this far in a trial; auto takes the "
               "best found"),

        number("needs.hunger", s.hungerSeconds, time, "s",
               "From full to starving, with middling genes"),
        number("needs.thirst", s.thirstSeconds, time, "s",
               "From quenched to parched, with middling genes"),
        number("needs.tiredness", s.tiringSeconds, time, "s", "From fresh to halted, walking"),
        number("needs.rest", s.restSeconds, time, "s", "From halted to fresh, resting"),
        number("harm.starving", s.starveSeconds, time, "s",
               "From unhurt to dead on an empty stomach"),
        number("harm.thirst", s.parchSeconds, time, "s", "From unhurt to dead when parched"),
        number("harm.drowning", s.drownSeconds, time, "s",
               "From unhurt to dead, well out of its depth"),
        number("harm.blows", s.killSeconds, time, "s",
               "From unhurt to dead under an equal's blows"),
        number("harm.healing", s.healSeconds, time, "s", "From near death to unhurt"),
        number("life.span", s.lifespan, time, "s", "Old age at five letters, give or take a fifth"),
        number("life.maturity", s.maturity, time, "s",
               "Youngest age to breed at five letters, if fed enough to grow"),
        number("life.sight", s.sight, {5, 200}, "units", "How far five letters see by day"),
        number("life.night_sight", s.nightSight, {0.05, 1}, "share", "Of that, by night"),
        number("life.distraction", s.tactics.distraction, {}, "share",
               "Of its sight for enemies, the part that is lost while it eats, drinks, mates or "
               "rests"),
        number("life.stroll", s.stroll, {0.1, 1}, "share",
               "Of full speed, when neither chasing nor fleeing"),
        toggle("life.upright", s.upright,
               "Creatures walk backward, if they can, rather than turn their word upside down"),
    };
    for (const FoodRow& food : foodTable) {
        table.push_back(number(food.mealKey, s.mealSeconds[food.key], time, "s", food.mealHelp));
    }
    const Parameters rest{
        number("food.coffee", s.drinkSeconds, time, "s", "A full drink"),
        number("food.yield", s.carcassYield, {0, 0.95}, "share",
               "Of the food that built a body, left as meat"),
        number("food.decay", s.carcassSeconds, time, "s", "Until an untouched carcass is gone"),

        choice("mind.kind", s.mind, mindNames,
               "The fuzzy rules, or a state machine with hard thresholds"),
        number("mind.temperament", s.temperament, {0, 0.3}, "share",
               "How much each creature's taste for each state differs"),
        number("mind.inertia", s.inertia, {0, 1}, "degree",
               "A bonus for the state that a creature is already in, so that it does not dither"),
        number("mind.clause", s.tactics.clauseHunger, {0, 0.02}, "share",
               "The hunger that each clause of its rules adds, up to the two hundredth"),
        toggle("mind.learning", s.learning,
               "Fuzzy minds come to favour the states that relieved their needs"),
        number("mind.learning_rate", s.learningRate, {0, 1}, "a second", "How fast they do"),
        toggle("mind.territory", s.territory, "Species hold ground, and drive others off it"),

        choice("breeding.when", s.when, whenNames, "When an adult is ready to mate"),
        choice("breeding.with", s.with, withNames, "Which of the mates in sight it courts"),
        number("breeding.season", s.seasonSeconds, time, "s",
               "Length of the season, and of the wait for the next"),
        number("breeding.well_fed", s.wellFed, {}, "hunger",
               "The most hunger that counts as well fed"),
        number("breeding.call", s.matingCall, {0, 500}, "units",
               "How far a female who sees no mate can hear one"),
        number("breeding.unhurt", s.unhurt, {}, "injury", "The most injury that counts as unhurt"),
        number("breeding.distance", s.kinship, {}, "",
               "The greatest genetic distance between mates; it also draws the species"),
        number("breeding.courtship", s.courtSeconds, time, "s", "From first touch to conception"),
        number("breeding.gestation", s.gestation, time, "s", "Pregnancy at five letters"),
        number("breeding.recovery", s.recovery, {0, 100'000}, "s",
               "A mother's wait after a birth; a father's is half"),
        number("breeding.reserves", s.reserves, {0, 100'000}, "s",
               "How long a grown female must have been well fed, in all, before each litter"),
        number("breeding.rivals", s.rivals, {0, 1000}, "creatures",
               "A meat eater builds up those reserves only while she sees no more other meat "
               "eaters than this"),
        number("breeding.litter", s.largestLitter, {1, mostInLitter}, "children",
               "The largest litter; well-fed mothers have more"),
        number("breeding.womb", s.wombBatches, {0, 50}, "batches",
               "Batches of 16 gaits that a child tries before birth; it hands on the best, as "
               "Lamarck supposed"),
        choice("breeding.join", s.style.joining, joiningNames,
               "How letters are joined where the joins are not inherited"),
        choice("breeding.form", s.style.form, formNames,
               "Whether they close into rings; under auto a child has a parent's form"),
    };
    return joined({table, rest, parametersOf(s.mutation), parametersOf(s.tradeOffs),
                   parametersOf(s.tactics), parametersOf(s.typos)});
}

} // namespace morpheme
