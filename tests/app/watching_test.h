#pragma once

#include "tests/app/window_driver.h"

namespace morpheme {

/// Charts, the inspector, the family tree, pictures, sound and the tour.
class WatchingTest : public WindowDriver {
    Q_OBJECT

private slots:
    void aLineOfNewsLeadsToItsMoment();
    void chartsShowTheRunAndMarkItsEvents();
    void aTypoIsLetLooseChartedAndUndone();
    void aChartZoomsAndIsExported();
    static void aChartDrawsNoMorePointsAfterHours();
    void theInspectorNamesParentsAndLinksToTheRule();
    void anAncestorIsReleasedAndRaced();
    void eachOverlayAndColouringChangesThePicture();
    void theGalleryOpensADeskAndTheTourStaysClosed();
    void aDeskOfTheGalleryStartsWithMyWord();
    void withNoSoundDeviceTheDeskRunsOn();
    void theMainJobIsDoneFromTheKeyboardAlone();
    void everyControlHasAName();

private:
    /// A busy desk, paused, that was flooded at half its age.
    void openAged(Tick age);
    /// Answers the file dialog, and returns what is written.
    std::string saved(const std::string& name);
};

} // namespace morpheme
