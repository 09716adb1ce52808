#pragma once

#include "core/evolve/generations.h"
#include "core/gait/kernel.h"
#include "core/gait/wave.h"

#include <optional>

namespace morpheme {

/// A brood fills the widest vector, and shares one body. It is the same size on every processor.
inline constexpr int broodSize = 16;

inline constexpr int trialTicks = 400;
inline constexpr float strainLimit = 0.4F;

/// A triangle flattened to less than this share of its area counts as folded.
inline constexpr float foldLimit = 0.28F;

/// A gait on a body, and how it did.
struct GaitCandidate {
    SpringModelPtr model;
    Gait gait;
    std::optional<Wave> wave; ///< the one that the gait was expanded or refined from
    GaitTrial trial;
};

GaitCandidate candidateFrom(const Wave& wave, SpringModelPtr model);

/// Fitness is the advance along +x. Straining or folding a letter is excess.
Score scoreOf(const GaitTrial& trial);

/// Runs the trials of a brood whose members share a model. A trial shorter than the full
/// one is carried on to that length at the pace of its last cycle, which by then varies little.
void tryOut(Brood<GaitCandidate>& brood, Medium medium, int ticks, Simd simd);

} // namespace morpheme
