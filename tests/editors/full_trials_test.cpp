#include "core/experiment/incubator_model.h"
#include "core/gait/gait_playback.h"
#include "tests/support/expect.h"
#include "tests/support/small_world.h"

#include <numeric>

namespace morpheme {
namespace {

TEST(FullTrials, AnExperimentsMeanIsOfWhatEachGaitReallyCovers) {
    IncubatorSubject subject;
    subject.alphabet = builtInAlphabet();
    subject.word = U"EEL";
    subject.settings = {.generations = 20, .medium = Medium::Coffee};
    std::vector<double> distances; // of the last generation's gaits that keep their shape
    incubate(subject.word, subject.alphabet, subject.settings, 1, testExecution(),
             [&](const Generation<GaitCandidate>& generation) {
                 distances.clear();
                 for (const GaitCandidate& member : generation.members) {
                     const GaitTrial trial = trialOf({member.model, member.gait, Medium::Coffee});
                     if (scoreOf(trial).excess == 0) {
                         distances.push_back(trial.advance.x);
                     }
                 }
                 return true;
             });
    const Outcome outcome =
        subject.run(1, 20, Simd::Auto, [](double /*share*/) { return true; }).value();
    EXPECT_NEAR(outcome.values.back()[1],
                std::reduce(distances.begin(), distances.end()) / std::ssize(distances), 1e-4);
    EXPECT_NEAR(outcome.values.back()[3], std::ranges::max(distances), 1e-4);
    for (const auto& moment : outcome.values) {
        EXPECT_LE(moment[1], moment[3]);
    }
}

} // namespace
} // namespace morpheme
