#pragma once

#include "core/letters/alphabet.h"

#include <QString>

namespace morpheme {

/// An SVG page of an alphabet: its name, each letter with its character below it, and lines of text
/// in several sizes. The letters are lines, so it needs no font of them. It needs a
/// QGuiApplication.
std::string specimenSheetOf(const Alphabet& alphabet, const QString& name);

} // namespace morpheme
