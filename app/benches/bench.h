#pragma once

#include <QWidget>

class QMenu;

namespace morpheme {

/// One page of the window.
class Bench : public QWidget {
    Q_OBJECT

public:
    /// They are in the menu bar, and their shortcuts work, while this bench is showing.
    const QList<QMenu*>& menus() const { return menus_; }

protected:
    QMenu* addMenu(QMenu* menu) { return menus_.emplace_back(menu); }

private:
    QList<QMenu*> menus_;
};

} // namespace morpheme
