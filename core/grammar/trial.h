#pragma once

#include "core/grammar/turtle.h"

namespace morpheme::grammar {

inline constexpr int trialCycles = 10; ///< swings of a joint of speed 1

/// Before a trial. Without it, towers that fall over once crowd out the first slow movers.
inline constexpr int warmUpCycles = 1;

inline constexpr float mildestPenalty = 0.5F; ///< share of the drag penalty as evolution starts

/// The worst of three trials. Lengths are in bars.
struct TrialResult {
    int movingJoints = 0;
    bool valid = true;  ///< false if it passes through itself, and then it has no trial
    float distance = 0; ///< of the centre of mass, along the ground
    float drag = 0;
    float fitness = 0;
};

/// The first trial is exact. The others have joint errors drawn from `noiseSeed`, and shorter
/// steps, so that no gait can live on the step's own error.
TrialResult assess(const Body& body, const PhysicsSettings& laws, std::uint64_t noiseSeed = 0);

/// The greatest distance between two of its points at any moment.
float lengthOf(const Body& body, const PhysicsSettings& laws);

/// The first trial, whether the body is valid or not.
Animation animationOf(const Body& body, const PhysicsSettings& laws);

} // namespace morpheme::grammar
