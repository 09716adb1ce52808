#pragma once

#include "core/files/file_kind.h"
#include "core/files/yaml_writer.h"
#include "core/letters/alphabet.h"

namespace morpheme {

/// The shipped digits, and the Latin, Greek and Cyrillic capitals.
const Alphabet& builtInAlphabet();

/// Those that are not built in, or are drawn otherwise.
Alphabet ownLettersOf(Alphabet alphabet);

/// Reads a morpheme-alphabet document over the built-in letters.
Alphabet readAlphabet(const Node& document);

/// A map from points to [x, y].
Nudges readNudges(const Node& node, float furthest);
/// Adds `nudges` to the open map, if there are any.
void writeNudges(YamlWriter& out, const Nudges& nudges);

/// What the node leaves out stays as in `glyph`.
Glyph readGlyph(const Node& node, Glyph glyph);
/// The same over what an alphabet has for that letter.
Glyph readGlyphOf(char32_t letter, const Node& node, const Alphabet& known);
void writeGlyph(YamlWriter& out, const Glyph& glyph);

/// Adds `letters` to the open map.
void writeAlphabet(YamlWriter& out, const Alphabet& alphabet, const Word& letters);
std::string alphabetText(const Alphabet& alphabet);

extern const FileKind alphabetFileKind;

} // namespace morpheme
