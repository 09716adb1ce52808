#pragma once

#include "tests/app/window_driver.h"
#include "widgets/charts/plot_data.h"

class QAbstractButton;

namespace morpheme {

/// The Genetics bench's forms, replicates, freezer and lessons.
class GeneticsTest : public WindowDriver {
    Q_OBJECT

private slots:
    void aNewUserFollowsALethal_data();
    void aNewUserFollowsALethal();
    void genesAndRegionsAreEditedWithUndo();
    void theFreezerOutlivesTheDeskAndHoldsAContest();
    void theFreezerShiftsTime();
    void aLessonRunsAndGivesAWorksheet();
    void aReplicateCanBeWatched();
    void aThawSaysWhoLacksItsLoci();

private:
    void openBench(const Scenario& scenario);
    /// By clicks on it and in its menu, or else by Tab, Space and the arrow keys.
    void use(bool mouse, QAbstractButton* button, const QString& menuItem = {});
    void showForm(const QString& tab);
    void setCell(const QString& table, int row, int column, const QString& text);
    const PlotData& firstChart() const;
};

} // namespace morpheme
