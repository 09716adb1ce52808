#pragma once

#include "editors/genetics/freezer_document.h"

#include <QVariant>
#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace morpheme {

class ErrorLabel;

/// Sets two samples or words against each other on the open desk.
class ContestForm : public QWidget {
    Q_OBJECT

public:
    ContestForm(FreezerDocument& freezer, DesignDocument& design);

    /// The two sides, the runs and the minutes.
    QVariantList choices() const;
    void choose(const QVariantList& choices);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void offerSides();
    void showState();
    /// Throws an InputError.
    std::pair<Contestant, QString> sideOf(std::size_t side) const;
    void hold();
    void shiftTime();

    FreezerDocument& freezer_;
    DesignDocument& design_;
    std::array<QComboBox*, 2> sides_{};
    std::array<QLineEdit*, 2> words_{};
    QSpinBox* runs_;
    QSpinBox* minutes_;
    QPushButton* hold_;
    QPushButton* shift_;
    QLabel* verdict_;
    ErrorLabel* notice_;
};

} // namespace morpheme
