#pragma once

#include "core/runtime/frame.h"
#include "core/sound/voice.h"

namespace morpheme {

/// What is heard by one who looks at this part of the desk. With `alone`, only the selected
/// creature, if there is one.
std::vector<Voice> voicesOf(const Frame& frame, const Box& view, bool alone = false);

} // namespace morpheme
