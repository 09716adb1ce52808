#pragma once

#include "widgets/genetics/chart_pane.h"

namespace morpheme {

/// One, two or four charts. It remembers what they showed.
class ChartGrid : public QWidget {
    Q_OBJECT

public:
    /// `sources` must outlive it.
    explicit ChartGrid(const ChartSources& sources);

    int count() const { return count_; }
    void setCount(int count);
    /// As many charts as there are keys.
    void showViews(const QStringList& keys);
    /// Has some chart in view show this, and returns it.
    ChartPane* bringUp(const QString& key);
    /// Has the charts of a locus show this one, and makes sure that its frequencies are among them.
    void follow(const QString& locus);
    /// As the user last had them, unless showViews() has been called since.
    void saveLayout() const;
    void restoreLayout();

    const std::array<ChartPane*, 4>& panes() const { return panes_; }
    /// The one that last had the keyboard, or else the first.
    ChartPane* current() const;
    /// It alone fills the grid; null for none.
    void enlarge(ChartPane* pane);
    ChartPane* enlarged() const { return enlarged_; }

    /// While the desk runs, one chart at a time is made again, so that no frame waits for four.
    void followDesk();
    void refresh();
    void reset();
    void dropPicks();

signals:
    void picked(const QString& name, const morpheme::CreatureTest& members);
    void countChanged();

private:
    void arrange();

    const ChartSources& sources_;
    std::array<ChartPane*, 4> panes_{};
    int count_ = 4;
    bool usersOwn_ = true;
    ChartPane* current_ = nullptr;
    ChartPane* enlarged_ = nullptr;
    QElapsedTimer sinceRefresh_;
};

} // namespace morpheme
