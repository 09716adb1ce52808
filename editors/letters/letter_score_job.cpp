#include "editors/letters/letter_score_job.h"
#include "core/gait/work.h"
#include "editors/design.h"

namespace morpheme {

LetterScoreJob::LetterScoreJob() {
    connect(&training_, &GaitTrainingJob::trained, this, &LetterScoreJob::add);
    connect(&training_, &GaitTrainingJob::failed, this, &LetterScoreJob::failed);
}

bool LetterScoreJob::score(const Word& word, const std::vector<Glyph>& glyphs) {
    if (std::exchange(glyphs_, glyphs) == glyphs) {
        return false;
    }
    training_.cancel();
    figures_ = {};
    if (std::ranges::all_of(glyphs, [](const Glyph& glyph) { return faultOf(glyph).empty(); })) {
        Alphabet alphabet;
        for (std::size_t i = 0; i < word.size(); ++i) {
            alphabet.define(word[i], glyphs[i]);
        }
        figures_.shape = meanShapeOf(word, [&](char32_t letter) { return alphabet.shape(letter); });
        ended_ = 0;
        distance_ = work_ = Estimate();
        for (int seed = 1; seed <= searches; ++seed) {
            training_.teach({word}, alphabet, {}, seed);
        }
    }
    emit changed();
    return true;
}

void LetterScoreJob::add(const TrainedCreature& creature) {
    const Walker& walker = creature.walker;
    if (++ended_ == 1) {
        emit firstWalked(walker);
    }
    if (creature.readable) {
        distance_.add(creature.distance);
        work_.add(workOf(*walker.model, compileGait(*walker.model, walker.gait, walker.medium),
                         Simd::Auto));
    }
    if (ended_ == searches) {
        const bool walks = 2 * distance_.count() >= searches;
        figures_.distance = walks ? distance_ : Estimate();
        figures_.work = walks ? std::optional(static_cast<float>(work_.mean())) : std::nullopt;
        emit changed();
    }
}

} // namespace morpheme
