#pragma once

#include "core/base/enum_table.h"
#include "core/sound/sound.h"

namespace morpheme {

/// What a mind can choose. Each has a file in core/ecology/states that says what it does.
enum class State : std::uint8_t {
    Idle,
    Explore,
    Graze,
    Hunt,
    Fight,
    Scavenge,
    Drink,
    Rest,
    Flee,
    Court,
    Defend
};

struct StateRow {
    State key{};
    std::string_view name;
    std::string_view input; ///< the name of the input that says how far a creature is in this state
    std::string_view label;
    std::string_view because; ///< %1 takes the reasons
    Wordings wordings{};
    std::uint32_t colour = 0;    ///< as 0xRRGGBB
    int rank = 0;                ///< in the list of rules, where the everyday ones come first
    std::optional<Sound> sound;  ///< once it has what it came for
    bool soundsOnTheWay = false; ///< and before that too
};

// The colours are Paul Tol's muted palette, which is safe for colour-blind eyes, and a second grey.
inline constexpr auto stateTable = tableOf<StateRow>({
    {.key = State::Idle,
     .name = "idle",
     .input = "idling",
     .label = "Idling",
     .because = "Idling, because %1.",
     .wordings = {{{"high", "it is %1 already idling"}, {"lately", "it has %1 just been idling"}}},
     .colour = 0xbbbbbb,
     .rank = 11},
    {.key = State::Explore,
     .name = "explore",
     .input = "exploring",
     .label = "Exploring",
     .because = "Exploring, because %1.",
     .wordings = {{{"high", "it is %1 already exploring"},
                   {"lately", "it has %1 just been exploring"}}},
     .colour = 0xddcc77,
     .rank = 10},
    {.key = State::Graze,
     .name = "graze",
     .input = "grazing",
     .label = "Grazing",
     .because = "Grazing, because %1.",
     .wordings = {{{"high", "it is %1 already grazing"},
                   {"lately", "it has %1 just been grazing"}}},
     .colour = 0x117733,
     .rank = 1,
     .sound = Sound::Eating},
    {.key = State::Hunt,
     .name = "hunt",
     .input = "hunting",
     .label = "Hunting",
     .because = "Hunting, because %1.",
     .wordings = {{{"high", "it is %1 already hunting"},
                   {"lately", "it has %1 just been hunting"}}},
     .colour = 0xcc6677,
     .rank = 5,
     .sound = Sound::Aggression,
     .soundsOnTheWay = true},
    {.key = State::Fight,
     .name = "fight",
     .input = "fighting",
     .label = "Fighting",
     .because = "Fighting, because %1.",
     .wordings = {{{"high", "it is %1 already fighting"},
                   {"lately", "it has %1 just been fighting"}}},
     .colour = 0x882255,
     .rank = 6,
     .sound = Sound::Fighting,
     .soundsOnTheWay = true},
    {.key = State::Scavenge,
     .name = "scavenge",
     .input = "scavenging",
     .label = "Scavenging",
     .because = "Scavenging, because %1.",
     .wordings = {{{"high", "it is %1 already scavenging"},
                   {"lately", "it has %1 just been scavenging"}}},
     .colour = 0x999933,
     .rank = 7,
     .sound = Sound::Eating},
    {.key = State::Drink,
     .name = "drink",
     .input = "drinking",
     .label = "Drinking",
     .because = "Drinking, because %1.",
     .wordings = {{{"high", "it is %1 already drinking"},
                   {"lately", "it has %1 just been drinking"}}},
     .colour = 0x88ccee,
     .rank = 2,
     .sound = Sound::Drinking},
    {.key = State::Rest,
     .name = "rest",
     .input = "resting",
     .label = "Resting",
     .because = "Resting, because %1.",
     .wordings = {{{"high", "it is %1 already resting"},
                   {"lately", "it has %1 just been resting"}}},
     .colour = 0x5548a8,
     .rank = 3},
    {.key = State::Flee,
     .name = "flee",
     .input = "fleeing",
     .label = "Fleeing",
     .because = "Fleeing, because %1.",
     .wordings = {{{"high", "it is %1 already fleeing"},
                   {"lately", "it has %1 just been fleeing"}}},
     .colour = 0x44aa99,
     .rank = 4},
    {.key = State::Court,
     .name = "court",
     .input = "courting",
     .label = "Courting",
     .because = "Courting, because %1.",
     .wordings = {{{"high", "it is %1 already courting"},
                   {"lately", "it has %1 just been courting"}}},
     .colour = 0xaa4499,
     .rank = 8,
     .sound = Sound::Mating},
    {.key = State::Defend,
     .name = "defend",
     .input = "defending",
     .label = "Defending",
     .because = "Defending its ground, because %1.",
     .wordings = {{{"high", "it is %1 already defending its ground"},
                   {"lately", "it has %1 just been defending its ground"}}},
     .colour = 0x777777,
     .rank = 9,
     .sound = Sound::Aggression,
     .soundsOnTheWay = true},
});

inline constexpr auto stateNames = stateTable.column(&StateRow::name);
constexpr Names namesOf(State /*any*/) {
    return stateNames;
}

/// Tables have the column of any later state at their ends, so that the others keep their places.
constexpr bool isReleased(State state) {
    return state <= State::Defend;
}

using Degrees = EnumArray<State, float>;

} // namespace morpheme
