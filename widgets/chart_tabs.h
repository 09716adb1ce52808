#pragma once

#include "core/runtime/frame.h"

#include <QTabWidget>

namespace morpheme {

/// The desk's charts: population, genes, needs and deaths.
class ChartTabs : public QTabWidget {
    Q_OBJECT

public:
    explicit ChartTabs(QWidget* parent = nullptr);

    void showFrame(const FramePtr& frame);
};

} // namespace morpheme
