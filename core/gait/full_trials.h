#pragma once

#include "core/gait/incubator.h"

namespace morpheme {

/// Gives each candidate the full trial, and returns their scores.
std::vector<Score> tryInFull(std::span<GaitCandidate> candidates, Medium medium,
                             Execution execution);

/// The same generation, scored by full trials. The search itself only estimates from short ones,
/// which flatter a body that is still gathering speed or has yet to veer.
Generation<GaitCandidate> afterFullTrials(Generation<GaitCandidate> generation, Medium medium,
                                          Execution execution);

/// Of the gaits that keep their shape as well as the champion does. One that folds its letters may
/// go further, but can never be the best.
float meanDistance(const Generation<GaitCandidate>& generation);

} // namespace morpheme
