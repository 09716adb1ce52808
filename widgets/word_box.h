#pragma once

#include "core/letters/alphabet_file.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace morpheme {

class ErrorLabel;

/// Takes words and a number of creatures. What is refused stays, with the reason beside it.
class WordBox : public QWidget {
    Q_OBJECT

public:
    explicit WordBox(QWidget* parent = nullptr);

    void setAlphabet(const Alphabet& alphabet);
    const Alphabet& alphabet() const { return alphabet_; }
    int count() const;
    void clearNotes();

signals:
    void entered(const morpheme::Word& word);
    /// The user wants to draw a character that the alphabet lacks.
    void drawingWanted(char32_t letter);

private:
    void enter();
    void showUnknown();

    Alphabet alphabet_ = builtInAlphabet();
    QLineEdit* field_;
    QSpinBox* count_;
    ErrorLabel* error_;
    QLabel* note_;
    QPushButton* draw_;
    Word unknown_;
};

} // namespace morpheme
