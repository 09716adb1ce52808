#pragma once

#include "core/files/file_kind.h"
#include "core/genetics/genome.h"

namespace morpheme {

/// Reads a morpheme-creature document. A body or gait that it leaves out is grown afresh. Its
/// rules are left for readWholeCreature, in core/formats.
Specimen readCreature(const Node& document);

std::string creatureText(const Specimen& specimen);

extern const FileKind creatureFileKind;

} // namespace morpheme
