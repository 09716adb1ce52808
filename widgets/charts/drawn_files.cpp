#include "widgets/charts/drawn_files.h"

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
    QPainter painter(&generator);
    draw(painter);
    painter.end();
    return buffer.data();
}

} // namespace morpheme
