#pragma once

#include "core/runtime/frame.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace morpheme {

/// A slider over all of the run that there has been, in seconds.
class Timeline : public QWidget {
    Q_OBJECT

public:
    explicit Timeline(QWidget* parent = nullptr);

    void showFrame(const Frame& frame);

signals:
    void sought(morpheme::Tick tick);

private:
    QSlider* slider_;
    QLabel* clock_;
};

} // namespace morpheme
