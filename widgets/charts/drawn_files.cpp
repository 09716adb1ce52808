#include "widgets/charts/drawn_files.h"

#include "widgets/charts/clipping_device.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

namespace morpheme {

QImage sharpPictureOf(QSize size, const Drawing& draw) {
    constexpr int sharpness = 2;
    QImage image(size * sharpness, QImage::Format_RGB32);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(sharpness, sharpness);
    draw(painter);
    painter.end();
    return image;
}

QByteArray svgOf(QSize size, int resolution, const Drawing& draw) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setSize(size);
    generator.setViewBox(QRect({}, size));
    generator.setResolution(resolution);
    generator.setTitle("Morpheme");
    QPainter writer(&generator);
    ClippingDevice clipped(writer);
    QPainter painter(&clipped);
    draw(painter);
    painter.end();
    writer.end();
    return buffer.data();
}

} // namespace morpheme
