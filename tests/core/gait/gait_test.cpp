#include "core/gait/variation.h"
#include "core/genetics/womb.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace morpheme {
namespace {

IncubatorResult grow(const Word& word, const IncubatorSettings& settings = {},
                     std::uint64_t seed = 1) {
    return incubate(word, builtInAlphabet(), settings, seed, testExecution());
}

GaitTrial trialOf(const GaitCandidate& candidate, Medium medium, int ticks) {
    return runTrials(*candidate.model,
                     std::array{compileGait(*candidate.model, candidate.gait, medium)}, ticks,
                     Simd::Scalar)
        .front();
}

TEST(Incubator, AnyWordWalksAndStaysReadable) {
    EXPECT_TRUE(rc::check([] {
        const auto length =
            *rc::gen::resize(100, rc::gen::inRange<std::size_t>(1, longestWord + 1));
        const auto letters = *rc::gen::container<std::string>(
            length, rc::gen::elementOf(std::string("ABCDEFGHIJKLMNOPQRSTUVWXYZ")));
        const GaitCandidate champion =
            grow({letters.begin(), letters.end()}, {}, *rc::gen::arbitrary<std::uint32_t>())
                .champion;
        const GaitTrial trial = trialOf(champion, Medium::Land, trialTicks);
        RC_ASSERT(trial.advance.x >= 10.0F);
        RC_ASSERT(trial.maxStrain <= 0.4F);
        RC_ASSERT(trial.leastArea > 0.0F);
    }));
}

TEST(Incubator, WavesOutwalkClassicAtEqualCost) {
    const IncubatorResult waves = grow(U"LABORATORY");
    const IncubatorResult classic = grow(U"LABORATORY", {.method = Method::Classic});
    EXPECT_EQ(waves.evaluations, 64 * 50);
    EXPECT_EQ(classic.evaluations, waves.evaluations);
    EXPECT_GT(classic.champion.trial.advance.x, 1);
    EXPECT_GT(waves.champion.trial.advance.x, 5 * classic.champion.trial.advance.x);
}

TEST(Incubator, TheBestIsKept) {
    for (const Method method : {Method::Waves, Method::Classic}) {
        std::optional<Score> best;
        incubate(U"E", builtInAlphabet(), {.method = method, .evolveBody = true}, 1,
                 testExecution(), [&](const Generation<GaitCandidate>& generation) {
                     EXPECT_FALSE(best && beats(*best, generation.scores[generation.best]));
                     best = generation.scores[generation.best];
                     return true;
                 });
    }
}

TEST(Incubator, TheWinnerKeepsWalking) {
    const GaitCandidate champion = grow(U"STORM").champion;
    const SpringModel& model = *champion.model;
    const CompiledGait compiled = compileGait(model, champion.gait, Medium::Land);
    std::vector<ParticleState> particles = atRest(model);
    Vec2 before;
    for (int tick = 0; tick < 10 * trialTicks; ++tick) {
        before = tick == 9 * trialTicks ? centroidOf(particles) : before;
        stepBody(model, compiled, phaseAt(tick, tick + 1), particles);
    }
    EXPECT_GT(distance(before, centroidOf(particles)), 0.8F * champion.trial.advance.x);
}

TEST(Incubator, AWordLearnsToSwimWithoutFeet) {
    GaitCandidate champion = grow(U"SQUID", {.medium = Medium::Coffee}).champion;
    EXPECT_GT(champion.trial.advance.x, 5);
    std::ranges::fill(champion.gait.feet, FootGenes());
    EXPECT_EQ(trialOf(champion, Medium::Coffee, trialTicks), champion.trial);
}

TEST(Incubator, EvolvingTheBodyTriesOtherJoins) {
    const std::vector<Join> first =
        grow(U"STORM", {.generations = 1}).champion.model->body.layout.joins;
    int others = 0;
    incubate(U"STORM", builtInAlphabet(), {.generations = 10, .evolveBody = true}, 1,
             testExecution(), [&](const Generation<GaitCandidate>& generation) {
                 others += generation.members.back().model->body.layout.joins != first ? 1 : 0;
                 return true;
             });
    EXPECT_GT(others, 0);
}

TEST(Incubator, GivesOneHashOnAnyThreadsAndVectorTarget) {
    for (const IncubatorSettings& settings :
         {IncubatorSettings{.population = 37, .generations = 5, .evolveBody = true},
          IncubatorSettings{.method = Method::Classic,
                            .population = 20,
                            .generations = 3,
                            .medium = Medium::Coffee}}) {
        const auto hashOn = [&](int threads, Simd simd) {
            Workers workers(threads);
            return incubate(U"WOLF", builtInAlphabet(), settings, 5, {workers, simd}).hash();
        };
        const std::uint64_t reference = hashOn(1, Simd::Scalar);
        EXPECT_NE(grow(U"WOLF", settings, 6).hash(), reference);
        forEachVectorTarget([&] {
            for (const int threads : {1, 2, 7}) {
                EXPECT_EQ(hashOn(threads, Simd::Auto), reference)
                    << vectorTarget() << " on " << threads;
            }
        });
    }
}

TEST(Kernel, SpringsAloneMoveABodyNowhere) {
    GaitCandidate candidate = grow(U"STORM", {.generations = 5}).champion;
    EXPECT_GT(trialOf(candidate, Medium::Land, trialTicks).advance.x, 10);
    std::ranges::fill(candidate.gait.feet, FootGenes());
    EXPECT_LT(length(trialOf(candidate, Medium::Land, trialTicks).advance), 0.01F);
}

TEST(Kernel, APlantedFootHolds) {
    GaitCandidate candidate = grow(U"E", {.generations = 5}).champion;
    candidate.gait.feet.front() = {true, 0, cycleTicks - 1};
    const SpringModel& model = *candidate.model;
    std::vector<ParticleState> particles = atRest(model);
    for (int tick = 0; tick < cycleTicks - 1; ++tick) {
        stepBody(model, compileGait(model, candidate.gait, Medium::Land), phaseAt(tick, tick + 1),
                 particles);
    }
    EXPECT_EQ(particles[model.visible.front()].position,
              atRest(model)[model.visible.front()].position);
    EXPECT_NE(centroidOf(particles), centroidOf(atRest(model)));
}

TEST(Score, KeepingTheLimitsBeatsAnyDistance) {
    const Score kept = scoreOf({{1, 0}, 0.39F});
    EXPECT_TRUE(beats(kept, scoreOf({{90, 0}, 0.41F})));
    EXPECT_TRUE(beats(kept, scoreOf({{90, 0}, 0.1F, -0.1F})));
    EXPECT_TRUE(beats(scoreOf({{1, 0}, 0.41F}), scoreOf({{90, 0}, 0.5F})));
}

TEST(Womb, AChildOfAnotherWordWalksOnItsParentsWaves) {
    const std::array parents{&specimenFor(U"SHEEP").genome};
    Random random(1, "joins");
    const SpringModelPtr model = makeSpringModel(U"SHEER", builtInAlphabet(),
                                                 layOut(U"SHEER", builtInAlphabet(), {}, random));
    const GaitGenes gaitGenes = gestate(model, Medium::Land, parents, 2, 1, Simd::Auto);
    EXPECT_GT(trialOf({model, gaitGenes.gait}, Medium::Land, trialTicks).advance.x, 15);
}

} // namespace
} // namespace morpheme
