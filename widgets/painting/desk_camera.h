#pragma once

#include "widgets/painting/cached_desk_renderer.h"

namespace morpheme {

inline constexpr Range pictureSideRange{64, 4096};
inline constexpr int longestClipSide = 1920;
inline constexpr int longestCaption = 200;

/// How a picture or a clip of the desk is taken.
struct Shot {
    QSize size;              ///< empty for one that suits the crop
    std::optional<Box> crop; ///< all of this is in it; nothing for the whole desk
    DeskStyle style;
    QString caption;
    /// Paints over the picture, in its pixels. It may be called from any thread.
    std::function<void(QPainter&, const QRectF&, const Frame&)> overlay;
};

/// The whole desk, in the colours that it opens with.
Shot plainShotOf(const Frame& frame);

/// `shot` with a size. Unless it has one, it is large enough to read, within `longest` pixels.
Shot withSize(Shot shot, Vec2 desk, int longest = 4000);

/// Takes one picture after another from one place. Captions need a QGuiApplication.
class DeskCamera {
public:
    DeskCamera(Shot shot, Vec2 desk);

    /// From grid units to the picture's pixels.
    const QTransform& view() const { return view_; }

    /// `points` stand in for the frame's. `clock` is written in a corner.
    QImage picture(const Frame& frame, std::span<const Vec2> points = {},
                   const QString& clock = {});
    /// The creatures and the texts are lines and type, over a picture of the desk.
    std::string svg(const Frame& frame) const;

private:
    void paintLampOn(QPainter& painter, const Frame& frame) const;
    void paintTexts(QPainter& painter, const Frame& frame, const QString& clock) const;

    Shot shot_;
    QTransform view_;
    CachedDeskRenderer renderer_{CachedDeskRenderer::Pace::Exact};
};

QImage deskPicture(const Frame& frame, const Shot& shot);

} // namespace morpheme
