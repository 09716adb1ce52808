#pragma once

#include "widgets/family_tree_layout.h"

#include <QAbstractScrollArea>

namespace morpheme {

/// A family tree along the time axis, a row for each branch.
class FamilyTreeView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit FamilyTreeView(QWidget* parent = nullptr);

    /// The same species or word stays picked, if it is still there.
    void showTree(Tree tree, Tick now, bool bySpecies);
    const Tree& tree() const { return tree_; }
    int current() const { return current_; }
    /// Of the whole tree, however far it is scrolled.
    QSize wholeSize() const;
    void paintWhole(QPainter& painter) const;

signals:
    void picked();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    int rowHeight() const { return fontMetrics().height() + 3; }
    /// From `scrolled` pixels down. `marked` is the row to mark, or -1.
    void paintTree(QPainter& painter, QSize size, int scrolled, int marked) const;
    void pick(int row);
    void fitScrollBar();

    Tree tree_;
    Tick now_ = 1;
    int current_ = 0;
};

} // namespace morpheme
