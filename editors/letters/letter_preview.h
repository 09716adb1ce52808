#pragma once

#include "core/experiment/statistics.h"
#include "core/runtime/gait_training_job.h"
#include "editors/design.h"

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
    explicit LetterPreview(QWidget* parent = nullptr);

    void showLetter(const Design& design, char32_t letter);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void teach();
    void showTrained(const TrainedCreature& creature);

    Design design_;
    char32_t letter_ = U'A';
    std::vector<Glyph> taught_;
    int searches_ = 0;  ///< that have ended for those
    Estimate distance_; ///< in the searches that kept the shape
    QLineEdit* word_;
    ErrorLabel* notice_;
    WalkerView* walkerView_;
    QLabel* result_;
    QTimer pause_; ///< lets a drag settle
    GaitTrainingJob training_;
};

} // namespace morpheme
