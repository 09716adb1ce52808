#pragma once

#include <QIcon>

namespace morpheme {

enum class Symbol : std::uint8_t { Play, Pause, Step, Lamp, Fit, Close, Program };

/// Drawn in the theme's text colour.
QIcon iconOf(Symbol symbol);

} // namespace morpheme
