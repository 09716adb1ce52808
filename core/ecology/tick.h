#pragma once

#include "core/ecology/world/world.h"

namespace morpheme {

inline constexpr Tick censusTicks = Tick{5} * ticksPerSecond;

enum class TickPhase : std::uint8_t {
    Terrain,
    Births,
    Acting,
    Thinking,
    Steering,
    Contacts,
    Bodies,
    Survey,
    Census,
    Loose
};

inline constexpr std::array<std::string_view, 10> tickPhaseNames{
    "terrain",  "births", "acting", "thinking", "steering",
    "contacts", "bodies", "survey", "census",   "loose"};
constexpr Names namesOf(TickPhase /*any*/) {
    return tickPhaseNames;
}

using PhaseSeconds = EnumArray<TickPhase, double>;

/// Runs the world on. How the ticks are split between calls changes nothing.
void advance(World& world, Tick ticks, Execution execution);

/// The same on one thread, adding the time of each phase to `seconds`.
void advanceTimed(World& world, Tick ticks, Simd simd, PhaseSeconds& seconds);

} // namespace morpheme
