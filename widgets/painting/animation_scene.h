#pragma once

#include "core/base/animation.h"
#include "widgets/painting/scene_3d.h"

namespace morpheme {

inline QVector3D vectorOf(const Point3& point) {
    return {point[0], point[1], point[2]};
}

/// With its trail, path and target. `moment` is in shots, and may fall between two.
Scene3D sceneAt(const Animation& animation, double moment);
/// Follows the body smoothly.
Viewpoint closeUp(const Animation& animation, double moment);
/// Shows its path, or else all of its way.
Viewpoint overview(const Animation& animation);

/// A row of moments, and the whole way.
QImage animationPicture(const Animation& animation);
/// The body alone at its last moment, from the side that shows most of it, as large as fits.
QImage portraitPicture(const Animation& animation, QSize size, bool dark, qreal ratio);
std::string animationGif(const Animation& animation);

} // namespace morpheme
