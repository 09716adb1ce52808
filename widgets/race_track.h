#pragma once

#include "core/runtime/gait_training_job.h"
#include "widgets/supplied_letters.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace morpheme {

class ErrorLabel;
class WalkerView;

/// A race between words, each taught in the same way, or between walkers from elsewhere.
class RaceTrack : public QWidget {
    Q_OBJECT

public:
    explicit RaceTrack(QWidget* parent = nullptr);

    /// Teaches the words in the field, and then runs them.
    void train(Alphabet alphabet, const LetterSource& source, const IncubatorSettings& settings,
               std::uint64_t seed);
    /// `reach` is how far the best gets, if that is known.
    void run(std::vector<Walker> walkers, float reach = 0);
    const std::vector<Walker>& walkers() const { return walkers_; }

signals:
    void asked();

private:
    /// Empty if nobody has raced there.
    QString resultIn(Medium medium) const;
    void showResult();

    QLineEdit* words_;
    ErrorLabel* notice_;
    WalkerView* walkerView_;
    QLabel* result_;
    std::vector<Walker> walkers_;
    std::size_t entered_ = 0;
    float reach_ = 0;
    GaitTrainingJob training_;
};

} // namespace morpheme
