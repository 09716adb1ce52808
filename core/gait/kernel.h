#pragma once

#include "core/gait/spring_model.h"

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
struct ParticleState {
    Vec2 position;
    Vec2 velocity;

    static void fields(auto& s, auto& field) {
        field("position", s.position);
        field("velocity", s.velocity);
    }
};

std::vector<ParticleState> atRest(const SpringModel& model);
Vec2 centroidOf(std::span<const ParticleState> particles);
/// Whether a triangle is inside out by more than this share of its area.
bool hasFlipped(const SpringModel& model, std::span<const ParticleState> particles, float share);

/// What a gait did from a standing start. Shapes are measured after every tick.
struct GaitTrial {
    Vec2 advance;        ///< of the mean of the particles
    float maxStrain = 0; ///< the furthest that a stroke went from its grid length, as a fraction
    float leastArea = 1; ///< the flattest that a triangle became; below 0 it flipped

    friend bool operator==(const GaitTrial&, const GaitTrial&) = default;
};

/// Tries each gait on the same model, one in each vector lane. The gaits share one medium.
std::vector<GaitTrial> runTrials(const SpringModel& model,
                                 std::span<const CompiledGait> compiledGaits, int ticks, Simd simd);

/// Takes one body through one tick.
void stepBody(const SpringModel& model, const CompiledGait& compiled, const GaitPhase& phase,
              std::span<ParticleState> particles, Simd simd);

/// The vector target in use, such as "AVX2".
std::string vectorTarget();

/// Calls `visit` once with each target that this processor runs switched in. Not thread-safe.
void forEachVectorTarget(const std::function<void()>& visit);

} // namespace morpheme
