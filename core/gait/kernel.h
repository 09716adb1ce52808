#pragma once

#include "core/gait/rig.h"

#include <array>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Steps bodies of springs. Every path does the same rounded operations in the same order, so the
// scalar twin and all vector targets agree bit for bit.
namespace morpheme {

enum class Simd : std::uint8_t { Auto, Scalar };

inline constexpr std::array<std::string_view, 2> simdNames{"auto", "scalar"};

/// One particle in motion.
struct Mote {
    Vec2 position;
    Vec2 velocity;

    static auto fields(auto& s) { return std::tie(s.position, s.velocity); }
};

std::vector<Mote> atRest(const Rig& rig);
Vec2 centroidOf(std::span<const Mote> motes);
/// Whether a triangle is inside out by more than this share of its area.
bool hasFlipped(const Rig& rig, std::span<const Mote> motes, float share);

/// What a gait did from a standing start. Shapes are measured after every tick.
struct Trial {
    Vec2 advance;        ///< of the mean of the particles
    float maxStrain = 0; ///< the furthest that a stroke went from its grid length, as a fraction
    float leastArea = 1; ///< the flattest that a triangle became; below 0 it flipped

    friend bool operator==(const Trial&, const Trial&) = default;
};

/// Tries each drive on the same rig, one in each vector lane. The drives share one medium.
std::vector<Trial> runTrials(const Rig& rig, std::span<const Drive> drives, int ticks, Simd simd);

/// Takes one body through one tick.
void stepBody(const Rig& rig, const Drive& drive, const Beat& beat, std::span<Mote> motes,
              Simd simd);

/// The vector target in use, such as "AVX2".
std::string vectorTarget();

/// Calls `visit` once with each target that this processor runs switched in. Not thread-safe.
void forEachVectorTarget(const std::function<void()>& visit);

} // namespace morpheme
