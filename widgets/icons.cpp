#include "widgets/icons.h"

#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

#include <QGuiApplication>
#include <QIconEngine>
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
    case Symbol::Look:
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(QPointF(6.5, 6.5), 4.2, 4.2);
        painter.drawLine(QLineF(9.8, 9.8, 14, 14));
        break;
    case Symbol::Select:
        painter.drawPolygon(
            QPolygonF({{4, 2}, {12, 9}, {8.2, 9.4}, {10, 13.6}, {9.2, 14}, {7.2, 9.8}, {4, 12.4}}));
        break;
    case Symbol::Move:
        painter.translate(8, 8);
        for (int arm = 0; arm < 4; ++arm) {
            painter.drawLine(QLineF(0, 0, 6, 0));
            painter.drawPolyline(QPolygonF({{4.6, -1.8}, {6.5, 0}, {4.6, 1.8}}));
            painter.rotate(90);
        }
        break;
    case Symbol::Stroke:
    case Symbol::Brace:
        painter.drawEllipse(QPointF(3.5, 12.5), 1.5, 1.5);
        painter.drawEllipse(QPointF(12.5, 3.5), 1.5, 1.5);
        painter.setPen(symbol == Symbol::Stroke ? roundPen(ink, 2.8) : QPen(ink, 1, Qt::DotLine));
        painter.drawLine(QLineF(3.5, 12.5, 12.5, 3.5));
        break;
    case Symbol::Erase:
        painter.drawPolygon(QPolygonF({{6, 6}, {9.5, 2.5}, {14, 7}, {10.5, 10.5}}));
        painter.drawPolyline(QPolygonF({{6, 6}, {2, 10}, {5.5, 13.5}, {7.5, 13.5}, {10.5, 10.5}}));
        break;
    case Symbol::Pin:
        painter.drawEllipse(QPointF(8, 4), 1.6, 1.6);
        painter.drawPolyline(QPolygonF({{4, 12}, {8, 4}, {12, 12}}));
        painter.drawLine(QLineF(2, 12.5, 14, 12.5));
        break;
    case Symbol::Nudge:
        painter.drawEllipse(QPointF(10.5, 5.5), 1.5, 1.5);
        painter.drawLine(QLineF(8, 8, 10.5, 5.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(QPointF(8, 8), 6, 6);
        break;
    case Symbol::Join:
        painter.drawLines(QList<QLineF>{{2.5, 2.5, 13.5, 13.5}, {13.5, 2.5, 2.5, 13.5}});
        painter.drawEllipse(QPointF(8, 8), 2, 2);
        break;
    case Symbol::Pull:
        painter.drawEllipse(QPointF(3, 8), 1.5, 1.5);
        painter.drawLines(QList<QLineF>{{3, 8, 14, 8}, {10.5, 4.5, 14, 8}, {10.5, 11.5, 14, 8}});
        break;
    case Symbol::Copy:
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF(5.5, 5.5, 8, 8), 1, 1);
        painter.drawPolyline(QPolygonF({{2.5, 10}, {2.5, 2.5}, {10, 2.5}}));
        break;
    case Symbol::Feed:
        painter.drawChord(QRectF(2, 3, 12, 10), 180 * 16, 180 * 16);
        painter.drawLines(QList<QLineF>{{5, 3.5, 5, 5}, {8, 2, 8, 5}, {11, 3.5, 11, 5}});
        break;
    case Symbol::Path:
        painter.drawEllipse(QPointF(3, 13), 1.2, 1.2);
        painter.drawPolyline(QPolygonF({{3, 13}, {4, 7}, {9, 10}, {13, 3}}));
        painter.drawPolyline(QPolygonF({{9.6, 4}, {13, 3}, {13.8, 6.4}}));
        break;
    case Symbol::Add:
        painter.drawLines(QList<QLineF>{{8, 3, 8, 13}, {3, 8, 13, 8}});
        break;
    case Symbol::More:
        for (const double x : {3.5, 8.0, 12.5}) {
            painter.drawEllipse(QPointF(x, 8), 0.6, 0.6);
        }
        break;
    case Symbol::Enlarge:
        painter.drawLines(QList<QLineF>{
            {3, 13, 13, 3}, {8.5, 3, 13, 3}, {13, 3, 13, 7.5}, {3, 8.5, 3, 13}, {3, 13, 7.5, 13}});
        break;
    case Symbol::Shrink:
        painter.drawLines(QList<QLineF>{{2, 14, 6.5, 9.5},
                                        {2.5, 9.5, 6.5, 9.5},
                                        {6.5, 9.5, 6.5, 13.5},
                                        {14, 2, 9.5, 6.5},
                                        {9.5, 2.5, 9.5, 6.5},
                                        {9.5, 6.5, 13.5, 6.5}});
        break;
    case Symbol::FastForward:
        painter.drawPolygon(QPolygonF({{2.5, 4}, {7.5, 8}, {2.5, 12}}));
        painter.drawPolygon(QPolygonF({{8.5, 4}, {13.5, 8}, {8.5, 12}}));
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

/// Draws afresh at each size, scale and theme.
class DrawnIcon final : public QIconEngine {
public:
    explicit DrawnIcon(IconDrawing drawing) : drawing_(std::move(drawing)) {}

    QIconEngine* clone() const override { return new DrawnIcon(drawing_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
               QIcon::State /*state*/) override {
        const ScopedPainterPose placed(*painter);
        painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter->setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
        fit(*painter, {{}, {16, 16}}, rect);
        drawing_(*painter);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap pixmap(size);
        if (pixmap.isNull()) {
            return pixmap;
        }
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        painter.end();
        return pixmap;
    }

private:
    IconDrawing drawing_;
};

} // namespace

QIcon drawnIcon(IconDrawing drawing) {
    return QIcon(new DrawnIcon(std::move(drawing)));
}

QIcon iconOf(Symbol symbol) {
    return drawnIcon([symbol](QPainter& painter) { paintSymbol(painter, symbol); });
}

} // namespace morpheme
