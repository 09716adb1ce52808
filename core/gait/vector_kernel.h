#pragma once

#include "core/gait/kernel.h"

/// The kernel on Highway, compiled for each vector target and chosen at run time.
namespace morpheme::lanes {

/// Many gaits on one body: a gait in each lane, so nothing is gathered.
void runTrials(const SpringModel& model, std::span<const CompiledGait> compiledGaits, int ticks,
               std::span<GaitTrial> trials);

/// One body's springs in a substep, each list padded as the model's columns are.
struct SpringBuffers {
    std::vector<float> rests;
    std::vector<ParticleState> spans; ///< one end less the other
    std::vector<Vec2> pulls;          ///< out: on the first end
    std::vector<Vec2> drags; ///< in: the sum of the ends' velocities; out: the drag on each end
};

/// One gait on one body: a spring in each lane. The first `dragged` springs meet drag.
void pullSprings(const SpringColumns& columns, std::size_t dragged, SpringBuffers& work);

} // namespace morpheme::lanes
