#pragma once

#include "editors/desk/furniture_editor.h"

#include <QWidget>

class QLabel;

namespace morpheme {

class ParameterForm;

/// The place, angle and size of the selected thing, and a mug's coffee.
class PieceForm : public QWidget {
    Q_OBJECT

public:
    explicit PieceForm(FurnitureEditor& desk, QWidget* parent = nullptr);

private:
    void showSelection();

    FurnitureEditor& desk_;
    QLabel* title_;
    QLabel* remark_;
    ParameterForm* form_ = nullptr;
};

} // namespace morpheme
