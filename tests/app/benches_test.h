#pragma once

#include "tests/app/window_driver.h"

namespace morpheme {

/// The Grammar, Tank and Spotlights benches.
class BenchesTest : public WindowDriver {
    Q_OBJECT

private slots:
    void aGrammarIsBuiltAsItIsTypedAndItsFaultsAreMarked();
    void evolutionIsPausedResumedAndLeft();
    void aPathIsDrawnAndFollowed();
    void aCellOfTheShippedMapIsWatchedExportedAndBredFrom();
    void theNurseryMapsAWordAndReleasesACell();
    void theLightsAreDraggedApartAndSaved();

private:
    QString caption() const;
    int filledCells() const;
    void pickCell(int cell) const;
};

} // namespace morpheme
