#pragma once

#include "core/mind/rules.h"

#include <QWidget>

namespace morpheme {

/// The membership curves of one input, with a handle at each corner. Space moves on to the next
/// handle of the current term, and Left and Right move it.
class TermCurves : public QWidget {
    Q_OBJECT

public:
    explicit TermCurves(QWidget* parent = nullptr);

    void showTerms(std::vector<Term> terms, int current);
    /// The input's present value, as a line.
    void showValue(float value);
    QPointF placeOf(int term, int corner) const;

signals:
    void picked(int term);
    void moved(int corner, float value, bool continued);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF area() const;
    void moveTo(double value, bool continued);

    std::vector<Term> terms_;
    int current_ = 0;
    int corner_ = 0;
    float value_ = 0;
    bool holding_ = false;
    bool dragged_ = false;
};

/// Axes from 0 to 1 round a rectangle.
void paintUnitAxes(QPainter& painter, const QRectF& area, const QColor& text);
/// What those axes leave of a widget.
QRectF withinUnitAxes(const QWidget& widget);

} // namespace morpheme
