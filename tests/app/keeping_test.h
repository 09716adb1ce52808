#pragma once

#include "tests/app/window_driver.h"

namespace morpheme {

/// Nothing that was typed or drawn goes without a question.
class KeepingTest : public WindowDriver {
    Q_OBJECT

private slots:
    void aRulesTextWithABadLineIsSavedAndAskedAbout();
    void aLetterInPiecesIsSavedAndAskedAbout();
    void aRefusedOrHalfTypedEntryIsSaved();
    void lettersAndRulesOutliveARewindAForkAndASave();
    void rewoundSettingsCanBeBroughtBack();
    void aReleasedSaveKeepsTheLettersOfItsFuture();
    void anExportedScenarioHasTheWordsThatWereTyped();
    void startingAgainAsksAndLeavesOnlyStepsThatWork();
    void saveAndUndoActOnTheBenchInView();
    void ownTextIsNotReplacedWithoutAQuestion();
    void aSearchIsNotDroppedWithoutAQuestion();
    void openingRulesOrLettersAsksBeforeReplacingOwn();
    void aSignalLeavesAnAutosave();
    void aNameThatIsNotUtf8OpensAndSaves();

private:
    void expectQuestionOnQuitting();
    void saveAndReopen();
    void rewind();
    QString textOf(const QString& name) const;
};

} // namespace morpheme
