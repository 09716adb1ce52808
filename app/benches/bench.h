#pragma once

#include <QVariant>
#include <QWidget>

class QMenu;
class QUndoStack;

namespace morpheme {

/// One page of the window.
class Bench : public QWidget {
    Q_OBJECT

public:
    /// They are in the menu bar, and their shortcuts work, while this bench is showing.
    const QList<QMenu*>& menus() const { return menus_; }

    /// What Undo acts on while this bench is showing.
    QUndoStack* undoStack() const { return undoStack_; }
    void setUndoStack(QUndoStack& stack) { undoStack_ = &stack; }

    /// Whether the running desk is in view, so that edits reach it at once.
    virtual bool showsDesk() const { return false; }
    /// What it has in view, for the bench that replaces it in another language or theme.
    virtual QVariantList view() const { return {}; }
    virtual void showView(const QVariantList& /*view*/) {}
    /// Its page in docs, at which F1 opens the manual.
    const QString& manualPage() const { return manualPage_; }
    void setManualPage(const QString& page) { manualPage_ = page; }

protected:
    QMenu* addMenu(QMenu* menu) { return menus_.emplace_back(menu); }

private:
    QList<QMenu*> menus_;
    QUndoStack* undoStack_ = nullptr;
    QString manualPage_ = "window.md";
};

} // namespace morpheme
