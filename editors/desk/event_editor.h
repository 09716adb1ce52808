#pragma once

#include "editors/design_document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QListWidget;

namespace morpheme {

class ErrorLabel;
class ParameterForm;

/// The scenario's events as a list of sentences, and a form for the one that is chosen.
class EventEditor : public QWidget {
    Q_OBJECT

public:
    explicit EventEditor(DesignDocument& document, QWidget* parent = nullptr);

private:
    using Change = std::function<void(ScheduledEvent&, const Scenario&)>;

    static QString sentenceFor(const ScheduledEvent& event);
    void add(std::size_t kind);
    void edit(const Change& change);
    void chooseSetting(const std::string& key);
    void chooseOption(int index);
    void showDesign();
    void showChosen();
    void revealForm();

    DesignDocument& document_;
    QListWidget* list_;
    QComboBox* setting_;
    QComboBox* option_; ///< the value of a setting that has choices, or the mind of a release
    QLabel* help_;
    ParameterForm* form_;
    ErrorLabel* notice_;
    QAction* remove_;
};

} // namespace morpheme
