#pragma once

#include "core/gait/blueprint.h"
#include "core/gait/heat.h"
#include "core/gait/incubator.h"
#include "core/runtime/jobs.h"

namespace morpheme {

/// A generation, as far as it is kept to be shown.
struct Cohort {
    struct Member {
        int rank = 0; ///< from 1
        std::shared_ptr<const Candidate> candidate;
    };

    float best = 0;
    float mean = 0;
    std::vector<Member> members; ///< the champion, and others spread down the ranking
};

/// A word that has learnt to move.
struct Graduate {
    Specimen specimen;
    Walker walker;
    float distance = 0;
    bool readable = true; ///< whether it kept within the limits of strain and folding
};

/// Incubates words in the background. A new request cancels the one before.
class Nursery : public QObject {
    Q_OBJECT

public:
    /// Emits bred() for each generation of each word, and graduated() after each word.
    void teach(const std::vector<Word>& words, const Alphabet& alphabet,
               const IncubatorSettings& settings, std::uint64_t seed);
    /// Ends the word in hand with the best so far.
    void stop() { *stopping_ = true; }
    void cancel() { jobs_.cancel(); }

signals:
    void bred(const morpheme::Cohort& cohort);
    void graduated(const morpheme::Graduate& graduate);
    void failed(const QString& cause);

private:
    std::shared_ptr<std::atomic<bool>> stopping_ = std::make_shared<std::atomic<bool>>();
    Jobs jobs_;
};

/// Throws an InputError if the specimen's parts do not fit.
Walker walkerOf(const Specimen& specimen, Medium medium);

} // namespace morpheme
