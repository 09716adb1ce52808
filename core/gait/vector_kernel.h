#pragma once

#include "core/gait/kernel.h"

/// The kernel on Highway, compiled for each vector target and chosen at run time.
namespace morpheme::lanes {

/// Many gaits on one body: a gait in each lane, so nothing is gathered.
void runTrials(const SpringModel& model, std::span<const CompiledGait> compiledGaits, int ticks,
               std::span<GaitTrial> trials);

} // namespace morpheme::lanes
