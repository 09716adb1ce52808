#pragma once

#include "editors/design_document.h"
#include "editors/genetics/locus_edits.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;
class QTableWidget;
class QTableWidgetItem;

namespace morpheme {

class ErrorLabel;
class ParameterForm;

/// The desk's loci: their alleles, effects and places, and the markers.
class LocusForm : public QWidget {
    Q_OBJECT

public:
    explicit LocusForm(DesignDocument& document);

    /// Of the ready kinds.
    QMenu* addMenu() const { return add_; }

signals:
    void added(const QString& name);

private:
    using Change = std::function<void(Scenario&, std::size_t locus)>;

    void addKinds();
    QWidget* details();
    void connectTables();
    /// Of the chosen locus. Throws an InputError.
    void edit(const QString& label, const Change& change);
    void commitCell(QTableWidget& table, const QTableWidgetItem& cell, const Change& change);
    void showDesign();
    void showLocus();
    void showEffects(const Locus& locus);
    static QString summaryOf(const Locus& locus);

    DesignDocument& document_;
    QMenu* add_;
    QComboBox* chooser_;
    QAction* remove_;
    QLabel* summary_;
    QLineEdit* name_;
    QTableWidget* alleles_;
    QComboBox* trait_;
    QTableWidget* effects_;
    ParameterForm* place_;
    ErrorLabel* notice_;
    QWidget* details_ = nullptr;
    std::optional<Locus> shown_;
};

} // namespace morpheme
