#pragma once

#include "core/ecology/creature.h"

#include <QString>

// The model's names in the user's language.
namespace morpheme {

QString labelOf(Need need);
QString labelOf(Death death);
QString labelOf(State state);
QString geneLabel(std::size_t gene);

/// Such as 4:05 or 1:04:05.
QString clockText(Tick tick);

} // namespace morpheme
