#pragma once

#include "core/gait/gait.h"
#include "core/gait/lane_layout.h"
#include "core/letters/body.h"

#include <array>
#include <memory>
#include <vector>

// The kernels' units are the grid unit, the standard particle's mass and the substep.
namespace morpheme {

inline constexpr int substeps = 4; ///< of semi-implicit Euler in a tick

inline constexpr float standardStiffness = 0.18F;
inline constexpr float standardDamping = 0.06F;

/// The share of its velocity that a free particle keeps through a substep. In coffee this is the
/// drag along a stroke.
inline constexpr float landGlide = 0.993F;
inline constexpr float coffeeGlide = 0.998F;

/// In coffee, the force on each end of a stroke, for each unit of its length and of the summed
/// speed of its ends across it.
inline constexpr float crossDrag = 0.008F;

/// A stroke spreads like a fin as it lengthens and furls as it shortens: its drag goes with the
/// sixth power of its stretch, up to this. A rigid letter cannot undulate, and with a fixed drag
/// the best gaits swim a tenth as far as they walk.
inline constexpr float fullSpread = 1.3F;

/// Under the square root, so that two particles in one place give no force instead of no number.
inline constexpr float leastSquare = 1e-12F;

/// A gait fades in and out over this many ticks; a sudden start would overstrain the strokes.
inline constexpr int rampTicks = 10;

struct KernelSpring {
    int a = 0;
    int b = 0;
    float length = 0;
    float stiffness = 0;
    float damping = 0;
};

inline constexpr std::size_t widestVector = 16;
inline constexpr std::size_t mostParticles = std::size_t{longestWord} * gridPoints;

struct KernelTriangle {
    std::array<int, 3> corners{};
    float inverseArea = 0; ///< of the signed parallelogram at rest
};

/// Where and how a stroke lies, for the waves that run through the body.
struct StrokeSite {
    Vec2 middle;
    float slant = 0; ///< 0 to 1 for half a turn
    float slack = 0; ///< the share of a wave's amplitude that its triangles can take
};

/// A body made ready for the kernels. Immutable, and shared by all who have that body.
struct SpringModel {
    explicit SpringModel(Body source);

    std::size_t particleCount() const { return body.particles.size(); }
    std::size_t strokeCount() const { return body.strokes.size(); }

    Body body;
    std::vector<KernelSpring> springs; ///< the strokes come first
    std::vector<int> strokeOf;         ///< the body's index of each of those

    std::vector<float> inverseMass;
    std::vector<KernelTriangle> triangles;
    std::vector<int> visible;      ///< the particle of each foot gene
    std::vector<StrokeSite> sites; ///< in the body's order
    LaneLayout lanes;
};

using SpringModelPtr = std::shared_ptr<const SpringModel>;

SpringModelPtr makeSpringModel(const Word& word, const Alphabet& alphabet, Layout layout);

/// A gait in the form that the kernels read. At clock angle t a stroke's rest length is
/// length + effort (bias + sine sin t + cosine cos t).
struct CompiledGait {
    struct Muscle {
        float bias = 0;
        float sine = 0;
        float cosine = 0;

        float swingAt(Vec2 hand) const { return bias + sine * hand.y + cosine * hand.x; }
    };
    struct Foot {
        float plant = 0;
        float hold = 0; ///< ticks; 0 for a particle that never holds

        bool holdsAt(int tick) const {
            const float since = static_cast<float>(tick) - plant;
            return (since < 0 ? since + cycleTicks : since) < hold;
        }
    };

    Medium medium = Medium::Land;
    std::vector<Muscle> muscles; ///< in the model's order
    std::vector<Foot> feet;      ///< one for each particle
};

CompiledGait compileGait(const SpringModel& model, const Gait& gait, Medium medium);

/// The body clock at one tick.
struct GaitPhase {
    int tick = 0;     ///< within the cycle
    float effort = 0; ///< 0 relaxed, 1 in full stride
    Vec2 hand;        ///< cos t, sin t
};

/// `ramp` counts from 0, relaxed, to rampTicks.
GaitPhase phaseAt(int tick, int ramp);

inline float glideIn(Medium medium) {
    return medium == Medium::Land ? landGlide : coffeeGlide;
}

/// A planted foot keeps none of its velocity.
inline float glideOf(std::size_t particle, const CompiledGait& compiled, const GaitPhase& phase) {
    return phase.effort > 0 && compiled.feet[particle].holdsAt(phase.tick)
               ? 0
               : glideIn(compiled.medium);
}

} // namespace morpheme
