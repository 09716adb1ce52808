#pragma once

#include "core/base/enum_array.h"

#include <cstdint>

// What a mind can know and what it can choose. docs/desk.md says what each input measures.
namespace morpheme {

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

inline constexpr std::array<std::string_view, 11> stateNames{"idle",  "explore",  "graze", "hunt",
                                                             "fight", "scavenge", "drink", "rest",
                                                             "flee",  "court",    "defend"};
constexpr Names namesOf(State /*any*/) {
    return stateNames;
}

/// Each runs from 0 to 1. The last eleven say how far the creature is already in each state.
enum class Input : std::uint8_t {
    Injury,
    Hunger,
    Thirst,
    Tiredness,
    Sex,
    Mass,
    Land,
    Carnivore,
    Attack,
    Light,
    Paper,
    Meat,
    Coffee,
    Prey,
    Mate,
    Threat,
    Intruder,
    Depth,
    Drowning,
    Shadow,
    Attacked,
    Odds,
    Kin,
    Pregnancy,
    Fertility,
    Territory,
    Idling,
    Exploring,
    Grazing,
    Hunting,
    Fighting,
    Scavenging,
    Drinking,
    Resting,
    Fleeing,
    Courting,
    Defending,
};

inline constexpr std::array<std::string_view, 37> inputNames{
    "injury",    "hunger",   "thirst",    "tiredness",  "sex",       "mass",    "land",
    "carnivore", "attack",   "light",     "paper",      "meat",      "coffee",  "prey",
    "mate",      "threat",   "intruder",  "depth",      "drowning",  "shadow",  "attacked",
    "odds",      "kin",      "pregnancy", "fertility",  "territory", "idling",  "exploring",
    "grazing",   "hunting",  "fighting",  "scavenging", "drinking",  "resting", "fleeing",
    "courting",  "defending"};
constexpr Names namesOf(Input /*any*/) {
    return inputNames;
}

constexpr Input doing(State state) {
    return static_cast<Input>(static_cast<int>(Input::Idling) + static_cast<int>(state));
}

using Inputs = EnumArray<Input, float>;
using Degrees = EnumArray<State, float>;

} // namespace morpheme
