#pragma once

#include "core/base/animation.h"

#include <string>

namespace morpheme {

/// An animated glTF 2.0 file with a node for each part: binary, or JSON with its data inside.
std::string gltfOf(const Animation& animation, bool binary);

} // namespace morpheme
