#pragma once

#include "app/benches/bench.h"
#include "core/gait/gait_playback.h"
#include "core/runtime/gait_training_job.h"
#include "core/runtime/session.h"
#include "editors/desk/furniture_editor.h"
#include "editors/desk_document.h"

#include <QWidget>

#include <deque>

class QLabel;
class QSplitter;
class QTabWidget;

namespace morpheme {

class Banner;
class DeskChartTabs;
class DeskControls;
class DeskView;
class Inspector;
class TrainingPreviewCard;
class SoundControls;
class StoryCard;
class NewsFeed;
class Timeline;
class Tour;
class ToolBox;
class WordBox;

/// The desk with all that surrounds it, wired to a session.
class DeskBench : public Bench {
    Q_OBJECT

public:
    explicit DeskBench(DeskDocument& document);

    bool showsDesk() const override { return true; }
    DeskControls& controls() { return *controls_; }

    /// Puts as many as the word box says in the middle of the view.
    void release(const Specimen& specimen);

    void saveLayout() const;
    /// Leaves only the word box and the desk.
    void setBare(bool bare);
    void startTour();

signals:
    void ruleWanted(int mind, int rule);
    void drawingWanted(char32_t letter);
    void gaitWanted(const morpheme::Specimen& specimen);
    void raced(const std::vector<morpheme::Walker>& walkers);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* sidePanel();
    void layOutParts();
    void addViewActions();
    void connectViews();
    void connectTour();
    void connectStory();
    void startAgain();
    void teachNext();
    void askForTypo();
    /// As in StoryLink.
    void followLink(const QString& target);
    void showFrame(const FramePtr& frame);
    void showStatus();
    void reportExtinction(const Frame& frame);

    DeskDocument& document_;
    Session& session_;
    FurnitureEditor furniture_;
    GaitTrainingJob training_;
    WordBox* wordBox_;
    DeskView* view_;
    TrainingPreviewCard* card_;
    DeskControls* controls_;
    ToolBox* tools_;
    Inspector* inspector_;
    Timeline* timeline_;
    NewsFeed* news_ = nullptr;
    DeskChartTabs* charts_;
    Banner* banner_;
    QLabel* status_;
    QLabel* hint_;
    SoundControls* sound_ = nullptr;
    Tour* tour_ = nullptr;
    StoryCard* story_ = nullptr;
    QTabWidget* side_ = nullptr;
    std::deque<Word> toTeach_; ///< the first is learning now
    std::array<QSplitter*, 2> splitters_{};
    std::uint64_t wordsTaught_ = 0;
    bool diedOut_ = false;
    QMetaObject::Connection restarted_;
    CreatureTest litSpecies_;  ///< that is picked in the inspector
    QString extinctionReport_; ///< on the banner until the desk has life again
};

} // namespace morpheme
