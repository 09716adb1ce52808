#pragma once

#include "core/letters/alphabet_file.h"

#include <QWidget>

class QLineEdit;
class QSpinBox;

namespace morpheme {

class ErrorLabel;

/// Takes a word and a number of creatures. A word that is refused stays, with the reason beside it.
class WordBox : public QWidget {
    Q_OBJECT

public:
    explicit WordBox(QWidget* parent = nullptr);

    void setAlphabet(const Alphabet& alphabet) { alphabet_ = alphabet; }
    const Alphabet& alphabet() const { return alphabet_; }
    int count() const;

signals:
    void entered(const morpheme::Word& word);

private:
    void enter();

    Alphabet alphabet_ = builtInAlphabet();
    QLineEdit* field_;
    QSpinBox* count_;
    ErrorLabel* error_;
};

} // namespace morpheme
