#include "core/ecology/trade_offs.h"

namespace morpheme {

Parameters parametersOf(TradeOffs& tradeOffs) {
    constexpr Range ratio{0.1, 10};
    constexpr Range share{0.01, 1};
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
    };
}

} // namespace morpheme
