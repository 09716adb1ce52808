#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace morpheme {

enum class Sound : std::uint8_t {
    Idle,
    Moving,
    Eating,
    Drinking,
    Aggression,
    Fighting,
    Mating,
    Bleating,
    Rustling,
    Growling,
    Alarm
};
inline constexpr std::array<std::string_view, 11> soundNames{
    "idle",   "moving",   "eating",   "drinking", "aggression", "fighting",
    "mating", "bleating", "rustling", "growling", "alarm"};

} // namespace morpheme
