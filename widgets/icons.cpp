#include "widgets/icons.h"

#include "widgets/art/ink.h"
#include "widgets/art/shapes.h"

#include <QGuiApplication>
#include <QPalette>

namespace morpheme {
namespace {

/// On a square of 16.
void paintSymbol(QPainter& painter, Symbol symbol) {
    const QColor ink = QGuiApplication::palette().color(QPalette::ButtonText);
    painter.setPen(roundPen(ink, 1.4));
    painter.setBrush(ink);
    switch (symbol) {
    case Symbol::Play:
        painter.drawPolygon(QPolygonF({{4.5, 3}, {13, 8}, {4.5, 13}}));
        break;
    case Symbol::Pause:
        painter.drawRects(QList<QRectF>{{4, 3, 2, 10}, {10, 3, 2, 10}});
        break;
    case Symbol::Step:
        painter.drawPolygon(QPolygonF({{3.5, 3.5}, {9.5, 8}, {3.5, 12.5}}));
        painter.drawLine(QLineF(12.5, 3, 12.5, 13));
        break;
    case Symbol::Lamp:
        painter.drawPolygon(QPolygonF({{5.5, 2}, {10.5, 2}, {13, 8}, {3, 8}}));
        painter.drawLines(QList<QLineF>{{8, 8, 8, 14}, {5, 14, 11, 14}});
        break;
    case Symbol::Fit:
        painter.translate(8, 8);
        for (int corner = 0; corner < 4; ++corner) {
            painter.drawPolyline(QPolygonF({{2.5, 5.5}, {5.5, 5.5}, {5.5, 2.5}}));
            painter.rotate(90);
        }
        break;
    case Symbol::Close:
        painter.drawLines(QList<QLineF>{{4, 4, 12, 12}, {12, 4, 4, 12}});
        break;
    case Symbol::Program:
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(0xe8cb9c));
        painter.drawRoundedRect(QRectF(0, 0, 16, 16), 3, 3);
        painter.setPen(roundPen(dietInk(0), 1.8));
        painter.drawPolyline(QPolygonF({{3, 13}, {4.5, 3.5}, {8, 8}, {12.5, 3}, {12, 13}}));
        break;
    }
}

} // namespace

QIcon iconOf(Symbol symbol) {
    QIcon icon;
    for (const int size : {16, 24, 32, 48, 64}) {
        QPixmap pixmap(size, size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(size / 16.0, size / 16.0);
        paintSymbol(painter, symbol);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

} // namespace morpheme
