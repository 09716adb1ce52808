#pragma once

#include "core/base/animation.h"
#include "editors/search_document.h"

#include <QTimer>
#include <QWidget>

class QListWidget;
class QMenu;
class QProgressBar;

namespace morpheme {

class Plot;

/// The search of a SearchDocument: its buttons, its fitness chart and a gallery of its best.
class SearchPanel : public QWidget {
    Q_OBJECT

public:
    /// Makes the animation of a file, on any thread.
    using Shoot = std::function<Animation(const std::string&)>;

    /// `starters` begin a search, and are switched off during one. Pause and Stop go into `menu`.
    SearchPanel(SearchDocument& searchDocument, QList<QAction*> starters, QMenu* menu,
                const QString& unit, Shoot shoot);

private:
    void showState();
    void showGallery();
    void paintPortraits();

    SearchDocument& searchDocument_;
    QList<QAction*> starters_;
    Shoot shoot_;
    QAction* pause_;
    QAction* stop_;
    QProgressBar* progress_;
    Plot* plot_;
    QListWidget* gallery_;
    bool painting_ = false;
    QTimer refresh_;
    Jobs portraits_;
};

} // namespace morpheme
