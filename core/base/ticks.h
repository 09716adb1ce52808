#pragma once

#include <cstdint>

namespace morpheme {

using Tick = std::int64_t;

inline constexpr int ticksPerSecond = 30;
inline constexpr int secondsPerMinute = 60;
inline constexpr int ticksPerMinute = secondsPerMinute * ticksPerSecond;

constexpr Tick ticksIn(float seconds) {
    return static_cast<Tick>(seconds * ticksPerSecond);
}
constexpr double secondsIn(Tick ticks) {
    return static_cast<double>(ticks) / ticksPerSecond;
}

} // namespace morpheme
