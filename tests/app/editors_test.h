#pragma once

#include "tests/app/window_driver.h"

namespace morpheme {

/// Letters, the nursery, rules and the desk's tools.
class EditorsTest : public WindowDriver {
    Q_OBJECT

private slots:
    void eventsAreMadeInTheFormHappenAndAreMarked();
    void aNewLetterIsDrawnBracedTypedAndWalks();
    void theCardFollowsNudgesAndStiffening();
    void lettersAreTriedAndTheVerdictSaysWhy();
    void thePreviewCanBeGrabbed();
    void aRuleChangedInTheFormChangesBehaviour();
    void rulesAreTypedAndFaultsAreNamed();
    void aDragIsOneStep();
    void aBuiltDeskIsSavedAndOpensTheSame();
    void creaturesAreCarriedClonedFedLedAndRemoved();
    void aBadSettingGetsItsReasonBesideTheField();
    void theDesignFollowsTheTimeline();
    void aMindIsGivenToFounders();
    void aTypedWordIsGivenAReadyMadeMind();
    void anEvolvedRuleIsAdoptedAndCommentedOn();
    void rulesAreMeasuredAndARaceIsWatched();
    void theNurseryTeachesRacesExportsAndReleases();
    void theNurserysMeanNeverPassesItsBest();
    void randomEditsAllUndoneGiveBackTheFirstDocument();

private:
    QPointF onDesk(Vec2 place) const;
    void dragOnDesk(Vec2 from, Vec2 to);
    void useTool(const char* key);
    void editAtRandom(Random& random);
};

} // namespace morpheme
