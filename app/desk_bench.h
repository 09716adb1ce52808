#pragma once

#include "app/bench.h"
#include "core/gait/heat.h"
#include "core/runtime/hatchery.h"
#include "core/runtime/session.h"
#include "editors/desk/furnishing.h"
#include "editors/desk_document.h"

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
class SoundControls;
class Timeline;
class Tour;
class ToolBox;
class WordBox;

/// The desk with all that surrounds it, wired to a session.
class DeskBench : public Bench {
    Q_OBJECT

public:
    explicit DeskBench(DeskDocument& document);

    DeskControls& controls() { return *controls_; }

    /// Puts as many as the word box says in the middle of the view.
    void release(const Specimen& specimen);

    void saveLayout() const;
    /// Leaves only the word box and the desk.
    void setBare(bool bare);
    void startTour();

signals:
    void ruleWanted(int mind, int rule);
    void raced(const std::vector<morpheme::Walker>& walkers);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* sidePanel();
    void layOutParts();
    void addViewActions();
    void connectViews();
    void hatch(const Word& word);
    void showFrame(const FramePtr& frame);
    void showStatus();
    void mourn(const Frame& frame);

    DeskDocument& document_;
    Session& session_;
    Furnishing furnishing_;
    Hatchery hatchery_;
    WordBox* wordBox_;
    DeskView* view_;
    LessonCard* card_;
    DeskControls* controls_;
    ToolBox* tools_;
    Inspector* inspector_;
    Timeline* timeline_;
    ChartTabs* charts_;
    Banner* banner_;
    QLabel* status_;
    QLabel* hint_;
    SoundControls* sound_ = nullptr;
    Tour* tour_ = nullptr;
    std::array<QSplitter*, 2> splitters_{};
    std::uint64_t hatched_ = 0;
    bool diedOut_ = false;
    QString epitaph_; ///< on the banner until the desk has life again
};

} // namespace morpheme
