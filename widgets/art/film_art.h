#pragma once

#include "core/base/film.h"
#include "widgets/art/space.h"

namespace morpheme {

inline QVector3D vectorOf(const Point3& point) {
    return {point[0], point[1], point[2]};
}

/// With its trail, path and target. `moment` is in shots, and may fall between two.
Space spaceAt(const Film& film, double moment);
/// Follows the body smoothly.
Viewpoint closeUp(const Film& film, double moment);
/// Shows its path, or else all of its way.
Viewpoint overview(const Film& film);

/// A row of moments, and the whole way.
QImage filmPlate(const Film& film);
std::string filmGif(const Film& film);

} // namespace morpheme
