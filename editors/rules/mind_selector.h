#pragma once

#include "editors/design_document.h"

#include <QWidget>
#include <set>

class QComboBox;
class QLineEdit;
class QMenu;
class QToolButton;

namespace morpheme {

class ErrorLabel;

/// Chooses, adds and removes a scenario's minds, and gives them to words.
class MindSelector : public QWidget {
    Q_OBJECT

public:
    MindSelector(DesignDocument& document, const Session& session);

    int mind() const;
    void choose(int mind);
    void askForNewMind();

    /// Adds a shipped mind if the scenario lacks it, and shows it.
    void openShipped(std::string_view name);
    static QString shippedMindLabel(std::string_view name);
    QAction* removeAction() const { return remove_; }

signals:
    void chosen();

private:
    void showDesign();
    void listFounders();
    void listWords();

    /// Those of the founders, of the releases, and of the largest species.
    std::set<Word> wordsOnDesk() const;

    /// `name` is that of a mind, of a shipped one, or of a new copy of the rules in view.
    void give(const Word& word, const std::string& name);
    void give(const Word& word, const Library::Item& kept);

    DesignDocument& document_;
    const Session& session_;
    QComboBox* minds_;
    QLineEdit* name_;
    QAction* remove_;
    QToolButton* followers_;
    QToolButton* only_;
    ErrorLabel* notice_;
};

} // namespace morpheme
