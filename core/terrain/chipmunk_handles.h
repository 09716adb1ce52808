#pragma once

#include "core/terrain/footprint.h"

#include <memory>

struct cpBody;
struct cpShape;
struct cpSpace;

// Ownership of Chipmunk's objects. Free a space before the bodies and shapes in it.
namespace morpheme {

struct ChipmunkFree {
    void operator()(cpSpace* space) const;
    void operator()(cpBody* body) const;
    void operator()(cpShape* shape) const;
};

using SpaceHandle = std::unique_ptr<cpSpace, ChipmunkFree>;
using BodyHandle = std::unique_ptr<cpBody, ChipmunkFree>;
using ShapeHandle = std::unique_ptr<cpShape, ChipmunkFree>;

/// Debian's Chipmunk greets standard output at its first space, which would spoil `--json`. This
/// makes that space with the output shut off, so call it before other threads print.
void silenceChipmunk();

SpaceHandle newSpace();

/// A shape in the desk's coordinates, on a body at the origin or on none.
ShapeHandle shapeOf(const Footprint& footprint, cpBody* body);

bool crosses(const cpShape& shape, Vec2 from, Vec2 to);

} // namespace morpheme
