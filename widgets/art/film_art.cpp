#include "widgets/art/film_art.h"

#include "widgets/art/gif.h"

#include <QPainter>
#include <QQuaternion>

#include <cmath>

namespace morpheme {
namespace {

constexpr QRgb trailColour = 0xD55E00;
constexpr QRgb pathColour = 0x7A8794;
constexpr QRgb targetColour = 0xF0C400;

QVector3D placed(const Film::Placement& placement, const Point3& point) {
    const auto& [x, y, z, w] = placement.turn;
    return QQuaternion(w, x, y, z).rotatedVector(vectorOf(point)) + vectorOf(placement.place);
}

void addLines(const Film& film, std::size_t upTo, Space& space) {
    for (std::size_t i = 1; i < film.path.size(); ++i) {
        space.capsules.push_back(
            {vectorOf(film.path[i - 1]), vectorOf(film.path[i]), -1.4F, pathColour});
    }
    const auto mark = [&](std::size_t shot) {
        const auto& [x, y, z] = film.shots[shot].centre;
        return QVector3D(x, y, film.underWater ? z : space.floor);
    };
    const std::size_t stride = 1 + film.shots.size() / 600;
    for (std::size_t i = 0; i < upTo; i += stride) {
        space.capsules.push_back(
            {mark(i), mark(std::min(i + stride, upTo)), -0.9F, trailColour, false});
    }
}

} // namespace

Space spaceAt(const Film& film, double moment) {
    Space space{film.underWater ? Space::Setting::Water : Space::Setting::Ground};
    space.tile = std::exp2(
        std::round(std::log2(std::max(1.0F, film.length) / (film.underWater ? 1.0F : 3.0F))));
    if (film.underWater) {
        for (const Film::Shot& shot : film.shots) {
            space.floor = std::min(space.floor, shot.centre[2]);
        }
        for (const Point3& point : film.path) {
            space.floor = std::min(space.floor, point[2]);
        }
        space.floor -= 0.8F * film.length;
    } else if (!film.capsules.empty()) {
        space.floor = -film.capsules.front().radius;
    }
    const std::size_t index = std::min(static_cast<std::size_t>(moment), film.shots.size() - 1);
    const Film::Shot& before = film.shots[index];
    const Film::Shot& after = film.shots[std::min(index + 1, film.shots.size() - 1)];
    const auto between = [share = static_cast<float>(moment) - static_cast<float>(index)](
                             const QVector3D& a, const QVector3D& b) {
        return a + (b - a) * share;
    };
    for (const Film::Capsule& capsule : film.capsules) {
        const auto now = [&](const Point3& point) {
            return between(placed(before.parts[capsule.part], point),
                           placed(after.parts[capsule.part], point));
        };
        space.capsules.push_back(
            {now(capsule.from), now(capsule.to), capsule.radius, capsule.colour});
    }
    addLines(film, index, space);
    if (!film.path.empty()) {
        const QVector3D target = between(vectorOf(before.target), vectorOf(after.target));
        space.capsules.push_back({target, target, -5, targetColour});
    }
    return space;
}

Viewpoint closeUp(const Film& film, double moment) {
    const double reach = 0.8 / film.shotSeconds;
    QVector3D sum;
    float weights = 0;
    for (auto i = static_cast<std::size_t>(std::max(0.0, moment - reach));
         i < film.shots.size() && static_cast<double>(i) < moment + reach; ++i) {
        const auto weight =
            static_cast<float>(std::max(1e-3, reach - std::abs(static_cast<double>(i) - moment)));
        sum += weight * vectorOf(film.shots[i].centre);
        weights += weight;
    }
    return {sum / weights, std::max(1.5F, (film.underWater ? 1.1F : 0.62F) * film.length)};
}

Viewpoint overview(const Film& film) {
    std::vector<Point3> points = film.path;
    if (points.empty()) {
        std::ranges::transform(film.shots, std::back_inserter(points), &Film::Shot::centre);
    }
    QVector3D centre;
    for (int axis = 0; axis < 3; ++axis) {
        const auto [low, high] =
            std::ranges::minmax(points, {}, [axis](const Point3& point) { return point[axis]; });
        centre[axis] = (low[axis] + high[axis]) / 2;
    }
    float span = 0;
    for (const Point3& point : points) {
        span = std::max(span, centre.distanceToPoint(vectorOf(point)));
    }
    return {
        .centre = centre, .span = 0.9F * span + std::max(1.0F, 0.6F * film.length), .pitch = 0.6F};
}

QImage filmPlate(const Film& film) {
    constexpr QSize cell(320, 240);
    constexpr int columns = 4;
    constexpr int cells = 2 * columns;
    QImage plate(columns * cell.width(), 2 * cell.height(), QImage::Format_RGB32);
    QPainter painter(&plate);
    const auto last = static_cast<double>(film.shots.size() - 1);
    const double first = last / 2;
    for (int i = 0; i < cells; ++i) {
        const bool whole = i == cells - 1;
        const double moment = whole ? last : std::min(last, first + i * 0.2 / film.shotSeconds);
        const QRect place(QPoint(i % columns * cell.width(), i / columns * cell.height()), cell);
        painter.drawImage(place, paintSpace(spaceAt(film, moment),
                                            whole ? overview(film) : closeUp(film, moment), cell));
        painter.setPen(Qt::white);
        painter.drawRect(place);
    }
    return plate;
}

std::string filmGif(const Film& film) {
    constexpr QSize size(480, 320);
    constexpr int hundredths = 5;
    constexpr int mostPictures = 160;
    const auto last = static_cast<double>(film.shots.size() - 1);
    // A path is shown whole, however much faster that must be.
    const double stride =
        std::max(0.01 * hundredths / film.shotSeconds, film.path.empty() ? 0 : last / mostPictures);
    GifWriter gif(size);
    for (int i = 0; i <= mostPictures && i * stride <= last; ++i) {
        gif.add(paintSpace(spaceAt(film, i * stride),
                           film.path.empty() ? closeUp(film, i * stride) : overview(film), size),
                hundredths);
    }
    return gif.finish();
}

} // namespace morpheme
