#pragma once

#include "editors/desk/furnishing.h"

#include <QWidget>

class QLabel;

namespace morpheme {

class ParameterForm;

/// The place, angle and size of the selected thing, and a mug's coffee.
class PieceForm : public QWidget {
    Q_OBJECT

public:
    explicit PieceForm(Furnishing& desk, QWidget* parent = nullptr);

private:
    void showSelection();

    Furnishing& desk_;
    QLabel* title_;
    QLabel* remark_;
    ParameterForm* form_ = nullptr;
};

} // namespace morpheme
