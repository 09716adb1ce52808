#include "widgets/painting/gif_writer.h"

#include <QBuffer>
#include <QImageReader>
#include <gtest/gtest.h>

namespace morpheme {
namespace {

/// The largest difference in any channel of any pixel.
int worstError(const QImage& a, const QImage& b) {
    int worst = 0;
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x) {
            const QRgb p = a.pixel(x, y);
            const QRgb q = b.pixel(x, y);
            worst = std::max({worst, std::abs(qRed(p) - qRed(q)), std::abs(qGreen(p) - qGreen(q)),
                              std::abs(qBlue(p) - qBlue(q))});
        }
    }
    return worst;
}

TEST(Gif, KeepsTheColoursOfEachFrameAndOfOneThatDoesNotChange) {
    QImage wood(128, 128, QImage::Format_RGB32);
    for (int y = 0; y < 128; ++y) {
        for (int x = 0; x < 128; ++x) {
            wood.setPixel(x, y, qRgb(120 + x, 60 + y, 20 + x / 2 + y / 3));
        }
    }
    QImage marked = wood;
    marked.setPixel(5, 5, qRgb(255, 255, 255));
    marked.setPixel(9, 5, qRgb(30, 60, 140));

    GifWriter writer(wood.size());
    const std::vector frames{wood, marked, marked, wood};
    for (const QImage& frame : frames) {
        writer.add(frame, 10);
    }
    QByteArray bytes = QByteArray::fromStdString(writer.finish());
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    for (const QImage& frame : frames) {
        const QImage read = reader.read();
        ASSERT_EQ(read.size(), frame.size());
        EXPECT_LE(worstError(read, frame), 12);
    }
}

} // namespace
} // namespace morpheme
