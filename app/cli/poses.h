#pragma once

#include "core/ecology/world/world.h"

namespace morpheme {

/// Each creature's id, word and strokes, where they are drawn.
std::string posesJson(const World& world);

} // namespace morpheme
