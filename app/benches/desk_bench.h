#pragma once

#include "app/benches/bench.h"
#include "core/gait/gait_playback.h"
#include "core/runtime/gait_training_job.h"
#include "core/runtime/session.h"
#include "editors/desk/before_and_after_panel.h"
#include "editors/desk/furniture_editor.h"
#include "editors/desk_document.h"

#include <QWidget>

#include <deque>

class QBoxLayout;
class QLabel;
class QSplitter;
class QStackedWidget;

namespace morpheme {

class Banner;
class DeskChartTabs;
class DeskControls;
class DeskFooter;
class DeskView;
class Inspector;
class TrainingPreviewCard;
class SoundControls;
class StoryCard;
class NewsFeed;
class Presentation;
class Tour;
class ToolBox;
class WatchMenu;
class WordBox;

/// The desk with all that surrounds it, wired to a session.
class DeskBench : public Bench {
    Q_OBJECT

public:
    DeskBench(DeskDocument& document, FounderContest& contest);

    bool showsDesk() const override { return true; }
    DeskControls& controls() { return *controls_; }
    QAction* startingAgain() const { return again_; }
    /// The word that is learning to walk, and has yet to land; empty for none.
    Word wordOnItsWay() const { return toTeach_.empty() ? Word() : toTeach_.back(); }

    /// Puts as many as the word box says in the middle of the view.
    void release(const Specimen& specimen);

    void saveLayout() const;
    /// Leaves only the word box and the desk.
    void setBare(bool bare);
    void stopPresenting();
    void startTour();

signals:
    void ruleWanted(int mind, int rule);
    void drawingWanted(char32_t letter);
    void gaitWanted(const morpheme::Specimen& specimen);
    void raced(const std::vector<morpheme::Walker>& walkers);
    void presenting(bool on);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* sidePanel();
    void fillDrawer(FounderContest& contest);
    void layOutParts();
    void addViewActions();
    void connectViews();
    void connectWatching();
    void showParts();
    void present(bool on);
    void showHint(const QString& hint);
    void openAsCaptioned(const Scenario& scenario);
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
    DeskFooter* footer_;
    NewsFeed* news_;
    DeskChartTabs* charts_;
    Banner* banner_;
    QLabel* status_;
    QLabel* hint_;
    SoundControls* sound_ = nullptr;
    Tour* tour_ = nullptr;
    StoryCard* story_ = nullptr;
    WatchMenu* watch_;
    Presentation* presentation_;
    QStackedWidget* pages_;
    QWidget* toolStrip_ = nullptr;
    QBoxLayout* stage_ = nullptr; ///< of the tools and the view
    QAction* again_ = nullptr;
    bool bare_ = false;
    QList<QWidget*> putAway_; ///< the cards on the view, while it is presented
    std::optional<std::pair<std::string, OpeningView>> opened_; ///< with the desk's name
    std::deque<Word> toTeach_;                                  ///< the first is learning now
    std::array<QSplitter*, 2> splitters_{};
    std::uint64_t wordsTaught_ = 0;
    bool diedOut_ = false;
    QMetaObject::Connection restarted_;
    CreatureTest litSpecies_;  ///< that is picked in the inspector
    QString extinctionReport_; ///< on the banner until the desk has life again
};

} // namespace morpheme
