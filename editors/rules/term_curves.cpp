#include "editors/rules/term_curves.h"

#include "widgets/display_names.h"
#include "widgets/gauges.h"
#include "widgets/painting/qt_conversions.h"

#include <QLocale>
#include <QMouseEvent>

namespace morpheme {

void paintUnitAxes(QPainter& painter, const QRectF& area, const QColor& text) {
    const double line = painter.fontMetrics().height();
    painter.setBrush(Qt::NoBrush);
    painter.setPen(faded(text, 0.35F));
    painter.drawRect(area);
    painter.setPen(text);
    for (const double share : {0.0, 0.5, 1.0}) {
        const QString label = QLocale().toString(share);
        painter.drawText(
            QRectF(area.left() + share * area.width() - 20, area.bottom() + 4, 40, line),
            Qt::AlignCenter, label);
        painter.drawText(
            QRectF(area.left() - 47, area.bottom() - share * area.height() - line / 2, 40, line),
            Qt::AlignRight, label);
    }
}

QRectF withinUnitAxes(const QWidget& widget) {
    const QFontMetrics metrics = widget.fontMetrics();
    return QRectF(widget.rect())
        .adjusted(metrics.horizontalAdvance("0.5") + 9.5, 8.5, -9.5, -metrics.height() - 5.5);
}

TermCurves::TermCurves(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Membership curves"));
    setToolTip(
        tr("Drag a handle, or press Space for the next handle and move it with the arrow keys."));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(220, 120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void TermCurves::showTerms(std::vector<Term> terms, int current) {
    terms_ = std::move(terms);
    current_ = current;
    update();
}

void TermCurves::showValue(float value) {
    if (std::exchange(value_, value) != value) {
        update();
    }
}

QRectF TermCurves::area() const {
    return withinUnitAxes(*this).adjusted(0, fontMetrics().height(), 0, 0);
}

QPointF TermCurves::placeOf(int term, int corner) const {
    return {area().left() + terms_[term].corners[corner] * area().width(),
            corner % 3 == 0 ? area().bottom() : area().top()};
}

void TermCurves::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor text = palette().color(QPalette::Text);
    painter.fillRect(area(), palette().base());
    paintUnitAxes(painter, area(), text);
    const int count = static_cast<int>(terms_.size());
    for (int step = 1; step <= count; ++step) {
        const int term = (current_ + step) % count; // the current one last, on top
        const QColor colour = seriesColour(term);
        const QPolygonF curve(
            {placeOf(term, 0), placeOf(term, 1), placeOf(term, 2), placeOf(term, 3)});
        painter.setPen(Qt::NoPen);
        painter.setBrush(faded(colour, term == current_ ? 0.22F : 0));
        painter.drawPolygon(curve);
        painter.setPen(QPen(colour, term == current_ ? 2.5 : 1.4));
        painter.drawPolyline(curve);
        for (int corner = 0; corner < curve.size(); ++corner) {
            const double radius = term == current_ ? 5 : 3;
            painter.setBrush(term == current_ && corner == corner_ && hasFocus()
                                 ? colour
                                 : palette().base().color());
            painter.drawEllipse(curve[corner], radius, radius);
        }
    }
    double x = area().left();
    for (int term = 0; term < count; ++term) {
        const QString name = translated(terms_[term].name);
        painter.fillRect(QRectF(x, fontMetrics().height() / 2.0 - 2, 8, 4), seriesColour(term));
        painter.setPen(text);
        painter.drawText(QPointF(x + 11, fontMetrics().ascent()), name);
        x += fontMetrics().horizontalAdvance(name) + 20;
    }
    painter.setPen(QPen(text, 1, Qt::DashLine));
    const double now = area().left() + value_ * area().width();
    painter.drawLine(QLineF(now, area().top(), now, area().bottom()));
}

void TermCurves::mousePressEvent(QMouseEvent* event) {
    double least = 14;
    int nearest = -1;
    for (int term = 0; term < std::ssize(terms_); ++term) {
        for (int corner = 0; corner < 4; ++corner) {
            // Of handles that lie on one another, take the current term's that can move inward.
            const bool inward = terms_[term].corners[corner] > 0.5F ? corner < 2 : corner >= 2;
            const double away = QLineF(placeOf(term, corner), event->position()).length() -
                                (term == current_ ? 1 : 0) - (inward ? 0.1 : 0);
            if (away < least) {
                least = away;
                nearest = term;
                corner_ = corner;
            }
        }
    }
    holding_ = nearest >= 0;
    dragged_ = false;
    if (holding_) {
        emit picked(nearest);
    }
}

void TermCurves::mouseMoveEvent(QMouseEvent* event) {
    if (holding_) {
        moveTo((event->position().x() - area().left()) / area().width(), dragged_);
    }
}

void TermCurves::mouseReleaseEvent(QMouseEvent* /*event*/) {
    holding_ = false;
}

void TermCurves::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space) {
        corner_ = (corner_ + 1) % 4;
        update();
    } else if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        moveTo(terms_[current_].corners[corner_] + (event->key() == Qt::Key_Left ? -0.01 : 0.01),
               event->isAutoRepeat());
    } else {
        event->ignore();
    }
}

void TermCurves::moveTo(double value, bool continued) {
    const float rounded = saturate(static_cast<float>(std::round(100 * value) / 100));
    if (rounded != terms_[current_].corners[corner_]) {
        dragged_ = true;
        emit moved(corner_, rounded, continued);
    }
}

} // namespace morpheme
