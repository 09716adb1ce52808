#pragma once

#include "core/terrain/sheet.h"

#include <QImage>

#include <map>
#include <span>

class QPainter;

namespace morpheme {

/// Draws sheets of paper, and keeps each one's picture until it is bitten or the zoom changes.
class SheetArt {
public:
    /// Lying or falling.
    void paint(QPainter& painter, const Sheet& sheet);

    /// Forgets all but these sheets, and those too if they take too much memory.
    void sweep(std::span<const Sheet> sheets);

private:
    struct Picture {
        Sheet sheet;
        int detail = 0; ///< pixels in a unit
        QImage image;
    };

    std::map<int, Picture> pictures_;
};

} // namespace morpheme
