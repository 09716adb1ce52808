#pragma once

#include "core/ecology/creature.h"

namespace morpheme {

using Speeds = EnumArray<Medium, float>;

/// The mean distance that the creatures' own gaits make in the incubator's trial; NaN for nobody.
/// Of more than a thousand, an evenly spaced thousand are tried.
Speeds meanSpeeds(std::span<const Creature> creatures, Execution execution);

} // namespace morpheme
