#pragma once

#include "tests/app/window_driver.h"

namespace morpheme {

/// Words, the timeline, files and autosaves.
class WindowTest : public WindowDriver {
    Q_OBJECT

private slots:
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
};

} // namespace morpheme
