#pragma once

#include "core/base/parameters.h"

#include <QWidget>

class QDoubleSpinBox;
class QSlider;

namespace morpheme {

/// A label, a slider and a number. A range that starts above 0 is spread by ratios.
class ValueSlider : public QWidget {
    Q_OBJECT

public:
    ValueSlider(const QString& label, Range range, const char* id = "");

    /// The number has room for so many digits, of which so many follow the point.
    void setDigits(int digits, int decimals);
    /// Emits nothing.
    void setValue(double value);
    double value() const;

signals:
    /// `continued` is set for all but the first change of a drag.
    void changed(float value, bool continued);

private:
    double valueAt(int position) const;
    int positionOf(double value) const;

    Range range_;
    QSlider* slider_;
    QDoubleSpinBox* number_;
    bool dragged_ = false;
};

} // namespace morpheme
