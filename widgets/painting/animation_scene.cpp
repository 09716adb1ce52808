#include "widgets/painting/animation_scene.h"

#include "core/base/geometry.h"
#include "widgets/painting/gif_writer.h"

#include <QPainter>
#include <QQuaternion>

#include <cmath>

namespace morpheme {
namespace {

constexpr QRgb trailColour = 0xD55E00;
constexpr QRgb pathColour = 0x7A8794;
constexpr QRgb targetColour = 0xF0C400;

QVector3D placed(const Animation::Placement& placement, const Point3& point) {
    const auto& [x, y, z, w] = placement.turn;
    return QQuaternion(w, x, y, z).rotatedVector(vectorOf(point)) + vectorOf(placement.place);
}

void addLines(const Animation& animation, std::size_t upTo, Scene3D& scene) {
    for (std::size_t i = 1; i < animation.path.size(); ++i) {
        scene.capsules.push_back(
            {vectorOf(animation.path[i - 1]), vectorOf(animation.path[i]), -1.4F, pathColour});
    }
    const auto mark = [&](std::size_t shot) {
        const auto& [x, y, z] = animation.shots[shot].centre;
        return QVector3D(x, y, animation.underWater ? z : scene.floor);
    };
    const std::size_t stride = 1 + animation.shots.size() / 600;
    for (std::size_t i = 0; i < upTo; i += stride) {
        scene.capsules.push_back(
            {mark(i), mark(std::min(i + stride, upTo)), -0.9F, trailColour, false});
    }
}

/// The box round the capsules in a picture.
QRectF outlineOf(const Scene3D& scene, const Projection& projection) {
    QRectF box;
    for (const Scene3D::Capsule& capsule : scene.capsules) {
        for (const QVector3D& end : {capsule.from, capsule.to}) {
            const double radius = capsule.radius * projection.scaleAt(end);
            box |= QRectF(projection.pixelOf(end), QSizeF(0, 0))
                       .adjusted(-radius, -radius, radius, radius);
        }
    }
    return box;
}

/// Turns a body about its centre so that its farthest point is level with that.
void layLevel(Scene3D& scene, const QVector3D& centre) {
    const auto farthest =
        std::ranges::max(scene.capsules, {}, [&](const Scene3D::Capsule& capsule) {
            return capsule.to.distanceToPoint(centre);
        });
    const QQuaternion turn = QQuaternion::rotationTo(farthest.to - centre, {1, 0, 0});
    for (Scene3D::Capsule& capsule : scene.capsules) {
        capsule.from = centre + turn.rotatedVector(capsule.from - centre);
        capsule.to = centre + turn.rotatedVector(capsule.to - centre);
        capsule.shadow = false;
    }
}

/// 1 for a box that just fits a picture.
double crowdingOf(const QRectF& box, QSize size) {
    return std::max(box.width() / size.width(), box.height() / size.height());
}

/// How far apart the capsules' ends lie in a picture, so that a view in which few hide wins.
double opennessOf(const Scene3D& scene, const Projection& projection) {
    double sum = 0;
    const std::size_t stride = 1 + scene.capsules.size() / 40;
    for (std::size_t i = 0; i < scene.capsules.size(); i += stride) {
        for (std::size_t j = 0; j <= i; j += stride) {
            sum += std::sqrt(QLineF(projection.pixelOf(scene.capsules[i].to),
                                    projection.pixelOf(scene.capsules[j].from))
                                 .length());
        }
    }
    return sum;
}

} // namespace

Scene3D sceneAt(const Animation& animation, double moment) {
    Scene3D scene{animation.underWater ? Scene3D::Setting::Water : Scene3D::Setting::Ground};
    scene.tile = std::exp2(std::round(
        std::log2(std::max(1.0F, animation.length) / (animation.underWater ? 1.0F : 3.0F))));
    if (animation.underWater) {
        for (const Animation::Shot& shot : animation.shots) {
            scene.floor = std::min(scene.floor, shot.centre[2]);
        }
        for (const Point3& point : animation.path) {
            scene.floor = std::min(scene.floor, point[2]);
        }
        scene.floor -= 0.8F * animation.length;
    } else if (!animation.capsules.empty()) {
        scene.floor = -animation.capsules.front().radius;
    }
    const std::size_t index =
        std::min(static_cast<std::size_t>(moment), animation.shots.size() - 1);
    const Animation::Shot& before = animation.shots[index];
    const Animation::Shot& after = animation.shots[std::min(index + 1, animation.shots.size() - 1)];
    const auto between = [share = static_cast<float>(moment) - static_cast<float>(index)](
                             const QVector3D& a, const QVector3D& b) {
        return a + (b - a) * share;
    };
    for (const Animation::Capsule& capsule : animation.capsules) {
        const auto now = [&](const Point3& point) {
            return between(placed(before.parts[capsule.part], point),
                           placed(after.parts[capsule.part], point));
        };
        scene.capsules.push_back(
            {now(capsule.from), now(capsule.to), capsule.radius, capsule.colour});
    }
    addLines(animation, index, scene);
    if (!animation.path.empty()) {
        const QVector3D target = between(vectorOf(before.target), vectorOf(after.target));
        scene.capsules.push_back({target, target, -5, targetColour});
    }
    return scene;
}

Viewpoint closeUp(const Animation& animation, double moment) {
    const double reach = 0.8 / animation.shotSeconds;
    QVector3D sum;
    float weights = 0;
    for (auto i = static_cast<std::size_t>(std::max(0.0, moment - reach));
         i < animation.shots.size() && static_cast<double>(i) < moment + reach; ++i) {
        const auto weight =
            static_cast<float>(std::max(1e-3, reach - std::abs(static_cast<double>(i) - moment)));
        sum += weight * vectorOf(animation.shots[i].centre);
        weights += weight;
    }
    return {sum / weights,
            std::max(1.5F, (animation.underWater ? 0.75F : 0.62F) * animation.length)};
}

Viewpoint overview(const Animation& animation) {
    std::vector<Point3> points = animation.path;
    if (points.empty()) {
        std::ranges::transform(animation.shots, std::back_inserter(points),
                               &Animation::Shot::centre);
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
    return {.centre = centre,
            .span = 0.9F * span + std::max(1.0F, 0.6F * animation.length),
            .pitch = 0.6F};
}

QImage animationPicture(const Animation& animation) {
    constexpr QSize cell(320, 240);
    constexpr int columns = 4;
    constexpr int cells = 2 * columns;
    QImage picture(columns * cell.width(), 2 * cell.height(), QImage::Format_RGB32);
    QPainter painter(&picture);
    const auto last = static_cast<double>(animation.shots.size() - 1);
    const double first = last / 2;
    for (int i = 0; i < cells; ++i) {
        const bool whole = i == cells - 1;
        const double moment =
            whole ? last : std::min(last, first + i * 0.2 / animation.shotSeconds);
        const QRect place(QPoint(i % columns * cell.width(), i / columns * cell.height()), cell);
        painter.drawImage(
            place, paintScene(sceneAt(animation, moment),
                              whole ? overview(animation) : closeUp(animation, moment), cell));
        painter.setPen(Qt::white);
        painter.drawRect(place);
    }
    return picture;
}

QImage portraitPicture(const Animation& animation, QSize size, bool dark, qreal ratio) {
    constexpr int yaws = 16;
    Scene3D scene = sceneAt(animation, static_cast<double>(animation.shots.size() - 1));
    scene.capsules.resize(animation.capsules.size());
    if (animation.underWater) {
        layLevel(scene, vectorOf(animation.shots.back().centre));
    }
    Viewpoint view{vectorOf(animation.shots.back().centre), std::max(1.0F, animation.length)};
    double mostOpen = 0;
    for (int i = 0; i < 3 * yaws; ++i) {
        const int level = i / yaws;
        const Viewpoint tried{
            view.centre, view.span, tau * static_cast<float>(i) / yaws,
            0.3F + (animation.underWater ? 0.4F : 0.15F) * static_cast<float>(level), true};
        const Projection projection(tried, size);
        // A picture is wider than it is high, so a body should lie across it.
        if (const double open = opennessOf(scene, projection) /
                                std::pow(crowdingOf(outlineOf(scene, projection), size), 0.25);
            open > mostOpen) {
            mostOpen = open;
            view = tried;
        }
    }
    if (mostOpen > 0) {
        const Projection projection(view, size);
        const QRectF box = outlineOf(scene, projection);
        view.centre = projection.placeOf(box.center(), 0);
        view.span *= static_cast<float>(1.16 * crowdingOf(box, size));
    }
    for (Scene3D::Capsule& capsule : scene.capsules) { // or a large body's bars would fade away
        capsule.radius = std::max(capsule.radius, view.span / 36);
    }
    return paintScene(scene, view, size, dark, ratio);
}

std::string animationGif(const Animation& animation) {
    constexpr QSize size(480, 320);
    constexpr int hundredths = 5;
    constexpr int mostPictures = 160;
    const auto last = static_cast<double>(animation.shots.size() - 1);
    // A path is shown whole, however much faster that must be.
    const double stride = std::max(0.01 * hundredths / animation.shotSeconds,
                                   animation.path.empty() ? 0 : last / mostPictures);
    GifWriter gif(size);
    for (int i = 0; i <= mostPictures && i * stride <= last; ++i) {
        gif.add(paintScene(sceneAt(animation, i * stride),
                           animation.path.empty() ? closeUp(animation, i * stride)
                                                  : overview(animation),
                           size),
                hundredths);
    }
    return gif.finish();
}

} // namespace morpheme
