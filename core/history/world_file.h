#pragma once

#include "core/files/file_kind.h"
#include "core/history/run.h"

// A saved world is YAML: the scenario as people read it, a schema, the state and the history as
// binary scalars, then a checksum of all that.
namespace morpheme {

inline constexpr int worldVersion = 3;
inline constexpr std::size_t largestWorldFile = 1'000'000'000;

/// Keeps as many checkpoints as fit in a few megabytes.
std::string worldText(RunSnapshot snapshot);

/// Tells by the first bytes, in any encoding, without decoding a file that may be huge.
bool startsAsWorld(std::string_view bytes);
/// For readFile: a saved world may be larger than any other file.
std::size_t sizeLimitFor(std::string_view start);

/// `text` is decoded, and `file` names it in errors.
RunSnapshot readWorld(std::string_view text, const std::string& file);
/// The same from a file's bytes, ready to go on.
Run readRun(std::string_view bytes, const std::string& file);

extern const FileKind worldFileKind;

} // namespace morpheme
