#pragma once

#include "core/runtime/frame.h"

#include <QImage>

class QPainter;

namespace morpheme {

// What creatures know and the eye cannot see. Sight and routes are the selected creature's, or else
// those of all in view.

/// The ground that species hold or, on a desk without territories, where each is most numerous now.
void paintTerritories(QPainter& painter, const Frame& frame);
void paintSight(QPainter& painter, const Frame& frame, const QRectF& exposed);
void paintRoutes(QPainter& painter, const Frame& frame, const QRectF& exposed);

QColor depthColour(float depth);

/// Bands of depth, a fifth each.
class DepthOverlay {
public:
    void paint(QPainter& painter, const Frame& frame, const QRectF& exposed);

private:
    ScenarioPtr scenario_;
    std::vector<Piece> pieces_;
    std::size_t spills_ = 0;
    std::map<std::size_t, QImage> pictures_; ///< of each spill when it is full
};

} // namespace morpheme
