#include "core/base/archive.h"
#include "core/gait/body_kernel.h"
#include "core/gait/gait_candidate.h"
#include "core/gait/lone_trial.h"
#include "core/letters/alphabet_file.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

/// The built-in letters, and a # on all twelve points, which takes two blocks.
Alphabet withALargeLetter() {
    Glyph grid;
    for (int point = 0; point < gridPoints; ++point) {
        const bool hasRight = point % gridColumns < gridColumns - 1;
        const bool hasBelow = point + gridColumns < gridPoints;
        if (hasRight) {
            grid.strokes.push_back({point, point + 1});
        }
        if (hasBelow) {
            grid.strokes.push_back({point, point + gridColumns});
        }
        if (hasRight && hasBelow) {
            grid.braces.push_back({point, point + gridColumns + 1});
        }
    }
    Alphabet alphabet = builtInAlphabet();
    alphabet.define(U'#', grid);
    return alphabet;
}

struct Walk {
    Vec2 advance;
    std::vector<ParticleState> particles;
};

Walk walk(const SpringModel& model, const CompiledGait& gait, int ticks, std::size_t atATime,
          Simd simd) {
    Walk result{{}, atRest(model)};
    std::vector<BodyTick> steps(ticks);
    for (int tick = 0; tick < ticks; ++tick) {
        steps[tick].phase = phaseAt(tick, tick + 1);
    }
    for (std::size_t first = 0; first < steps.size(); first += atATime) {
        stepTicks(model, gait, std::span(steps).subspan(first, atATime), result.particles, simd);
    }
    for (const BodyTick& step : steps) {
        result.advance += step.advance;
    }
    return result;
}

TEST(BodyKernel, GoesAsFarAsTheTrialAndGivesTheSameBitsOnEveryTarget) {
    constexpr int ticks = 120;
    const Alphabet alphabet = withALargeLetter();
    Random random(1, "bodies");
    for (const char32_t* word : {U"I", U"STORM", U"WOLF", U"A#B#", U"ABCDEFGHIJKLMNOPQRST"}) {
        const SpringModelPtr model =
            makeSpringModel(word, alphabet, layOut(word, alphabet, {}, random));
        for (const Medium medium : {Medium::Land, Medium::Coffee}) {
            const CompiledGait gait =
                compileGait(*model, expand(stockWave(medium), *model), medium);
            const Walk plain = walk(*model, gait, ticks, 1, Simd::Scalar);
            const Vec2 tried =
                runTrials(*model, std::span(&gait, 1), ticks, Simd::Auto).front().advance;
            EXPECT_LT(distance(plain.advance, tried), 0.01F * length(tried) + 1e-3F)
                << spelling(word);
            forEachVectorTarget([&] {
                const Walk quick = walk(*model, gait, ticks, 6, Simd::Auto);
                EXPECT_TRUE(pack(quick.advance, quick.particles) ==
                            pack(plain.advance, plain.particles))
                    << vectorTarget();
            });
        }
    }
}

TEST(BodyKernel, ABodyThatHasBlownUpIsPutAtRestAndGoesNowhere) {
    Random random(1, "bodies");
    const SpringModelPtr model =
        makeSpringModel(U"OX", builtInAlphabet(), layOut(U"OX", builtInAlphabet(), {}, random));
    const CompiledGait gait =
        compileGait(*model, expand(stockWave(Medium::Land), *model), Medium::Land);
    for (const Simd simd : {Simd::Auto, Simd::Scalar}) {
        std::vector<ParticleState> particles = atRest(*model);
        particles.front().velocity = {1e30F, 0};
        std::array<BodyTick, 1> steps{};
        stepTicks(*model, gait, steps, particles, simd);
        EXPECT_EQ(steps.front().advance, Vec2());
        EXPECT_TRUE(pack(particles) == pack(atRest(*model)));
    }
}

TEST(BodyKernel, ALoneTrialGoesAsFarAsTheIncubators) {
    for (const char32_t* word : {U"SHEEP", U"CAT"}) {
        const Genome& genome = specimenFor(word).genome;
        const SpringModelPtr model = checkedModel(genome, builtInAlphabet());
        for (const Medium medium : {Medium::Land, Medium::Coffee}) {
            const std::array gaits{compileGait(*model, genome.gaits[medium].gait, medium)};
            const float tried =
                length(runTrials(*model, gaits, trialTicks, Simd::Auto).front().advance);
            EXPECT_GT(tried, 1);
            EXPECT_NEAR(distanceOf(*model, gaits.front(), Simd::Auto), tried, 0.01F * tried);
        }
    }
}

} // namespace
} // namespace morpheme
