#pragma once

#include <QBrush>

namespace morpheme {

/// Light planks, repeating without a seam, scaled to grid units.
const QBrush& woodBrush();

} // namespace morpheme
