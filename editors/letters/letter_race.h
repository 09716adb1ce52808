#pragma once

#include "editors/design_document.h"
#include "editors/race_job.h"
#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace morpheme {

class ErrorLabel;

/// Races a word in the user's letters against the same word in the stock ones, and says who did
/// better, and why.
class LetterRace : public QWidget {
    Q_OBJECT

public:
    LetterRace(RaceJob& job, DesignDocument& document, QAction* tryIt);

    /// With no word, it takes one of the desk's founders that has the letter, or else three of it.
    void start(const std::function<Word()>& typed, char32_t letter);

private:
    void showResult();

    RaceJob& job_;
    DesignDocument& document_;
    QComboBox* desk_;
    QLabel* verdict_;
    QPushButton* more_;
    ErrorLabel* notice_;
};

} // namespace morpheme
