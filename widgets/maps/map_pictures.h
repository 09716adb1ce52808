#pragma once

#include "core/evolve/champion_map.h"

#include <QImage>

namespace morpheme {

/// A champion in mid-stride, filling the picture. Call it on any thread.
QImage portraitOf(const ChampionMap& map, const ChampionMap::Champion& champion, QSize size,
                  bool dark = false, qreal ratio = 1);

/// Such as "10–19", or "320+" for the last of several.
QString sizeClassLabel(const ChampionMap& map, int sizeClass);
/// Enough to tell small scores apart.
int decimalsFor(float score);
/// Whether a body's size is a count of its pieces, and not a length.
inline bool countsPieces(const ChampionMap& map) {
    return map.kind != "creature";
}

/// Every champion in its cell, with its score. It needs a QGuiApplication.
QImage contactSheet(const ChampionMap& map);

} // namespace morpheme
