#pragma once

#include "core/ecology/creature/creature.h"

namespace morpheme {

using Speeds = EnumArray<Medium, float>;

/// The mean distance that the creatures' own gaits make in the incubator's trial; NaN for nobody.
/// Of more than a thousand, an evenly spaced thousand are tried.
Speeds meanSpeeds(std::span<const Creature> creatures, Execution execution);

/// The same distance at full stride, as a mean over those who are in their stride in that medium
/// now; 0 where nobody is. It needs no trial, so it can be taken often.
Speeds strideSpeeds(Members members);

} // namespace morpheme
