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

inline Vec2 centroidOf(std::span<const ParticleState> particles) {
    Vec2 sum;
    for (const ParticleState& particle : particles) {
        sum += particle.position;
    }
    return sum / static_cast<float>(particles.size());
}

/// Whether a triangle is inside out by more than this share of its area.
bool hasFlipped(const SpringModel& model, std::span<const ParticleState> particles, float share);

/// No gait takes a particle this far from the body's middle.
float tornRadiusOf(const SpringModel& model);
/// Whether a body, with its mean at the origin, is torn or folded past springing back.
bool hasCrumpled(const SpringModel& model, std::span<const ParticleState> particles);
/// Turns the particles back to lie as the body does at rest, and returns how far they had veered.
Vec2 removeVeer(const SpringModel& model, std::span<ParticleState> particles);

/// What a gait did from a standing start. Shapes are measured after every tick.
struct GaitTrial {
    Vec2 advance;        ///< of the mean of the particles
    float maxStrain = 0; ///< the furthest that a stroke went from its grid length, as a fraction
    float leastArea = 1; ///< the flattest that a triangle became; below 0 it flipped
    Vec2 lastCycle;      ///< the advance in the last cycle of the trial

    friend bool operator==(const GaitTrial&, const GaitTrial&) = default;
};

/// Tries each gait on the same model, one in each vector lane. The gaits share one medium.
std::vector<GaitTrial> runTrials(const SpringModel& model,
                                 std::span<const CompiledGait> compiledGaits, int ticks, Simd simd);

/// Takes one body through one tick, exactly as its trial does.
void stepBody(const SpringModel& model, const CompiledGait& compiled, const GaitPhase& phase,
              std::span<ParticleState> particles);

/// The vector target in use, such as "AVX2".
std::string vectorTarget();

/// Calls `visit` once with each target that this processor runs switched in. Not thread-safe.
void forEachVectorTarget(const std::function<void()>& visit);

} // namespace morpheme
