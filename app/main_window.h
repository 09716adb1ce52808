#pragma once

#include "app/appearance.h"
#include "app/bench_opener.h"
#include "editors/autosaver.h"
#include "editors/desk/before_and_after_panel.h"
#include "editors/experiments/experiment_document.h"
#include "editors/experiments/sweep_job.h"
#include "editors/gait/gait_map_page.h"
#include "editors/genetics/genetics_document.h"
#include "editors/rules/mind_race_job.h"
#include "editors/rules/rule_worth_job.h"

#include <QMainWindow>

namespace morpheme {

class Banner;
class FileBench;
class FileMenu;
class SearchDocument;
class SpotlightsDocument;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Opens `source`, a file or a shipped scenario's name, or else the default desk. The folders
    /// of the freezer and the library lie beside that of the autosaves.
    MainWindow(const QString& source, const QString& autosaveFolder);
    ~MainWindow() override;

    DeskDocument& document() { return document_; }
    Autosaver& autosaver() { return autosaver_; }

    /// For a signal, which leaves no time for questions: the next start offers what is unsaved.
    void quitWithoutAsking();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void build();
    void rebuild();
    void showLibrary();
    void offerLettersOf(const Specimen& creature);
    void remindOfLesson();
    void fillScreen(bool on);
    void forgetStepNames();
    void saveLayout() const;
    void addMenus();
    void addHelpMenu();
    void watchDocument();
    void addBenches();
    void addFileBench(FileBench* bench, const QString& name, const char* keys);
    void tellWhatIsLeftOut(bool letters, bool rules);
    /// Asks about each bench from this one on, and then about the desk.
    void leaveFrom(int bench);
    void announce(const DesignDocument::Fork& fork);
    void watchAutosaves();
    void makeSureOfADesk();
    void showTitle();

    Appearance appearance_;
    DeskDocument document_;
    Autosaver autosaver_;
    QUndoStack experimentSteps_;
    QUndoStack grammarSteps_;
    QUndoStack tankSteps_;
    QUndoStack spotlightsSteps_;
    ExperimentDocument experiment_{experimentSteps_, document_.design()};
    SweepJob sweep_;
    GeneticsDocument genetics_;
    MindRaceJob mindRace_{document_.design(), document_.session()};
    RuleWorthJob ruleWorth_;
    RaceJob letterRace_{15};
    FounderContest founderContest_;
    GaitMapWork gaitMap_;
    std::unique_ptr<SearchDocument> grammar_;
    std::unique_ptr<SearchDocument> tank_;
    std::unique_ptr<SpotlightsDocument> spotlights_;
    Banner* recovery_;
    // These are made anew for another language or theme.
    Benches benches_;
    Banner* messages_ = nullptr;
    FileMenu* fileMenu_ = nullptr;

    BenchOpener opener_{document_, benches_};
    std::vector<std::function<void()>> whenThereIsADesk_;
    QString forkMessage_;
    Qt::WindowStates stateBefore_; ///< a bench filled the screen
    bool wasOnLessons_ = false;
    bool hasDesk_ = false;
    bool leaving_ = false;
};

} // namespace morpheme
