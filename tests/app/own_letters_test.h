#pragma once

#include "tests/app/window_driver.h"

namespace morpheme {

/// Tracing, the library, and letters that leave as type.
class OwnLettersTest : public WindowDriver {
    Q_OBJECT

private slots:
    void aTypedNameIsTracedAndTheSaveHasItsLetters();
    void aDrawnHeartIsThereOnAnotherDay();
    void workOnAFriendsHeartSparesOnesOwn();
    void aFriendsCreatureBringsItsLetters();
    void aMindAndACreatureAreKeptForAnotherDesk();
    void crossedStrokesAreJoined();
    void theEvolvedLettersLeaveAsAFont();

private:
    void drawHeart();
    void keepFirstOffer(const QString& button);
};

} // namespace morpheme
