#pragma once

#include "editors/design_document.h"

#include <QWidget>

class QLineEdit;

namespace morpheme {

class ParameterForm;

/// The scenario's name, founders, events and every setting.
class ScenarioForm : public QWidget {
    Q_OBJECT

public:
    ScenarioForm(DesignDocument& document, QAction* startAgain, QWidget* parent = nullptr);

private:
    QLineEdit* textField(const QString& name, const char* id, std::string Scenario::* member);

    DesignDocument& document_;
};

} // namespace morpheme
