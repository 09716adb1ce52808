#pragma once

#include "core/terrain/sheet.h"

#include <QImage>

#include <map>

class QPainter;

namespace morpheme {

/// Draws sheets of paper, and keeps each one's picture until it is bitten or the zoom changes.
class SheetArt {
public:
    /// Lying or falling.
    void paint(QPainter& painter, const Sheet& sheet);

    /// Forgets the sheets that have not been painted since the last call.
    void sweep();

private:
    struct Picture {
        Sheet sheet;
        int detail = 0; ///< pixels in a unit
        QImage image;
        bool used = false;
    };

    std::map<int, Picture> pictures_;
};

} // namespace morpheme
