#pragma once

#include "app/main_window.h"
#include "tests/support/inputs.h"

namespace morpheme {

/// Drives the real window with key, mouse and drop events.
class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void init();
    void cleanup();

    void typingStormPutsAWalkingStormOnTheDesk();
    void aBadWordStaysWithItsReason();
    void pauseStepAndPick();
    void theWindowAgreesWithARunWithoutIt();
    void rewindingAndForkingKeepsTheOldFutureOnTheCharts();
    void extinctionPausesAndOffersToRewind();
    void aRefusedFileLeavesTheWorldUntouched();
    void aCreatureGoesFromOneDeskToAnother();
    void unsavedChangesAreAskedAbout();
    void aFailedSaveKeepsTheWindowOpen();
    void aCrashIsRecoveredFrom();
    void aDamagedAutosaveDoesNotStopTheStart();

private:
    void open(const Scenario& scenario);
    void type(const QString& word);
    void pause();
    void drop(const std::string& path);
    void click(const QString& label);
    static void chooseFile(const std::string& path);
    std::uint64_t savedHash();
    QString banner(const QString& name = "messages") const;
    const Frame& frame() const { return *window_->document().session().frame(); }

    std::unique_ptr<Scratch> scratch_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace morpheme
