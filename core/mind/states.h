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
    Defend,
    Herd,
    Hide,
    Guard,
    Warn
};

struct StateRow {
    State key{};
    std::string_view name;
    std::string_view input; ///< the name of the input that says how far a creature is in this state
    std::string_view label;
    std::string_view because;         ///< %1 takes the reasons
    std::string_view news;            ///< %1 takes a word, and %2 the condition of its new rule
    std::string_view already, lately; ///< the clauses for the terms "high" and "lately"
    std::uint32_t colour = 0;         ///< as 0xRRGGBB
    int rank = 0;                     ///< in the list of rules, where the everyday ones come first
    std::optional<Sound> sound;       ///< once it has what it came for
    bool soundsOnTheWay = false;      ///< and before that too

    constexpr Wordings wordings() const { return {{{"high", already}, {"lately", lately}}}; }
};

// The colours are from Paul Tol's muted and vibrant palettes, which are safe for colour-blind eyes,
// with a second grey and a brown.
inline constexpr auto stateTable = tableOf<StateRow>({
    {State::Idle, "idle", "idling", "Idling", "Idling, because %1.", "%1 now idles when %2.",
     "it is %1 already idling", "it has %1 just been idling", 0xbbbbbb, 15},
    {State::Explore, "explore", "exploring", "Exploring", "Exploring, because %1.",
     "%1 now explores when %2.", "it is %1 already exploring", "it has %1 just been exploring",
     0xddcc77, 14},
    {State::Graze, "graze", "grazing", "Grazing", "Grazing, because %1.", "%1 now grazes when %2.",
     "it is %1 already grazing", "it has %1 just been grazing", 0x117733, 1, Sound::Eating},
    {State::Hunt, "hunt", "hunting", "Hunting", "Hunting, because %1.", "%1 now hunts when %2.",
     "it is %1 already hunting", "it has %1 just been hunting", 0xcc6677, 5, Sound::Aggression,
     true},
    {State::Fight, "fight", "fighting", "Fighting", "Fighting, because %1.",
     "%1 now fights when %2.", "it is %1 already fighting", "it has %1 just been fighting",
     0x882255, 6, Sound::Fighting, true},
    {State::Scavenge, "scavenge", "scavenging", "Scavenging", "Scavenging, because %1.",
     "%1 now scavenges when %2.", "it is %1 already scavenging", "it has %1 just been scavenging",
     0x999933, 7, Sound::Eating},
    {State::Drink, "drink", "drinking", "Drinking", "Drinking, because %1.",
     "%1 now drinks when %2.", "it is %1 already drinking", "it has %1 just been drinking",
     0x88ccee, 2, Sound::Drinking},
    {State::Rest, "rest", "resting", "Resting", "Resting, because %1.", "%1 now rests when %2.",
     "it is %1 already resting", "it has %1 just been resting", 0x5548a8, 3},
    {State::Flee, "flee", "fleeing", "Fleeing", "Fleeing, because %1.", "%1 now flees when %2.",
     "it is %1 already fleeing", "it has %1 just been fleeing", 0x44aa99, 4},
    {State::Court, "court", "courting", "Courting", "Courting, because %1.",
     "%1 now courts when %2.", "it is %1 already courting", "it has %1 just been courting",
     0xaa4499, 8, Sound::Mating},
    {State::Defend, "defend", "defending", "Defending", "Defending its ground, because %1.",
     "%1 now defends its ground when %2.", "it is %1 already defending its ground",
     "it has %1 just been defending its ground", 0x777777, 9, Sound::Aggression, true},
    {State::Herd, "herd", "herding", "Herding", "Keeping with the herd, because %1.",
     "%1 now keeps with the herd when %2.", "it is %1 already keeping with the herd",
     "it has %1 just been keeping with the herd", 0xee7733, 10, Sound::Bleating, true},
    {State::Hide, "hide", "hiding", "Hiding", "Hiding, because %1.", "%1 now hides when %2.",
     "it is %1 already hiding", "it has %1 just been hiding", 0x664422, 11, Sound::Rustling, true},
    {State::Guard, "guard", "guarding", "Guarding", "Guarding its young, because %1.",
     "%1 now guards its young when %2.", "it is %1 already guarding its young",
     "it has %1 just been guarding its young", 0x0077bb, 12, Sound::Growling, true},
    {State::Warn, "warn", "warning", "Warning", "Warning the others, because %1.",
     "%1 now warns the others when %2.", "it is %1 already warning the others",
     "it has %1 just been warning the others", 0xee3377, 13, Sound::Alarm, true},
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
