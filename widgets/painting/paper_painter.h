#pragma once

#include "core/terrain/paper_sheet.h"

#include <QImage>

#include <map>
#include <span>

class QPainter;

namespace morpheme {

/// Draws sheets of paper, and keeps each one's picture until it is bitten or the zoom changes.
class PaperPainter {
public:
    /// Lying or falling.
    void paint(QPainter& painter, const PaperSheet& sheet);

    /// Forgets all but these sheets, and those too if they take too much memory.
    void sweep(std::span<const PaperSheet> sheets);

private:
    struct Picture {
        PaperSheet sheet;
        int detail = 0; ///< pixels in a unit
        QImage image;
    };

    std::map<int, Picture> pictures_;
};

} // namespace morpheme
