#pragma once

#include "app/benches/bench.h"
#include "editors/genetics/genetics_document.h"
#include "widgets/genetics/chart_views.h"

#include <QElapsedTimer>

class QComboBox;
class QTabWidget;

namespace morpheme {

class ChartGrid;
class ChartPane;
class ContestForm;
class DeskControls;
class DeskOverview;
class FreezerPanel;
class LocusForm;
class RegionForm;
class SubpopulationBox;
class Timeline;

/// Large live charts of the running desk, with its genes and the freezer.
class GeneticsBench : public Bench {
    Q_OBJECT

public:
    GeneticsBench(DeskDocument& desk, GeneticsDocument& document, DeskControls& controls);
    ~GeneticsBench() override;

    bool showsDesk() const override { return true; }
    QVariantList view() const override;
    void showView(const QVariantList& view) override;
    void saveLayout() const;
    /// Brings back a chart that fills the screen.
    void shrink();
    /// Gives the desk what a chart lacks, or offers it in a menu under `button`.
    void supply(ChartNeed need, QWidget* button);
    ChartGrid& charts() { return *charts_; }

signals:
    /// Whether one chart is to fill the screen.
    void enlarged(bool enlarged);

protected:
    /// Not by a proxy, which would upset the order of Tab.
    void focusInEvent(QFocusEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void addRunActions();
    void addChartActions();
    QWidget* toolBar(DeskControls& controls);
    QWidget* sidePanel();
    void connectCharts();
    void connectResults();
    void showFrame(const FramePtr& frame);
    void light(const QString& name, const CreatureTest& members);
    void enlarge(ChartPane* pane);
    void runReplicates();
    void watchReplicate();

    DeskDocument& desk_;
    GeneticsDocument& document_;
    ChartSources sources_;
    QMenu* menu_;
    ChartGrid* charts_;
    DeskOverview* overview_;
    SubpopulationBox* subpopulation_;
    QComboBox* time_;
    QComboBox* count_;
    QTabWidget* forms_;
    LocusForm* loci_;
    RegionForm* regions_;
    FreezerPanel* freezer_;
    ContestForm* contest_;
    Timeline* timeline_;
    QElapsedTimer sinceTimeline_;
    QWidget* bar_ = nullptr;
    QWidget* side_ = nullptr;
    QWidget* forwardButton_ = nullptr;
    QAction* forward_ = nullptr;
    QAction* replicate_ = nullptr;
};

} // namespace morpheme
