#pragma once

#include "core/ecology/behaviour/spatial_index.h"

namespace morpheme {

/// Infects some of those that it can, drawn at random. With no text, each gets two letters of its
/// own word. Returns whether it found anyone.
bool letLoose(World& world, const Outbreak& outbreak);

/// For one second: each typo may pass to those who touch its host, and may change on the way.
/// A longer typo takes a host over from a shorter one.
void passTypos(World& world, const SpatialIndex& neighbours);

} // namespace morpheme
