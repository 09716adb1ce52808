#include "widgets/painting/wood_texture.h"

#include "core/base/random.h"

#include <QImage>

namespace morpheme {
namespace {

constexpr int tileWidth = 1024;
constexpr int tileHeight = 512;
constexpr int planks = 3;
constexpr double pixelsInAUnit = 3.2;

/// Smooth noise from 0 to 1 that repeats over the unit square.
class Noise {
public:
    Noise(int columns, int rows, Random& random)
        : columns_(columns), rows_(rows), knots_(static_cast<std::size_t>(columns) * rows) {
        std::ranges::generate(knots_, [&] { return random.uniform(); });
    }

    float at(float u, float v) const {
        const float x = fraction(u) * static_cast<float>(columns_);
        const float y = fraction(v) * static_cast<float>(rows_);
        const auto ease = [](float t) { return t * t * (3 - 2 * t); };
        const auto along = [&](int row) {
            const auto knot = [&](int column) {
                return knots_[row % rows_ * columns_ + column % columns_];
            };
            return mix(knot(static_cast<int>(x)), knot(static_cast<int>(x) + 1), ease(fraction(x)));
        };
        return mix(along(static_cast<int>(y)), along(static_cast<int>(y) + 1), ease(fraction(y)));
    }

private:
    int columns_;
    int rows_;
    std::vector<float> knots_;
};

QImage woodTile() {
    Random random(1, "wood");
    const Noise sweep(3, 7, random);
    const Noise wobble(11, 23, random);
    const Noise fibre(20, 330, random);
    QImage tile(tileWidth, tileHeight, QImage::Format_RGB32);
    for (int y = 0; y < tileHeight; ++y) {
        const float v = static_cast<float>(y) / tileHeight;
        const float plank = std::floor(v * planks);
        const float seam = fraction(v * planks) * tileHeight / planks < 1 ? 0.45F : 0;
        auto* const line = reinterpret_cast<QRgb*>(tile.scanLine(y));
        for (int x = 0; x < tileWidth; ++x) {
            const float u = static_cast<float>(x) / tileWidth + 0.37F * plank;
            const float broad = sweep.at(u, v + 0.21F * plank);
            const float ring = fraction(v * 34 + 4.5F * broad + 0.45F * wobble.at(u, v));
            const float late = ring < 0.85F ? ring * ring * ring
                                            : (1 - ring) * 4.1F; // a year's wood darkens, then ends
            const float dark =
                0.36F * late + 0.26F * fibre.at(u, v) + 0.22F * broad + 0.05F * plank + seam;
            line[x] = qRgb(static_cast<int>(mix(241.0F, 203.0F, dark)),
                           static_cast<int>(mix(217.0F, 163.0F, dark)),
                           static_cast<int>(mix(177.0F, 112.0F, dark)));
        }
    }
    return tile;
}

} // namespace

const QBrush& woodBrush() {
    static const QBrush brush = [] {
        QBrush wood(woodTile());
        wood.setTransform(QTransform::fromScale(1 / pixelsInAUnit, 1 / pixelsInAUnit));
        return wood;
    }();
    return brush;
}

} // namespace morpheme
