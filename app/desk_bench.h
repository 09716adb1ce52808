#pragma once

#include "core/runtime/hatchery.h"
#include "core/runtime/session.h"

#include <QWidget>

class QLabel;
class QSplitter;

namespace morpheme {

class Banner;
class ChartTabs;
class DeskControls;
class DeskView;
class Inspector;
class LessonCard;
class Timeline;
class WordBox;

/// The desk with all that surrounds it, wired to a session.
class DeskBench : public QWidget {
    Q_OBJECT

public:
    explicit DeskBench(Session& session, QWidget* parent = nullptr);

    DeskControls& controls() { return *controls_; }
    Banner& banner() { return *banner_; }

    /// Puts as many as the word box says in the middle of the view.
    void release(const Specimen& specimen);

    /// Shown beside the controls; empty for none.
    void setTask(const QString& task);

    void saveLayout() const;

private:
    void layOutParts();
    void hatch(const Word& word);
    void showFrame(const FramePtr& frame);
    void showStatus();
    void mourn(const Frame& frame);

    Session& session_;
    Hatchery hatchery_;
    WordBox* wordBox_;
    DeskView* view_;
    LessonCard* card_;
    DeskControls* controls_;
    Inspector* inspector_;
    Timeline* timeline_;
    ChartTabs* charts_;
    Banner* banner_;
    QLabel* status_;
    std::array<QSplitter*, 2> splitters_{};
    QString task_;
    int run_ = 0;
    std::uint64_t hatched_ = 0;
    bool diedOut_ = false;
    QString epitaph_; ///< on the banner until the desk has life again
};

} // namespace morpheme
