#include "widgets/painting/stroke_rasterizer.h"

#include "widgets/painting/qt_conversions.h"

#include <QPainterPath>

namespace morpheme {
namespace {

constexpr float farOutside = 1e3F;
constexpr int run = 4; ///< pixels that are measured together, which the compiler makes one vector

/// Two channels at a time. `share` is from 0 to 1.
QRgb over(QRgb below, QRgb colour, float share) {
    const auto weight = static_cast<unsigned>(static_cast<int>(256 * share));
    const auto blended = [&](unsigned mask) {
        return ((colour & mask) * weight + (below & mask) * (256 - weight)) >> 8U & mask;
    };
    return 0xff000000U | blended(0xff00ffU) | blended(0x00ff00U);
}

float covered(float outside) {
    return std::min(1.0F, std::max(0.0F, 0.5F - outside));
}

} // namespace

StrokeRasterizer::StrokeRasterizer(QImage& picture, const QTransform& view, QPainter* vectors)
    : picture_(picture), vectors_(vectors), zoom_(static_cast<float>(view.m11())),
      offset_{static_cast<float>(view.dx() - 0.5), static_cast<float>(view.dy() - 0.5)} {}

void StrokeRasterizer::stroke(Vec2 from, Vec2 to, float width) {
    // Thinner than this, a stroke would fade away.
    strokes_.push_back(
        {from * zoom_ + offset_, to * zoom_ + offset_, std::max(0.3F, width * zoom_ / 2)});
}

void StrokeRasterizer::speck(Vec2 at, float area, QRgb ink) {
    if (vectors_ != nullptr) {
        stroke(at, at, std::sqrt(area));
        lay({QColor::fromRgba(ink)});
        return;
    }
    constexpr float faintest = 0.9F; // pixels of ink
    const Vec2 pixel = at * zoom_ + offset_;
    const bool inside = pixel.x >= 0 && pixel.y >= 0 &&
                        pixel.x < static_cast<float>(picture_.width() - 1) &&
                        pixel.y < static_cast<float>(picture_.height() - 1);
    if (!inside) {
        return;
    }
    const int x = static_cast<int>(pixel.x);
    const int y = static_cast<int>(pixel.y);
    const float right = pixel.x - static_cast<float>(x);
    const float down = pixel.y - static_cast<float>(y);
    const float amount =
        std::max(faintest, area * zoom_ * zoom_) * static_cast<float>(qAlpha(ink)) / 255;
    for (const auto& [row, share] : {std::pair(y, 1 - down), std::pair(y + 1, down)}) {
        QRgb* const pixels = reinterpret_cast<QRgb*>(picture_.scanLine(row)) + x;
        pixels[0] = over(pixels[0], ink, saturate(amount * share * (1 - right)));
        pixels[1] = over(pixels[1], ink, saturate(amount * share * right));
    }
}

QRect StrokeRasterizer::pixelsOf(const Box& box) const {
    const Box inside{{},
                     {static_cast<float>(picture_.width()), static_cast<float>(picture_.height())}};
    const Vec2 low = inside.nearest(box.low + Vec2{1, 1});
    const Vec2 high = inside.nearest(box.high + Vec2{1, 1});
    return {QPoint(static_cast<int>(low.x), static_cast<int>(low.y)),
            QPoint(static_cast<int>(high.x) - 1, static_cast<int>(high.y) - 1)};
}

void StrokeRasterizer::measure(const Stroke& stroke, const QRect& area, float margin) {
    const QRect near =
        pixelsOf(Box::spanning(stroke.from, stroke.to).grown(stroke.radius + margin));
    const Vec2 span = stroke.to - stroke.from;
    const Vec2 along = span / std::max(lengthSquared(span), 1e-6F);
    const float radius = stroke.radius;
    const Vec2 from = stroke.from;
    for (int y = near.top(); y <= near.bottom(); ++y) {
        const float down = static_cast<float>(y) - from.y;
        for (int x = near.left(); x <= near.right(); x += run) {
            float* const cells = &field_[(y - area.top()) * (area.width() + run) + x - area.left()];
            const float left = static_cast<float>(x) - from.x;
#pragma GCC unroll 1
            for (int i = 0; i < run; ++i) {
                const float across = left + static_cast<float>(i);
                const float ahead = across * along.x + down * along.y;
                const float share = 0.5F * (std::abs(ahead) - std::abs(ahead - 1) +
                                            1); // held to 0..1 without a branch
                const float outside = length(Vec2{across, down} - span * share) - radius;
                cells[i] = outside < cells[i] ? outside : cells[i];
            }
        }
    }
}

void StrokeRasterizer::layAsVectors(const Look& look) {
    const ScopedPainterPose placed(*vectors_);
    vectors_->setTransform(QTransform::fromTranslate(0.5, 0.5));
    for (const auto& [colour, edge] :
         {std::pair(look.edge, look.edgeWidth * zoom_), {look.ink, 0.0F}}) {
        std::map<float, QPainterPath> byRadius;
        for (const Stroke& stroke : strokes_) {
            byRadius[stroke.radius].moveTo(pointOf(stroke.from));
            byRadius[stroke.radius].lineTo(pointOf(stroke.to) +
                                           QPointF(0.01, 0)); // so that dots show
        }
        for (const auto& [radius, path] : byRadius) {
            if (colour.alpha() > 0) {
                vectors_->setPen(roundPen(colour, 2 * (radius + edge)));
                vectors_->setBrush(Qt::NoBrush);
                vectors_->drawPath(path);
            }
        }
    }
    strokes_.clear();
}

void StrokeRasterizer::lay(const Look& look) {
    if (vectors_ != nullptr) {
        layAsVectors(look);
    }
    if (strokes_.empty()) {
        return;
    }
    const float edge = look.edgeWidth * zoom_;
    const QPoint shadow(static_cast<int>(look.shadow.x * zoom_),
                        static_cast<int>(look.shadow.y * zoom_));
    const float blur = static_cast<float>(shadow.y()) / 2;
    const float margin = std::max(edge, blur) + 0.5F;
    Box bounds = Box::around(strokes_.front().from, 0);
    for (const Stroke& stroke : strokes_) {
        const Box box = Box::spanning(stroke.from, stroke.to).grown(stroke.radius + margin);
        bounds = bounds.including(box.low).including(box.high + look.shadow * zoom_);
    }
    const QRect area = pixelsOf(bounds);
    const int stride = area.width() + run;
    field_.assign(static_cast<std::size_t>(stride) * area.height(), farOutside);
    for (const Stroke& stroke : strokes_) {
        measure(stroke, area, margin);
    }
    strokes_.clear();

    const auto layer = [&](QPoint shift, const QColor& colour, float reach, auto coverage) {
        const QRgb rgb = colour.rgb();
        const float alpha = colour.alphaF();
        for (int y = 0; y < area.height() - shift.y(); ++y) {
            QRgb* const pixels =
                reinterpret_cast<QRgb*>(picture_.scanLine(area.top() + y + shift.y())) +
                area.left() + shift.x();
            const float* const cells = &field_[static_cast<std::size_t>(y) * stride];
            for (int x = 0, end = area.width() - shift.x(); x < end; ++x) {
                if (cells[x] < reach) {
                    pixels[x] = over(pixels[x], rgb, alpha * coverage(cells[x]));
                }
            }
        }
    };
    if (edge > 0) {
        layer({}, look.edge, edge + 0.5F,
              [edge](float outside) { return covered(outside - edge); });
    }
    if (blur > 0) {
        layer(shadow, QColor(50, 25, 5, 70), blur,
              [blur](float outside) { return covered(outside / (2 * blur)); });
    }
    layer({}, look.ink, 0.5F, [](float outside) { return covered(outside); });
}

} // namespace morpheme
