#pragma once

#include "tests/app/window_driver.h"
#include "widgets/genetics/chart_pane.h"

namespace morpheme {

/// What the Genetics bench's charts show, and how they and the desk point at each other.
class GeneticChartsTest : public WindowDriver {
    Q_OBJECT

private slots:
    void everyViewIsDrawnAndExported();
    void anExportIsAsOnScreenAndClean();
    void theChartsAgreeWithThePedigree();
    void theFilterAndTheClockChangeTheLines();
    void legendsSwitchAndPicksLightTheDesk();
    void aChartFillsTheScreen();
    void watchingChangesNoHash();

private:
    /// A saved world with loci, regions and a typed word. Returns its run.
    Run openAged();
    ChartPane& pane() const;
    const PlotData& show(const QString& view) const;
};

} // namespace morpheme
