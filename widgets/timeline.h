#pragma once

#include "core/runtime/frame.h"

#include <QWidget>

class QLabel;

namespace morpheme {

class MarkedSlider;

/// A slider over all of the run that there has been, in seconds, with a mark for each event.
class Timeline : public QWidget {
    Q_OBJECT

public:
    explicit Timeline(QWidget* parent = nullptr);

    void showFrame(const Frame& frame);

signals:
    void sought(morpheme::Tick tick);

private:
    MarkedSlider* slider_;
    std::shared_ptr<const HistorySnapshot> marked_;
    QLabel* clock_;
};

} // namespace morpheme
