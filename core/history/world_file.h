#pragma once

#include "core/history/record.h"

// A saved world is YAML: the scenario as people read it, then the state and the history as binary
// scalars, then a checksum of all that.
namespace morpheme {

inline constexpr std::size_t largestWorldFile = 1'000'000'000;

/// Keeps as many checkpoints as fit in a few megabytes.
std::string worldText(Snapshot snapshot);

/// Whether decoded text, or the start of it, is a saved world.
bool looksLikeWorld(std::string_view text);

/// `text` is decoded, and `file` names it in errors.
Snapshot readWorld(std::string_view text, const std::string& file);

} // namespace morpheme
