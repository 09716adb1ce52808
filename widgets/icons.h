#pragma once

#include <QIcon>

#include <functional>

namespace morpheme {

enum class Symbol : std::uint8_t {
    Play,
    Pause,
    Step,
    Lamp,
    Fit,
    Close,
    Program,
    Look,
    Select,
    Move,
    Stroke,
    Brace,
    Erase,
    Pin,
    Pull,
    Nudge,
    Join,
    Copy,
    Feed,
    Path,
    Add,
    More,
    Enlarge,
    Shrink,
    FastForward
};

/// Drawn in the theme's text colour.
QIcon iconOf(Symbol symbol);

/// Paints on a square of 16.
using IconDrawing = std::function<void(QPainter&)>;
QIcon drawnIcon(IconDrawing drawing);

} // namespace morpheme
