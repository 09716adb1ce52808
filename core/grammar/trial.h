#pragma once

#include "core/grammar/turtle.h"

namespace morpheme::grammar {

inline constexpr int trialCycles = 10; ///< swings of a joint of speed 1

/// Before a trial. Without it, towers that fall over once crowd out the first slow movers.
inline constexpr int warmUpCycles = 1;

inline constexpr float mildestPenalty = 0.5F; ///< share of the drag penalty as evolution starts

enum class Way : std::uint8_t { Crawls, Walks, Rocks, Rolls, Tumbles };
inline constexpr std::array<std::string_view, 5> wayNames{"crawls", "walks", "rocks", "rolls",
                                                          "tumbles"};

/// The worst of three trials. Lengths are in bars.
struct TrialResult {
    int movingJoints = 0;
    bool valid = true;  ///< false if it passes through itself, and then it has no trial
    float distance = 0; ///< of the centre of mass, along the ground
    float drag = 0;
    float fitness = 0;     ///< the published one
    float length = 0;      ///< as lengthOf gives it, if the first trial scored
    Way way = Way::Crawls; ///< in the first trial

    float bodyLengths() const { return length > 0 ? distance / length : 0; }
    /// The share of its distance that its feet slide.
    float sliding() const { return distance > 0 ? drag / distance : 0; }
};

/// Sees what can be hoped for, after two cycles and after each trial, and says whether to go on. A
/// body that is given up within its first trial gets no distance.
using Promising = std::function<bool(const TrialResult&)>;

/// The first trial is exact. The others have joint errors drawn from `noiseSeed`, and shorter
/// steps, so that no gait can live on the step's own error.
TrialResult assess(const Body& body, const PhysicsSettings& laws, std::uint64_t noiseSeed = 0,
                   const Promising& isPromising = {});

/// The greatest distance between two of its points at any moment.
float lengthOf(const Body& body, const PhysicsSettings& laws);

/// The first trial, whether the body is valid or not.
Animation animationOf(const Body& body, const PhysicsSettings& laws);

} // namespace morpheme::grammar
