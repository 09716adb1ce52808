#pragma once

#include "tests/app/window_driver.h"

namespace morpheme {

/// The first screen, Present, moments, before and after, and pictures.
class ShowingTest : public WindowDriver {
    Q_OBJECT

private slots:
    void theFirstScreenIsMostlyDeskAndRemembersWhatWasOpened();
    void aDeskOpensWithTheColoursAndChartOfItsCaption();
    void presentShowsTheDeskAndEscEndsIt();
    void theNextBirthIsFoundAndWatchingChangesNoHash();
    void theDeskPausesAtChosenNews();
    void foundersAgainstThemselvesHaveNotChangedAndDoNotWin();
    void aPausedDeskGivesAPictureAndAClipThatMoves();
    void aWordIsExportedBeforeItHasLanded();
    void textGrowsAndOldStepsLoseTheirNamesInAnotherLanguage();

private:
    int controlsInSight() const;
    QByteArray saved(const std::string& name);
};

} // namespace morpheme
