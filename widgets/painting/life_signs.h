#pragma once

#include "core/runtime/frame.h"
#include "widgets/painting/stroke_rasterizer.h"

namespace morpheme {

/// What a cartoonist would add to a body: a burst where a blow lands, a heart over mates, rays
/// round a newborn, z's over a sleeper, a cry from one who warns, a shield over a guard, and a wavy
/// line under a typo. `points` are its particles.
void paintLifeSigns(StrokeRasterizer& rasterizer, const CreatureSnapshot& shown,
                    std::span<const Vec2> points);

} // namespace morpheme
