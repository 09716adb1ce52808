#pragma once

#include "core/base/geometry.h"

class QPainter;

namespace morpheme {

/// Takes over the mouse on the desk. Places are in grid units.
class DeskTool {
public:
    virtual ~DeskTool() = default;

    /// Returns whether a drag begins; if not, the view pans and picks as usual. `slack` is how far
    /// off a click may be at this zoom.
    virtual bool press(Vec2 place, float slack) = 0;
    /// With or without a drag.
    virtual void move(Vec2 /*place*/) {}
    virtual void release() {}
    virtual void cancel() {}
    /// `pointing` says whether the mouse or the keyboard's cursor is over the desk.
    virtual void paint(QPainter& /*painter*/, bool /*pointing*/) const {}
};

} // namespace morpheme
