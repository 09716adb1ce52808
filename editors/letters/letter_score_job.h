#pragma once

#include "core/runtime/gait_training_job.h"
#include "editors/letters/letter_card.h"

namespace morpheme {

/// Measures a word in some letters: its shape at once, and its speed and work after some searches.
class LetterScoreJob : public QObject {
    Q_OBJECT

public:
    /// The luck of one search matters more than most changes to a letter do.
    static constexpr int searches = 12;

    LetterScoreJob();

    /// Does nothing, and returns false, if it has these already. A glyph of which no body can be
    /// made leaves the figures empty.
    bool score(const Word& word, const std::vector<Glyph>& glyphs);

    const LetterCard::Figures& figures() const { return figures_; }

signals:
    void changed();
    void firstWalked(const morpheme::Walker& walker);
    void failed(const QString& cause);

private:
    void add(const TrainedCreature& creature);

    std::vector<Glyph> glyphs_;
    LetterCard::Figures figures_;
    int ended_ = 0;
    Estimate distance_; ///< in the searches that kept the shape
    Estimate work_;
    GaitTrainingJob training_;
};

} // namespace morpheme
