#include "widgets/painting/scene_3d.h"

#include "core/base/geometry.h"

#include <QPainter>

#include <algorithm>

namespace morpheme {
namespace {

QVector3D lightOf(QRgb colour) {
    return {static_cast<float>(qRed(colour)), static_cast<float>(qGreen(colour)),
            static_cast<float>(qBlue(colour))};
}

QRgb colourOf(const QVector3D& light) {
    const auto level = [](float value) { return std::min(255, static_cast<int>(value)); };
    return qRgb(level(light.x()), level(light.y()), level(light.z()));
}

struct Scenery {
    QRgb sky;
    QRgb haze;
    QRgb floor;
    float checks; ///< their contrast
};

Scenery sceneryOf(Scene3D::Setting setting, bool dark) {
    switch (setting) {
    case Scene3D::Setting::Stage:
        return {0x0B0C12, 0x12141C, 0x262730, 0.09F};
    case Scene3D::Setting::Water:
        return dark ? Scenery{0x17465E, 0x0E2B3D, 0x1B4658, 0.07F}
                    : Scenery{0xDDF4F8, 0xB9E0EA, 0xD3E6DC, 0.03F};
    default:
        return dark ? Scenery{0x171A21, 0x262A33, 0x454A54, 0.06F}
                    : Scenery{0xDCE8F3, 0xF1F1EE, 0xE8E0D0, 0.03F};
    }
}

QPolygonF hullOf(QPolygonF points) {
    std::ranges::sort(points, {}, [](QPointF point) { return std::pair(point.x(), point.y()); });
    const auto turnsLeft = [](QPointF a, QPointF b) { return a.x() * b.y() > a.y() * b.x(); };
    QPolygonF hull;
    for (int half = 0; half < 2; ++half) {
        const qsizetype kept = hull.size() + 1;
        for (const QPointF& point : std::as_const(points)) {
            while (hull.size() > kept &&
                   !turnsLeft(hull.back() - hull[hull.size() - 2], point - hull.back())) {
                hull.pop_back();
            }
            hull << point;
        }
        std::ranges::reverse(points);
    }
    return hull;
}

/// A capsule in the picture.
struct Sprite {
    Vec2 from;
    Vec2 run;
    std::array<float, 2> radii;
    std::array<float, 2> nearness;
    float scale;

    /// Calls `visit` with each pixel within `margin` of it: its index, its offset from `from`,
    /// the share of the run at which it is nearest, and how far inside the edge it is.
    template <typename Visit>
    void cover(QSize size, float margin, Visit visit) const {
        const float reach = std::max(radii[0], radii[1]) + margin;
        const float inverse = 1 / (lengthSquared(run) + 1e-6F);
        const auto within = [](float value, int limit) {
            return static_cast<int>(std::clamp(value, 0.0F, static_cast<float>(limit)));
        };
        const int bottom = within(from.y + std::max(0.0F, run.y) + reach + 1, size.height());
        for (int y = within(from.y + std::min(0.0F, run.y) - reach, size.height()); y < bottom;
             ++y) {
            const float down = static_cast<float>(y) + 0.5F - from.y;
            const bool level = std::abs(run.y) < 1e-3F;
            const float a = from.x + (level ? 0 : run.x * saturate((down - reach) / run.y));
            const float b = from.x + (level ? run.x : run.x * saturate((down + reach) / run.y));
            const int right = within(std::max(a, b) + reach + 1, size.width());
            for (int x = within(std::min(a, b) - reach, size.width()); x < right; ++x) {
                const Vec2 offset{static_cast<float>(x) + 0.5F - from.x, down};
                const float share = saturate(dot(offset, run) * inverse);
                if (const float inside =
                        mix(radii[0], radii[1], share) - length(offset - run * share);
                    inside > -margin) {
                    visit(y * size.width() + x, offset, share, inside);
                }
            }
        }
    }
};

class Painter {
public:
    Painter(const Scene3D& scene, const Viewpoint& viewpoint, QSize size, bool dark, qreal ratio)
        : scene_(scene), projection_(viewpoint, size), scenery_(sceneryOf(scene.setting, dark)),
          ratio_(static_cast<float>(ratio)),
          upward_{std::sin(viewpoint.pitch), std::cos(viewpoint.pitch)},
          image_(size, QImage::Format_RGB32),
          buffer_(static_cast<std::size_t>(size.width()) * size.height()) {}

    QImage paint() {
        castShadows();
        paintFloor();
        for (const Scene3D::Cone& cone : scene_.cones) {
            paintCone(cone);
        }
        // From the back, so that soft edges blend with what is behind them.
        std::vector<std::pair<float, const Scene3D::Capsule*>> order;
        order.reserve(scene_.capsules.size());
        for (const Scene3D::Capsule& capsule : scene_.capsules) {
            order.emplace_back(projection_.nearnessOf((capsule.from + capsule.to) / 2), &capsule);
        }
        std::ranges::sort(order);
        std::ranges::fill(buffer_, -INFINITY);
        for (const auto& [nearness, capsule] : order) {
            shadeBehind(*capsule);
            paintCapsule(*capsule);
        }
        return std::move(image_);
    }

private:
    std::optional<Sprite> spriteOf(QVector3D from, QVector3D to, float radius) const {
        if (projection_.nearnessOf(from) > projection_.nearnessOf(to)) {
            std::swap(from, to);
        }
        const float far = projection_.nearnessOf(from);
        const float near = std::min(projection_.nearnessOf(to), projection_.nearest());
        if (!(far < projection_.nearest()) || !std::isfinite(far + near)) {
            return std::nullopt;
        }
        if (near < projection_.nearnessOf(to)) {
            to = from + (to - from) * ((near - far) / (projection_.nearnessOf(to) - far));
        }
        const auto pixel = [this](const QVector3D& place) {
            const QPointF point = projection_.pixelOf(place);
            return Vec2{static_cast<float>(point.x()), static_cast<float>(point.y())};
        };
        const auto width = [&](const QVector3D& place) {
            return radius < 0 ? -radius * ratio_
                              : std::max(0.9F * ratio_, radius * projection_.scaleAt(place));
        };
        return Sprite{pixel(from),
                      pixel(to) - pixel(from),
                      {width(from), width(to)},
                      {far, near},
                      projection_.scaleAt(from)};
    }

    /// A shadow is dark and sharp where its capsule touches the floor, which shows the contacts.
    void castShadows() {
        const float span = projection_.viewpoint().span;
        const QVector3D slant = scene_.setting == Scene3D::Setting::Ground
                                    ? QVector3D(0.25F, 0.15F, -1)
                                    : QVector3D(0, 0, -1);
        for (const Scene3D::Capsule& capsule : scene_.capsules) {
            std::array heights{capsule.from.z() - scene_.floor, capsule.to.z() - scene_.floor};
            const QVector3D from = capsule.from + heights[0] * slant;
            const QVector3D to = capsule.to + heights[1] * slant;
            const auto sprite = capsule.shadow ? spriteOf(from, to, capsule.radius) : std::nullopt;
            if (!sprite) {
                continue;
            }
            if (projection_.nearnessOf(from) > projection_.nearnessOf(to)) {
                std::swap(heights[0], heights[1]);
            }
            sprite->cover(image_.size(), 3 * ratio_,
                          [&](int index, Vec2 /*offset*/, float share, float inside) {
                              const float lift =
                                  saturate(2.5F * mix(heights[0], heights[1], share) / span);
                              const float blur = mix(0.8F, 3, lift) * ratio_;
                              buffer_[index] = std::max(buffer_[index],
                                                        mix(0.42F, 0.16F, lift) *
                                                            saturate(0.5F + inside / (2 * blur)));
                          });
        }
    }

    void paintFloor() {
        const float span = projection_.viewpoint().span;
        const QVector3D haze = lightOf(scenery_.haze);
        const auto wave = [](float along, float sharpness) {
            const float phase =
                std::abs(along) - static_cast<float>(static_cast<std::int64_t>(std::abs(along)));
            return std::clamp((std::abs(phase - 0.5F) - 0.25F) * sharpness, -1.0F, 1.0F);
        };
        for (int y = 0; y < image_.height(); ++y) {
            auto* const row = reinterpret_cast<QRgb*>(image_.scanLine(y));
            const auto first = projection_.onLevel(QPointF(0, y), scene_.floor);
            const auto last = projection_.onLevel(QPointF(image_.width(), y), scene_.floor);
            const auto below = projection_.onLevel(QPointF(0, y + 1), scene_.floor);
            const float far =
                first ? std::max(0.0F, -projection_.nearnessOf(*first) / (4 * span)) : INFINITY;
            const float clear = 1 / (1 + far * far);
            const float high = (1 - clear) * saturate(1 - 2.5F * static_cast<float>(y) /
                                                              static_cast<float>(image_.height()));
            const QVector3D plain = haze + (lightOf(scenery_.floor) - haze) * clear +
                                    (lightOf(scenery_.sky) - haze) * high;
            if (!first || !last || !below || clear < 0.01F) {
                std::fill_n(row, image_.width(), colourOf(plain));
                continue;
            }
            const QVector3D start = *first / (2 * scene_.tile);
            const QVector3D step =
                (*last - *first) / (2 * scene_.tile * static_cast<float>(image_.width()));
            const float sharpness =
                1 / std::max(step.length(), (*below - *first).length() / (2 * scene_.tile));
            const float* const shade = &buffer_[static_cast<std::size_t>(y) * image_.width()];
            for (int x = 0; x < image_.width(); ++x) {
                const auto across = static_cast<float>(x);
                const float check = wave(start.x() + across * step.x(), sharpness) *
                                    wave(start.y() + across * step.y(), sharpness);
                row[x] = colourOf(plain * (1 + clear * (scenery_.checks * check - shade[x])));
            }
        }
    }

    void paintCone(const Scene3D::Cone& cone) {
        constexpr int rays = 60;
        const QVector3D across =
            QVector3D::crossProduct(cone.direction, std::abs(cone.direction.y()) < 0.9F
                                                        ? QVector3D(0, 1, 0)
                                                        : QVector3D(1, 0, 0))
                .normalized();
        QPolygonF pool;
        for (int i = 0; i < rays; ++i) {
            const Vec2 round = direction(tau * static_cast<float>(i) / rays) * std::tan(cone.angle);
            const QVector3D ray = (cone.direction + round.x * across +
                                   round.y * QVector3D::crossProduct(cone.direction, across))
                                      .normalized();
            pool << projection_.pixelOf(
                cone.apex +
                ray * (ray.z() < 0 ? std::min(cone.reach, (scene_.floor - cone.apex.z()) / ray.z())
                                   : cone.reach));
        }
        const QPointF apex = projection_.pixelOf(cone.apex);
        QColor faint = cone.colour;
        faint.setAlphaF(0.4F * faint.alphaF());
        QRadialGradient glow(apex, 1 + QLineF(apex, pool.boundingRect().center()).length());
        glow.setStops({{0, cone.colour}, {1, faint}});
        QPainter painter(&image_);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setCompositionMode(QPainter::CompositionMode_Screen);
        painter.setPen(Qt::NoPen);
        painter.setBrush(glow);
        painter.drawConvexPolygon(hullOf(QPolygonF(pool) << apex));
        painter.setBrush(faint);
        painter.drawPolygon(pool);
    }

    /// Darkens the parts that lie just behind a capsule's edge, most of all on the side away from
    /// the
    /// light. That sets it off from them, and shows the creases where two meet.
    void shadeBehind(const Scene3D::Capsule& capsule) {
        auto sprite = capsule.radius > 0 && scene_.setting != Scene3D::Setting::Stage
                          ? spriteOf(capsule.from, capsule.to, capsule.radius)
                          : std::nullopt;
        if (!sprite) {
            return;
        }
        const float width = std::clamp(0.5F * sprite->radii[1], 1.5F * ratio_, 24 * ratio_);
        sprite->from += Vec2{0.25F, 0.4F} * width;
        auto* const pixels = reinterpret_cast<QRgb*>(image_.bits());
        sprite->cover(
            image_.size(), width, [&](int index, Vec2 /*offset*/, float share, float inside) {
                const float behind =
                    (mix(sprite->nearness[0], sprite->nearness[1], share) - buffer_[index]) /
                    capsule.radius;
                if (std::isfinite(behind)) {
                    const float closeness = saturate(1 + inside / width);
                    pixels[index] =
                        colourOf(lightOf(pixels[index]) *
                                 (1 - 0.5F * closeness * closeness * saturate(1 + behind)));
                }
            });
    }

    /// A warm key light from the upper left, the sky from above, a little from the floor, and a
    /// dark rim.
    QVector3D lit(const QVector3D& colour, Vec2 normal, float facing) const {
        const float key = saturate(0.66F * facing - 0.4F * normal.x - 0.63F * normal.y);
        const float gloss =
            saturate(12 * (0.91F * facing - 0.22F * normal.x - 0.35F * normal.y) - 11);
        if (scene_.setting == Scene3D::Setting::Stage) {
            return colour * (0.5F + 0.58F * key) + QVector3D(70, 70, 70) * gloss * gloss;
        }
        const float up = 0.5F + 0.5F * (facing * upward_.x - normal.y * upward_.y);
        const QVector3D light = QVector3D(0.27F, 0.25F, 0.22F) +
                                QVector3D(0.15F, 0.21F, 0.29F) * up +
                                QVector3D(0.78F, 0.73F, 0.62F) * key;
        return colour * light * mix(0.55F, 1.0F, saturate(2.5F * facing)) +
               QVector3D(80, 80, 75) * gloss * gloss;
    }

    void paintCapsule(const Scene3D::Capsule& capsule) {
        const auto sprite = spriteOf(capsule.from, capsule.to, capsule.radius);
        if (!sprite) {
            return;
        }
        auto* const pixels = reinterpret_cast<QRgb*>(image_.bits());
        const QVector3D colour = lightOf(capsule.colour);
        const float flat = length(sprite->run) + 1e-3F;
        const float rise = (sprite->nearness[1] - sprite->nearness[0]) * sprite->scale;
        const float steepness = rise / std::hypot(flat, rise);
        sprite->cover(image_.size(), 0.5F, [&](int index, Vec2 offset, float share, float inside) {
            // The capsule is a row of balls; this finds the one whose surface is nearest the eye.
            const float radius = mix(sprite->radii[0], sprite->radii[1], share);
            const float aside = cross(sprite->run, offset) / flat;
            const float ball =
                saturate((dot(offset, sprite->run) / flat +
                          steepness * std::sqrt(std::max(0.0F, radius * radius - aside * aside))) /
                         flat);
            const Vec2 normal = (offset - sprite->run * ball) / radius;
            const float facing = std::sqrt(std::max(0.0F, 1 - lengthSquared(normal)));
            const float nearness = mix(sprite->nearness[0], sprite->nearness[1], ball) +
                                   facing * radius / sprite->scale;
            if (nearness < buffer_[index]) {
                return;
            }
            QVector3D light = capsule.radius >= 0 ? lit(colour, normal, facing) : colour;
            light += (lightOf(scenery_.haze) - light) *
                     std::clamp((scene_.setting == Scene3D::Setting::Stage ? 0.08F : 0) -
                                    0.22F * nearness / projection_.viewpoint().span,
                                0.0F, 0.7F);
            if (inside < 0.5F) {
                light += (lightOf(pixels[index]) - light) * (0.5F - inside);
            }
            pixels[index] = colourOf(light);
            buffer_[index] = inside > 0 ? nearness : buffer_[index];
        });
    }

    const Scene3D& scene_;
    Projection projection_;
    Scenery scenery_;
    float ratio_;
    Vec2 upward_; ///< how much of the vertical points at the eye, and how much up the picture
    QImage image_;
    std::vector<float> buffer_; ///< first each pixel's shade, then its nearness
};

} // namespace

QImage paintScene(const Scene3D& scene, const Viewpoint& viewpoint, QSize size, bool dark,
                  qreal ratio) {
    QImage image =
        Painter(scene, viewpoint, (size * ratio).expandedTo({1, 1}), dark, ratio).paint();
    image.setDevicePixelRatio(ratio);
    return image;
}

} // namespace morpheme
