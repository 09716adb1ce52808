#pragma once

#include "editors/design.h"
#include "editors/letters/letter_score_job.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QLineEdit;

namespace morpheme {

class ErrorLabel;
class WalkerView;

/// The letter, or a word, learning to walk again after each change.
class LetterPreview : public QWidget {
    Q_OBJECT

public:
    /// It fills in the card.
    explicit LetterPreview(LetterCard* card, QWidget* parent = nullptr);

    /// Empty if none is typed. Throws an InputError.
    Word typedWord() const;

    void showLetter(const Design& design, char32_t letter);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void teach();
    void showScores();

    Design design_;
    char32_t letter_ = U'A';
    Word shown_;
    bool isStock_ = true; ///< its letters are the built-in ones, so one score serves for both
    LetterCard* card_;
    QLineEdit* word_;
    ErrorLabel* notice_;
    WalkerView* walkerView_;
    QLabel* result_;
    QTimer pause_; ///< lets a drag settle
    LetterScoreJob own_;
    LetterScoreJob stock_;
};

} // namespace morpheme
