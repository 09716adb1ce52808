#pragma once

#include "app/benches/bench.h"
#include "editors/design_document.h"

class QLabel;
class QStackedWidget;
class QTabBar;
class QToolButton;
class QUndoGroup;

namespace morpheme {

/// The row of benches, and the one that is showing. Edits reach the desk at once from a bench
/// that shows it, and by Apply from the others.
class BenchSwitcher : public QWidget {
    Q_OBJECT

public:
    /// `notices` go between the row and the bench.
    BenchSwitcher(DesignDocument& design, std::initializer_list<QWidget*> notices);

    void add(Bench* bench, const QString& name, const char* keys);
    /// It waits under More until it is opened, and then has a tab, at later starts too.
    void addOuter(Bench* bench, const QString& name, const char* keys);
    /// Puts the outer benches back under More.
    void putAwayOuter();
    /// Leaves only the bench.
    void setBare(bool bare);
    void open(Bench* bench);
    /// With undo, redo and apply.
    QMenu* editMenu() const { return edit_; }
    QMenu* benchMenu() const { return benches_; }
    Bench* current() const;
    QList<Bench*> benches() const { return added_; }
    /// Of the bench that has this menu; empty if none does.
    QString benchNameOf(QMenu* menu) const;
    /// What is being waited for; empty for nothing.
    void setTask(const QString& task);

signals:
    void switched();
    void refused(const QString& cause);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showBench(int index);
    void showOuterTabs();
    void showApplied();
    void listRewound();

    DesignDocument& design_;
    QTabBar* tabs_;
    QStackedWidget* stack_;
    QList<Bench*> added_;
    QLabel* task_;
    QMenu* edit_;
    QMenu* benches_;
    QUndoGroup* undoGroup_;
    QLabel* heldBack_;
    QWidget* top_ = nullptr;
    QMenu* more_ = nullptr;
    QToolButton* moreButton_ = nullptr;
    std::map<int, QAction*> outer_; ///< by tab
    QMenu* rewound_ = nullptr;
    QAction* apply_ = nullptr;
    QToolButton* applyButton_ = nullptr;
};

} // namespace morpheme
