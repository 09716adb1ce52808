#pragma once

#include "core/runtime/frame.h"

#include <QImage>

// Finished pictures. Their captions need a QGuiApplication.
namespace morpheme {

/// Each letter with its braces and genes.
QImage alphabetPicture(const Alphabet& alphabet);

/// A champion's body, and its track over a trial.
QImage gaitPicture(const GaitCandidate& champion, Medium medium, float carnivore);

std::string pngOf(const QImage& image);
/// Replaces the file whole or not at all.
void writePng(const std::string& path, const QImage& image);

} // namespace morpheme
