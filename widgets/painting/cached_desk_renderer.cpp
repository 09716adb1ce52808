#include "widgets/painting/cached_desk_renderer.h"

#include "widgets/painting/qt_conversions.h"

#include <cstring>

namespace morpheme {
namespace {

constexpr int groundMs = 3;
/// Bites are too small to see there, and drawing each would take from the desk's top speed.
constexpr int overviewGroundGapMs = 150;

bool looksDifferent(const SugarHeap& a, const SugarHeap& b) {
    return !std::ranges::equal(a.heights(), b.heights(), [](double one, double other) {
        return std::abs(one - other) < 0.08;
    });
}

} // namespace

const QImage& CachedDeskRenderer::draw(const Frame& frame, QSize size, const QTransform& view,
                                       const DeskStyle& style, std::span<const Vec2> points) {
    const QTransform before = std::exchange(view_, view);
    const QPointF shift(view.dx() - before.dx(), view.dy() - before.dy());
    if (size != ground_.size() || view.m11() != before.m11() || frame.scenario != scenario_ ||
        frame.pieces != pieces_ || frame.spills.size() != spills_.size() || style.depth != depth_ ||
        shownDarkness(frame) != darkness_ || (shift - shift.toPoint()).manhattanLength() > 0.01) {
        start(frame, size, style);
    } else if (!shift.toPoint().isNull()) {
        scroll(frame, shift.toPoint(), style);
    }
    if (!style.overview || frame.paused ||
        sinceChanges_.hasExpired((style.blurred ? 3 : 1) * qint64{overviewGroundGapMs})) {
        if (pace_ == Pace::Exact || frame.paused || nextSpills_.hasExpired()) {
            repaintSpills(frame, style);
        }
        noteChanges(frame);
        for (sinceChanges_.start();
             !changed_.empty() && (pace_ == Pace::Exact || sinceChanges_.elapsed() < groundMs);
             changed_.pop_front()) {
            repaint(frame, view.mapRect(changed_.front()).toAlignedRect(), style);
        }
    }
    std::memcpy(picture_.bits(), ground_.constBits(), ground_.sizeInBytes());
    artist_.paintLife(picture_, view, frame, style, points);
    return picture_;
}

void CachedDeskRenderer::start(const Frame& frame, QSize size, const DeskStyle& style) {
    ground_ = QImage(size, QImage::Format_RGB32);
    picture_ = QImage(size, QImage::Format_RGB32);
    scenario_ = frame.scenario;
    depth_ = style.depth;
    darkness_ = shownDarkness(frame);
    pieces_ = frame.pieces;
    spills_ = frame.spills;
    heaps_ = frame.heaps;
    noteChanges(frame);
    changed_.clear();
    sinceChanges_.start();
    repaint(frame, ground_.rect(), style);
}

void CachedDeskRenderer::scroll(const Frame& frame, QPoint by, const DeskStyle& style) {
    std::swap(ground_, picture_);
    QPainter(&ground_).drawImage(by, picture_);
    for (const QRect& bare : QRegion(ground_.rect()) - ground_.rect().translated(by)) {
        repaint(frame, bare, style);
    }
}

void CachedDeskRenderer::note(const Box& box) {
    const QRectF area = rectOf(box.grown(2));
    if (view_.mapRect(area).intersects(ground_.rect()) &&
        std::ranges::find(changed_, area) == changed_.end()) {
        changed_.push_back(area);
    }
}

/// Each is painted whole. Until then a bitten sheet is painted on the old coffee, or the shore
/// would show in broken rectangles.
void CachedDeskRenderer::repaintSpills(const Frame& frame, const DeskStyle& style) {
    constexpr int restsForEachMs = 40;
    const auto reachOf = [&](const Spill& spill) {
        return view_.m11() * spill.level() * distance(spill.box().low, spill.box().high);
    };
    QElapsedTimer taken;
    taken.start();
    for (std::size_t i = 0; i < frame.spills.size(); ++i) {
        if (const Spill& spill = frame.spills[i];
            std::abs(reachOf(spill) - reachOf(spills_[i])) > 1.5) {
            const Box old = std::exchange(spills_[i], spill).box();
            const QRectF both = rectOf(old.grown(2)) | rectOf(spill.box().grown(2));
            repaint(frame, view_.mapRect(both).toAlignedRect(), style);
        }
    }
    nextSpills_.setRemainingTime(restsForEachMs * taken.elapsed());
}

void CachedDeskRenderer::noteChanges(const Frame& frame) {
    for (std::size_t i = 0; i < frame.heaps.size(); ++i) {
        if (looksDifferent(frame.heaps[i], heaps_[i])) {
            heaps_[i] = frame.heaps[i];
            note(heaps_[i].box());
        }
    }
    std::map<int, PaperSheet> lying;
    for (const PaperSheet& sheet : frame.sheets) {
        if (!sheet.isDown()) {
            continue;
        }
        const auto old = sheets_.find(sheet.serial);
        if (old != sheets_.end() && old->second == sheet &&
            old->second.pose.position == sheet.pose.position &&
            old->second.pose.rotation == sheet.pose.rotation) {
            lying.insert(sheets_.extract(old));
        } else {
            lying.emplace(sheet.serial, sheet);
            note(sheet.footprint().box());
        }
    }
    for (const auto& [serial, gone] : std::exchange(sheets_, std::move(lying))) {
        note(gone.footprint().box());
    }
}

void CachedDeskRenderer::repaint(const Frame& frame, const QRect& pixels, const DeskStyle& style) {
    const QRect area = pixels & ground_.rect();
    if (area.isEmpty()) {
        return;
    }
    QPainter painter(&ground_);
    painter.setClipRect(area);
    painter.fillRect(area, QColor(besideTheDesk));
    painter.setTransform(view_);
    artist_.paintGround(painter, frame, spills_, view_.inverted().mapRect(QRectF(area)), style);
}

} // namespace morpheme
