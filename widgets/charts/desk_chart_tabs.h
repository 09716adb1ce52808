#pragma once

#include "core/runtime/frame.h"
#include "widgets/charts/refresh_timer.h"
#include "widgets/charts/shape_charts.h"

#include <QTabWidget>

class QComboBox;
class QMenu;

namespace morpheme {

class FamilyTreePanel;

/// The desk's charts, and its family tree. Only the one that shows costs anything.
class DeskChartTabs : public QTabWidget {
    Q_OBJECT

public:
    explicit DeskChartTabs(QWidget* parent = nullptr);

    void showFrame(const FramePtr& frame);
    QMenu* menu() const { return menu_; }
    FamilyTreePanel& familyTree() { return *tree_; }
    /// Brings the chart of a desk's opening view to the front.
    void open(const OpeningView& view);
    /// Null on a tab that has no chart.
    Plot* currentPlot() const;

signals:
    /// `bytes` may run on any thread.
    void exported(const QString& path, const std::function<std::string()>& bytes);
    /// Null for nobody.
    void picked(const morpheme::CreatureTest& members);
    /// The user has asked for a chart, so they should be in view.
    void wanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// `chart` makes a PlotData of some `Charts`.
    template <typename Charts = ShapeCharts>
    Plot* plotOf(auto chart);
    template <typename Charts = ShapeCharts>
    int addChart(const QString& title, const QList<QComboBox*>& boxes, auto chart);
    QComboBox* chooser(const QString& name, const QStringList& items, int usual) const;
    void addGeneCharts();
    void addLetterCharts();
    void addActions();
    void refresh();

    FramePtr frame_;
    RefreshTimer refreshing_;
    QMenu* menu_;
    FamilyTreePanel* tree_;
    int mindsTab_ = 0;
    /// For each opening chart, its tab and what is chosen in that tab's first list.
    std::map<OpeningView::Chart, std::pair<int, int>> openings_;
};

} // namespace morpheme
