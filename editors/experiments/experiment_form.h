#pragma once

#include "editors/experiments/experiment_document.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLabel;
class QListWidget;

namespace morpheme {

class ErrorLabel;

/// A field for each part of an experiment's file.
class ExperimentForm : public QWidget {
    Q_OBJECT

public:
    explicit ExperimentForm(ExperimentDocument& draft, QWidget* parent = nullptr);

private:
    using Getter = std::function<std::string(const Experiment&)>;
    using Setter = std::function<void(Experiment&, const std::string&)>;

    /// Returns its label.
    QLabel* addField(const QString& name, const char* id, const Getter& get, const Setter& set);
    void changeModel(const Model& model);
    void addChoices();
    void addNumbers();
    void addMeasures();
    void showDraft();

    ExperimentDocument& draft_;
    QFormLayout* form_;
    QComboBox* model_;
    QComboBox* base_;
    QLabel* length_ = nullptr;
    QListWidget* measures_;
    ErrorLabel* notice_;
};

} // namespace morpheme
