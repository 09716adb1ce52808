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

    // keeping_creatures_test.cpp
    void aReleasedCreatureStartsAgainAsItWas();
    void aTypedWordTakesUpARedrawnLetter();
    void aCreatureTakesItsMindToAnotherDesk();
    void teachingOneMediumKeepsTheOthersGait();
    void aHandMadeGaitIsNotReplacedWithoutAQuestion();

    // keeping_futures_test.cpp
    void undoBringsBackTheFutureOfEveryKindOfFork();
    void aForkThatUndoMadeIsTakenBackByRedo();
    void savingARewoundDeskKeepsItsFuture();

    // keeping_results_test.cpp
    void aNameWithoutItsEndingReplacesNoFileUnasked();
    void aLessonIsKeptInItsWorldAndNowhereElse();
    void answersLeftInTheSettingsAreHandedOverOnce();
    void resultsOutliveAChangeOfLanguage();
    void aLongRunOfTheSpotlightsIsAskedAbout();

private:
    void expectQuestionOnQuitting();
    void saveAndReopen();
    void rewind();
    void openRewound(const Run& run, Tick tick);
    void seek(Tick tick);
    RunSnapshot snapshot();
    void openLesson();
    void moveAMuscle();
    QString textOf(const QString& name) const;
};

} // namespace morpheme
