#include "core/letters/alphabet_file.h"
#include "core/letters/body.h"
#include "core/letters/glyph_edits.h"
#include "core/letters/truss.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

namespace morpheme {

namespace {

using enum Measure;

const Glyph& stock(char32_t letter) {
    return builtInAlphabet().glyph(letter);
}

TEST(Shape, TheBuiltInLettersHaveAboutOneOfEach) {
    const Shape mean = meanShapeOf(Word(U"ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
                                   [](char32_t letter) { return builtInAlphabet().shape(letter); });
    for (const Measure measure : {Ink, Points, Armour}) {
        EXPECT_NEAR(mean[measure], 1, 0.03) << nameOf(measure);
    }
}

TEST(Shape, ATriangleGivesAsItsBarsDo) {
    // A pinch of two corners loads only the bar between them, which closes by L / EA.
    EXPECT_NEAR(giveOf({{{0, 0}, {4, 0}, {0, 3}}, {{0, 1, 1}, {0, 2, 2}, {1, 2, 4}}}),
                (4 + 3.0 / 2 + 5.0 / 4) / 12, 1e-3);
}

TEST(Shape, StiffnessAndBracesBuyArmourWithInk) {
    for (const char32_t letter : builtInAlphabet().letters()) {
        const Shape usual = shapeOf(stock(letter));
        const Shape stiff = shapeOf(stiffened(stock(letter), 2));
        EXPECT_NEAR(stiff[Armour] / usual[Armour], 2, 0.01);
        EXPECT_NEAR(stiff[Ink] / usual[Ink], 1.5, 1e-4);
        EXPECT_EQ(stiff[Points], usual[Points]);
    }
    const Shape crossed = shapeOf(reshaped(stock(U'O'), {.gained = {{3, 11}}}));
    EXPECT_GT(crossed[Armour], 1.05F * shapeOf(stock(U'O'))[Armour]);
    EXPECT_GT(crossed[Ink], 1.05F * shapeOf(stock(U'O'))[Ink]);

    Glyph floppy = stock(U'O');
    floppy.braces.clear();
    EXPECT_LT(shapeOf(floppy)[Armour], 0.01);
    Glyph leaden = stock(U'O');
    leaden.masses.fill(3);
    EXPECT_NEAR(shapeOf(leaden)[Ink], 2 * shapeOf(stock(U'O'))[Ink], 1e-4);
}

TEST(Shape, PointsAreFreeEndsAndSharpCornersThatFaceOutward) {
    const float freeEnds = shapeOf({.strokes = {{0, 9}}})[Points];
    EXPECT_EQ(shapeOf({.strokes = {{0, 3}, {3, 9}}})[Points],
              freeEnds); // a joint in a line is none
    EXPECT_GT(shapeOf(stock(U'X'))[Points], 4 * shapeOf(stock(U'O'))[Points]);

    Glyph inward = stock(U'O');
    inward.strokes.push_back({0, 4}); // a spike that points at the middle
    EXPECT_LT(shapeOf(inward)[Points], 1.5F * shapeOf(stock(U'O'))[Points]);

    Glyph taller = stock(U'A');
    taller.nudges[1] = {0, -0.2F};
    EXPECT_GT(shapeOf(taller)[Points], shapeOf(stock(U'A'))[Points]);
    const Shape flipped = shapeOf(mirrored(taller, Flip::TopToBottom));
    for (const Measure measure : every<Measure>) {
        EXPECT_NEAR(flipped[measure], shapeOf(taller)[measure], 1e-4);
    }
}

TEST(Nudges, MoveTheBodysParticlesAndKeepItsJoins) {
    Alphabet alphabet = builtInAlphabet();
    Glyph glyph = stock(U'L');
    glyph.nudges[11] = {0.3F, 0};
    alphabet.define(U'L', glyph);
    Random one(1, "joins");
    Random other = one;
    const Layout layout = layOut(U"LOL", alphabet, {}, one);
    EXPECT_EQ(layout, layOut(U"LOL", builtInAlphabet(), {}, other));
    EXPECT_NEAR(assemble(U"LOL", alphabet, layout).strokes[2].length, 2.3F, 1e-5);
}

TEST(Nudges, AreKeptByAFileAndHaveALimit) {
    const auto alphabet = parsed<Alphabet>("letters: {L: {nudges: {11: [0.3, -0.1]}}}");
    EXPECT_EQ(alphabet.glyph(U'L').placeOf(11), (Vec2{1.3F, 1.4F}));
    EXPECT_EQ(parsed<Alphabet>(alphabetText(alphabet)), alphabet);
    EXPECT_TRUE(mentions(alphabetText(alphabet), "morpheme-alphabet/2"));
    EXPECT_TRUE(
        mentions(alphabetText(ownLettersOf(parsed<Alphabet>("letters: {L: {masses: {9: 2}}}"))),
                 "morpheme-alphabet/1"));
    EXPECT_TRUE(mentions(refusalOf("letters: {L: {nudges: {11: [0.3, 0.3]}}}"), "limit of 0.4"));
    EXPECT_TRUE(mentions(refusalOf("letters: {L: {nudges: {12: [0, 0]}}}"), "11"));
}

} // namespace

} // namespace morpheme
