#pragma once

#include "editors/genetics/freezer_document.h"

#include <QWidget>

class QListWidget;
class QMenu;
class QSpinBox;

namespace morpheme {

class ErrorLabel;

/// Freezes the living, lists the samples, and thaws them.
class FreezerPanel : public QWidget {
    Q_OBJECT

public:
    /// `part` says who is to be frozen, and must outlive this.
    FreezerPanel(FreezerDocument& freezer, DeskDocument& desk, const Subpopulation& part);

    QAction* freezing() const { return freeze_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    QMenu* moreMenu();
    void freeze(bool founders);
    void showEntries(int current);
    void showChosen();
    FrozenSample chosen() const;

    FreezerDocument& freezer_;
    DeskDocument& desk_;
    const Subpopulation& part_;
    QAction* freeze_;
    QListWidget* list_;
    QSpinBox* count_;
    ErrorLabel* notice_;
    QList<QAction*> needingOne_;
};

/// Such as "First steps at 40:00 (80 × SHEEP)".
QString labelOf(const FrozenSample& sample);

} // namespace morpheme
