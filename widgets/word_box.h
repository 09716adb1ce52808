#pragma once

#include "core/letters/alphabet_file.h"
#include "widgets/supplied_letters.h"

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
    /// `source` sees to it that setAlphabet is called with the letters that it finds.
    explicit WordBox(LetterSource source, QWidget* parent = nullptr);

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

    LetterSource source_;
    Alphabet alphabet_ = builtInAlphabet();
    QLineEdit* field_;
    QSpinBox* count_;
    ErrorLabel* error_;
    QLabel* note_;
    QPushButton* draw_;
    Word unknown_; ///< each is being drawn, or is in no font
    char32_t toDraw_ = 0;
};

} // namespace morpheme
