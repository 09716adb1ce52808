#pragma once

#include "core/gait/gait_playback.h"
#include "core/gait/incubator.h"
#include "core/genetics/genome.h"
#include "core/runtime/jobs.h"

namespace morpheme {

/// A generation, as far as it is kept to be shown.
struct GenerationSummary {
    struct Member {
        int rank = 0; ///< from 1
        std::shared_ptr<const GaitCandidate> candidate;
    };

    float best = 0; ///< in a full trial, like the mean
    float mean = 0;
    std::vector<Member> members; ///< the champion, and others spread down the ranking
};

/// One cycle of a generation's champion, to be shown.
struct TrainingPreview {
    SpringModelPtr model;
    int generation = 0; ///< from 1
    int generations = 0;
    float distance = 0;
    std::vector<std::vector<Vec2>> poses; ///< the particles at each tick, from the centroid
};

using TrainingPreviewPtr = std::shared_ptr<const TrainingPreview>;

/// A word that has learnt to move.
struct TrainedCreature {
    Specimen specimen;
    Walker walker;
    float distance = 0;
    bool readable = true; ///< whether it kept within the limits of strain and folding
};

/// Incubates words in the background, in the order that they were asked for.
class GaitTrainingJob : public QObject {
    Q_OBJECT

public:
    /// Emits generationEnded() and previewed() for each generation, and trained() after each word.
    void teach(const std::vector<Word>& words, const Alphabet& alphabet,
               const IncubatorSettings& settings, std::uint64_t seed);
    /// The same for one creature, which keeps its body, its other gait and all else.
    void teachBody(const Specimen& specimen, const IncubatorSettings& settings, std::uint64_t seed);
    /// Ends the word in hand with the best so far.
    void stop() { *stopping_ = true; }
    void cancel() { jobs_.cancel(); }

signals:
    // These two are worked out only if they are connected.
    void generationEnded(const morpheme::GenerationSummary& summary);
    void previewed(const morpheme::TrainingPreviewPtr& preview);
    void trained(const morpheme::TrainedCreature& creature);
    void failed(const QString& cause);

private:
    using Teaching =
        std::function<std::pair<Specimen, GaitTrial>(Execution, const IncubationWatch&)>;

    void start(const IncubatorSettings& settings, const Teaching& teaching);

    std::shared_ptr<std::atomic<bool>> stopping_ = std::make_shared<std::atomic<bool>>();
    Jobs jobs_;
};

/// Throws an InputError if the specimen's parts do not fit.
Walker walkerOf(const Specimen& specimen, Medium medium);

} // namespace morpheme
