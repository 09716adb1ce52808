#pragma once

#include "core/base/geometry.h"
#include "core/letters/glyph.h"

#include <span>

namespace morpheme {

struct Bar {
    int a = 0;
    int b = 0;
};

/// How many ways a truss can move without stretching a bar, beyond sliding and turning. It is
/// rigid at 0.
int freeMotions(std::span<const Vec2> joints, std::span<const Bar> bars);
int freeMotions(const Glyph& glyph);

} // namespace morpheme
