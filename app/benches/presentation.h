#pragma once

#include "core/runtime/frame.h"

#include <QElapsedTimer>
#include <QWidget>

class QBoxLayout;
class QLabel;

namespace morpheme {

class DeskChartTabs;
class DeskView;
class Plot;

/// The desk for a projector: its caption, one chart, the commonest word, the latest news and a
/// clock.
class Presentation : public QWidget {
    Q_OBJECT

public:
    /// It shows the chart that is at the front of `charts`.
    explicit Presentation(DeskChartTabs& charts);

    /// Puts the bench's view in its place. Whoever takes that back calls `giveBack`.
    void borrow(DeskView& view);
    void giveBack(DeskView& view);
    void showFrame(const FramePtr& frame);

signals:
    void ended();

protected:
    /// Esc ends it, whatever else that key does.
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void sizeType();
    void showCommonestWord(const Frame& frame);

    QLabel* caption_;
    QLabel* clock_;
    QLabel* word_;
    QLabel* share_;
    QLabel* news_;
    Plot* plot_;
    QBoxLayout* stage_;
    DeskView* view_ = nullptr;
    FramePtr frame_;
    QElapsedTimer sinceShown_;
};

} // namespace morpheme
