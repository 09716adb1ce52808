#include "tests/support/expect.h"
#include "tests/support/small_world.h"
#include "widgets/painting/cached_desk_renderer.h"

#include <QPainter>

namespace morpheme {
namespace {

/// The share of pixels in which a channel differs plainly.
double differenceOf(const QImage& a, const QImage& b) {
    int count = 0;
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x) {
            count += std::abs(qGreen(a.pixel(x, y)) - qGreen(b.pixel(x, y))) > 48 ? 1 : 0;
        }
    }
    return static_cast<double>(count) / (a.width() * a.height());
}

TEST(Nib, DrawsWhatQPainterWouldEvenOverThePicturesEdge) {
    QImage ours(120, 90, QImage::Format_RGB32);
    ours.fill(Qt::white);
    QImage theirs = ours.copy();
    const QImage blank = ours.copy();
    const QTransform view(5, 0, 0, 5, -7, 3);
    StrokeRasterizer rasterizer(ours, view);
    QPainter painter(&theirs);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(view);
    Random random(1, "strokes");
    for (int i = 0; i < 40; ++i) {
        const Vec2 from{random.uniform(-20, 45), random.uniform(-15, 35)};
        const Vec2 to = from + random.heading() * random.uniform(0, 15);
        rasterizer.stroke(from, to, 0.8F);
        rasterizer.lay({Qt::black});
        painter.setPen(QPen(Qt::black, 0.8, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QLineF(from.x, from.y, to.x, to.y));
    }
    EXPECT_GT(differenceOf(ours, blank), 0.03);
    EXPECT_EQ(differenceOf(ours, theirs), 0);
}

TEST(CachedDeskRenderer, KeptGroundLooksLikeFreshGroundAfterGrazingAndPanning) {
    SmallWorld desk(busyDesk(1));
    CachedDeskRenderer kept;
    QTransform view = QTransform::fromScale(4, 4);
    const QSize size(560, 380);
    const QImage first = kept.draw(frameOf(desk.world), size, view, {}, {}).copy();
    for (int step = 0; step < 45; ++step) {
        desk.run(1);
        view.translate(step % 9 < 5 ? -2 : 2, -0.25);
        kept.draw(frameOf(desk.world), size, view, {}, {});
    }
    Frame frame = frameOf(desk.world);
    frame.paused = true;
    do {
        kept.draw(frame, size, view, {}, {});
    } while (kept.isBehind());
    const QImage fresh = CachedDeskRenderer().draw(frame, size, view, {}, {}).copy();
    EXPECT_GT(differenceOf(first, fresh), 0.1);
    EXPECT_LT(differenceOf(kept.draw(frame, size, view, {}, {}), fresh),
              0.003); // a shore may lag by a pixel
}

} // namespace

} // namespace morpheme
