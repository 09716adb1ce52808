#include "core/gait/gait_playback.h"
#include "core/gait/incubator.h"
#include "core/gait/letter_load_trial.h"
#include "core/letters/alphabet_file.h"
#include "core/letters/glyph_edits.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

namespace morpheme {
namespace {

Glyph scribble(Random& random) {
    Glyph glyph;
    for (int count = 1 + random.below(8); count > 0; --count) {
        drawSpring(glyph, random.below(gridPoints), random.below(gridPoints),
                   random.chance(0.8F) ? SpringKind::Stroke : SpringKind::Brace);
    }
    drawSpring(glyph, random.below(6), 6 + random.below(6), SpringKind::Stroke);
    return glyph;
}

/// Three bars from a ceiling to one joint, the outer two at an angle t to the middle one of length
/// L.
TEST(Truss, ThreeBarsMatchTheClosedForm) {
    constexpr double length = 3;
    constexpr double ea = 2.5;
    constexpr double down = 7;
    constexpr double across = 2;
    const Truss truss{{{-1, 0}, {0, 0}, {1, 0}, {0, length}}, {{0, 3, ea}, {1, 3, ea}, {2, 3, ea}}};
    const TrussLoad loading{{true, true, true, false}, {{}, {}, {}, {across, down}}};
    const double cosine = length / std::sqrt(10.0);
    const double sine = 1 / std::sqrt(10.0);
    const double middle = down / (1 + 2 * std::pow(cosine, 3));
    const TrussResponse response = solveTruss(truss, loading).value();
    EXPECT_NEAR(response.axial[1], middle, 1e-9);
    EXPECT_NEAR(response.axial[0], middle * cosine * cosine + across / (2 * sine), 1e-9);
    EXPECT_NEAR(response.axial[2], middle * cosine * cosine - across / (2 * sine), 1e-9);
    EXPECT_NEAR(response.displacements[3][0], across * length / (2 * ea * sine * sine * cosine),
                1e-9);
    EXPECT_NEAR(response.displacements[3][1], middle * length / ea, 1e-9);

    const TrussResponse settled =
        settleSprings(truss, {loading.pinned, {{}, {}, {}, {across / 1e4, down / 1e4}}});
    EXPECT_NEAR(1e4 * settled.axial[1], middle, 0.02 * middle);
    EXPECT_NEAR(1e4 * settled.displacements[3][0], response.displacements[3][0],
                0.02 * response.displacements[3][0]);
}

TEST(Truss, TheSpringsSettleWhereTheElementsSayInEveryLetter) {
    Random random(1, "loads");
    for (const char32_t letter : builtInAlphabet().letters()) {
        Glyph glyph = builtInAlphabet().glyph(letter);
        for (GlyphSpring& stroke : glyph.strokes) {
            stroke.stiffness = letter % 2 == 0 ? 1 : random.uniform(0.3F, 5);
        }
        const std::vector<int> points = glyph.points();
        const LoadTrialResult stress =
            stressOf(glyph, {{points.back(), points.rbegin()[1]},
                             {{points[random.below(2)], {random.bell(), 1}}}});
        EXPECT_GT(stress.springs.furthest(), 0.1) << spelling({letter});
        EXPECT_LT(stress.disagreement(), 0.02) << spelling({letter});
    }
}

TEST(Truss, AMechanismGetsAnExplanation) {
    const Glyph square{.strokes = {{0, 2}, {2, 8}, {8, 6}, {6, 0}}};
    const auto refusal = [](const Glyph& glyph, const std::set<int>& pins) {
        return refusalOf([&] { stressOf(glyph, {pins, {{0, {1, 0}}}}); });
    };
    EXPECT_TRUE(mentions(refusal(square, {6, 8}), "folds"));
    EXPECT_TRUE(mentions(refusal(braced(square), {6}), "second point"));
    EXPECT_TRUE(mentions(refusal(braced(square), {}), "no pin"));
    EXPECT_TRUE(mentions(refusal(braced(square), {6, 4}), "point 4"));
    EXPECT_EQ(refusal(square, {6, 8, 2}), "accepted");
}

TEST(Truss, AFoldStretchesNoSpring) {
    Random random(2, "folds");
    for (int i = 0; i < 200; ++i) {
        const Truss truss = trussOf(scribble(random));
        const std::vector<Fold> folds = foldsOf(truss);
        ASSERT_EQ(folds.size(), freeMotions(truss.joints, truss.bars));
        for (const Fold& fold : folds) {
            EXPECT_GT(length(std::ranges::max(fold, {}, lengthSquared)), 0.2F);
            for (const Bar& bar : truss.bars) {
                EXPECT_NEAR(
                    dot(fold[bar.b] - fold[bar.a], truss.joints[bar.b] - truss.joints[bar.a]), 0,
                    1e-5);
            }
        }
    }
}

/// A brace takes away at most one free motion, and a new point brings two.
TEST(Drawing, AnyScribbleIsMadeRigidWithTheFewestBraces) {
    Random random(3, "scribbles");
    for (int i = 0; i < 500; ++i) {
        const Glyph glyph = i == 0 ? Glyph{.strokes = {{0, 3}, {3, 6}, {6, 9}}} : scribble(random);
        const Glyph rigid = braced(glyph);
        const std::size_t newPoints = rigid.points().size() - glyph.points().size();
        EXPECT_EQ(freeMotions(rigid), 0);
        EXPECT_EQ(rigid.strokes, glyph.strokes);
        EXPECT_EQ(rigid.braces.size() - glyph.braces.size(), freeMotions(glyph) + 2 * newPoints);
        EXPECT_TRUE(newPoints == 0 || (newPoints == 1 && outlineOf(glyph).hull.size() == 2));
        EXPECT_EQ(refusalOf([&] { Alphabet().define(U'A', rigid); }), "accepted");
    }
}

TEST(Drawing, ASpringIsSplitWhereSomethingIsAttached) {
    Glyph glyph{.strokes = {{0, 9, 2, 3}}};
    drawSpring(glyph, 5, 3, SpringKind::Brace);
    EXPECT_EQ(glyph.strokes, (std::vector<GlyphSpring>{{0, 3, 2, 3}, {3, 9, 2, 3}}));
    drawSpring(glyph, 2, 11, SpringKind::Stroke);
    EXPECT_TRUE(findSpring(glyph, 2, 5) && findSpring(glyph, 5, 11) && !findSpring(glyph, 2, 11));
    drawSpring(glyph, 3, 5, SpringKind::Stroke);
    EXPECT_TRUE(glyph.braces.empty());
}

TEST(Drawing, MirroringMovesSpringsAndMasses) {
    Glyph glyph{.strokes = {{0, 9}, {9, 10}}};
    glyph.masses[0] = 3;
    EXPECT_EQ(mirrored(glyph, Flip::LeftToRight).strokes,
              (std::vector<GlyphSpring>{{2, 11}, {11, 10}}));
    EXPECT_EQ(mirrored(glyph, Flip::TopToBottom).masses[9], 3);
}

TEST(Drawing, NoLetterBlowsUpHoweverItIsShaken) {
    Random random(4, "extremes");
    for (int i = 0; i < 40; ++i) {
        const auto extreme = [&] { return random.chance(0.5F) ? 0.1F : 10.0F; };
        Glyph glyph = scribble(random);
        glyph = glyph.isOnePiece() ? glyph : braced(glyph);
        for (GlyphSpring& stroke : glyph.strokes) {
            stroke = {stroke.a, stroke.b, extreme(), extreme()};
        }
        std::ranges::generate(glyph.masses, extreme);
        Alphabet alphabet = builtInAlphabet();
        alphabet.define(U'A', glyph);
        const IncubatorSettings settings{.population = 16,
                                         .generations = 3,
                                         .medium = static_cast<Medium>(i % 2),
                                         .style = {.bodySize = {random.chance(0.5F) ? 0.5F : 2,
                                                                random.chance(0.5F) ? 0.5F : 4}}};
        const GaitCandidate champion =
            incubate(i % 3 == 0 ? U"A" : U"AAEA", alphabet, settings, i, testExecution()).champion;
        GaitPlayback heat({{champion.model, champion.gait, settings.medium}});
        for (int tick = 0; tick < 600; ++tick) {
            heat.step(tick < 200
                          ? std::optional(ParticleGrab{0, {tick % 20 < 10 ? 30.0F : -30.0F, 0}})
                          : std::nullopt);
        }
        const GaitFrame::Lane lane = heat.gaitFrame().lanes.front();
        EXPECT_LT(length(champion.trial.advance), 400);
        for (const Vec2 point : lane.points) {
            ASSERT_LT(distance(point, lane.centre), 60) << i;
        }
    }
}

} // namespace

} // namespace morpheme
