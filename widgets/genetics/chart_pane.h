#pragma once

#include "widgets/charts/export_menu.h"
#include "widgets/charts/refresh_timer.h"
#include "widgets/genetics/chart_views.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace morpheme {

class FamilyTreeView;

/// One large chart, with the lists that choose what it shows.
class ChartPane : public QWidget {
    Q_OBJECT

public:
    /// `sources` must outlive it.
    explicit ChartPane(const ChartSources& sources);

    const ChartView& view() const;
    /// An unknown key changes nothing.
    void setView(const QString& key);
    /// Chooses this in its first list, now or at the next refresh that offers it.
    void choose(const QString& item);

    /// Whether the desk has moved on, and at least so long has passed.
    bool isDue(int milliseconds) const;
    void refresh();
    /// For another desk or subpopulation.
    void reset();
    void dropPick();
    void setEnlarged(bool enlarged);

    /// Null while it shows a tree, or what the desk lacks.
    Plot* plot() const;
    ExportMenu::Subject subject() const;
    ExportMenu* exportMenu() const { return exports_; }

signals:
    void picked(const QString& name, const morpheme::CreatureTest& members);
    void needed(morpheme::ChartNeed need, QWidget* button);
    void enlargeAsked();

protected:
    void focusInEvent(QFocusEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void showView();
    void offerOptions();
    ChartChoices choices() const;
    void showTree();
    void pickBranch();

    const ChartSources& sources_;
    std::vector<ChartView> views_ = chartViews();
    QComboBox* chooser_;
    std::array<QComboBox*, 2> options_{};
    QStackedWidget* pages_;
    Plot* plot_;
    FamilyTreeView* tree_;
    QWidget* lack_;
    QLabel* reason_;
    QPushButton* remedy_;
    ExportMenu* exports_;
    QAction* enlarge_;
    QString wanted_;
    RefreshTimer refreshing_;
};

} // namespace morpheme
