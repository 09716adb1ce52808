#include "core/letters/alphabet_file.h"
#include "core/letters/body.h"
#include "core/letters/scripts.h"
#include "core/letters/truss.h"
#include "core/letters/word.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

#include <set>

namespace morpheme {
namespace {

Body bodyOf(const Word& word, BodyStyle style, const Alphabet& alphabet = builtInAlphabet()) {
    Random random(word.size(), "joins");
    return assemble(word, alphabet, layOut(word, alphabet, style, random));
}

int freeMotionsOf(const Body& body) {
    std::vector<Vec2> joints(body.particles.size());
    std::ranges::transform(body.particles, joints.begin(), &Particle::position);
    std::vector<Bar> bars;
    for (const auto* springs : {&body.strokes, &body.braces}) {
        std::ranges::transform(*springs, std::back_inserter(bars),
                               [](const Spring& spring) { return Bar{spring.a, spring.b}; });
    }
    return freeMotions(joints, bars);
}

TEST(Alphabet, HasRigidLettersAndDigitsNoTwoAlike) {
    const Alphabet& alphabet = builtInAlphabet();
    const Word latin = inScriptsOf(U"A", alphabet.letters());
    ASSERT_EQ(latin, U"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    std::set<std::set<std::pair<long, long>>> shapes;
    for (const char32_t letter : latin) {
        EXPECT_EQ(freeMotions(alphabet.glyph(letter)), 0) << spelling({letter});
        std::set<std::pair<long, long>> inked; // however the strokes are split
        for (const GlyphSpring& stroke : alphabet.glyph(letter).strokes) {
            for (int step = 0; step <= 12; ++step) {
                const Vec2 point = mix(gridPosition(stroke.a), gridPosition(stroke.b),
                                       static_cast<float>(step) / 12) *
                                   2;
                inked.emplace(std::lround(point.x), std::lround(point.y));
            }
        }
        shapes.insert(inked);
    }
    EXPECT_EQ(shapes.size(), 36U);
}

TEST(Alphabet, GenesAreMeansOverTheLetters) {
    const Genes car = builtInAlphabet().genesOf(U"CAR");
    EXPECT_FLOAT_EQ(car[Gene::Mass], 0.3F);
    EXPECT_FLOAT_EQ(car[Gene::Land], 2.0F / 3);
    EXPECT_FLOAT_EQ(car[Gene::Carnivore], 2.0F / 3);
    EXPECT_FLOAT_EQ(car[Gene::Attack], 1.0F / 3);
    EXPECT_EQ(builtInAlphabet().genesOf(U"BEPRJTZCOXLNW")[Gene::Land], 1);
    const Genes wet = builtInAlphabet().genesOf(U"DMUISYGHVAFKQ");
    EXPECT_EQ(wet[Gene::Mass], 1);
    EXPECT_EQ(wet[Gene::Land], 0);
    EXPECT_EQ(wet[Gene::Carnivore], 7.0F / 13);
    EXPECT_EQ(wet[Gene::Attack], 7.0F / 13);
}

TEST(Truss, ASquareFoldsUntilItIsBraced) {
    Glyph square{.strokes = {{0, 2}, {2, 8}, {8, 6}, {6, 0}}};
    EXPECT_EQ(freeMotions(square), 1);
    square.braces = {{0, 8}};
    EXPECT_EQ(freeMotions(square), 0);
}

TEST(Body, EvenWordsFromFourCloseAndAllAreRigidWithNoOverlap) {
    const Alphabet& alphabet = builtInAlphabet();
    for (std::size_t count = 1; count <= longestWord; ++count) {
        const Word word = alphabet.letters().substr(count % 3 == 0 ? 0 : 36 - count, count);
        const Body body = bodyOf(word, {});
        EXPECT_EQ(body.isRing(), count >= 4 && count % 2 == 0) << count;
        EXPECT_EQ(freeMotionsOf(body), 0) << count;
        for (std::size_t i = 0; i < count; ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                EXPECT_TRUE(areApart(alphabet.outline(word[i]), body.layout.poses[i],
                                     alphabet.outline(word[j]), body.layout.poses[j], 0.01F));
            }
        }
    }
}

TEST(Body, FormOverridesTheRuleAndALineNeverCloses) {
    EXPECT_TRUE(bodyOf(U"STORM", {.form = Form::Ring}).isRing());
    EXPECT_FALSE(bodyOf(U"WOLF", {.form = Form::Snake}).isRing());
    const Body line = bodyOf(U"WOLF", {.joining = Joining::Line});
    EXPECT_FALSE(line.isRing());
    for (std::size_t i = 1; i < 4; ++i) {
        EXPECT_GT(line.layout.poses[i].position.x, line.layout.poses[i - 1].position.x);
        EXPECT_NEAR(line.layout.poses[i].rotation.x, 1, 1e-5);
    }
}

TEST(Body, LettersWithNoMatchingSpringsAreBridged) {
    const auto alphabet =
        parsed<Alphabet>("letters:\n  I: {strokes: [[0, 10], [10, 2]], braces: [[0, 2]]}\n"
                         "  O: {strokes: [[0, 1], [1, 3]], braces: [[0, 3]]}\n");
    const Body body = bodyOf(U"IO", {}, alphabet);
    EXPECT_TRUE(body.layout.joins.front().bridge.has_value());
    EXPECT_EQ(freeMotionsOf(body), 0);
}

TEST(Word, IsUnderstoodAsPeopleTypeIt) {
    for (const auto& [typed, meant] : {std::pair(" Storm\t", "STORM"),
                                       {"café", "CAFE"},
                                       {"cafe\u0301", "CAFE"},
                                       {"straße", "STRASSE"},
                                       {"ıİiI", "IIII"},
                                       {"null", "NULL"},
                                       {"r2d²", "R2D2"},
                                       {"Łódź", "LODZ"}}) {
        EXPECT_EQ(spelling(parseWord(typed, builtInAlphabet())), meant);
    }
}

TEST(Word, ABadOneIsRefusedByName) {
    for (const auto& [typed, cause] : {std::pair("", "empty"),
                                       {"  ", "empty"},
                                       {"two words", "a space"},
                                       {"R2-D2", "'-'"},
                                       {"ねこ", "'ね'"},
                                       {"a\xff", "not UTF-8"},
                                       {"abcdefghijklmnopqrstu", "21 letters"},
                                       {"ßßßßßßßßßßß", "22 letters"}}) {
        EXPECT_TRUE(
            mentions(refusalOf([text = typed] { parseWord(text, builtInAlphabet()); }), cause));
    }
}

TEST(Body, ARingReadsClockwiseWithItsTopsOutwardAndAGapBeforeItsFirstLetter) {
    for (const char32_t* word : {U"WOLF", U"DARWIN", U"MORPHEME", U"ABCDEFGHIJKLMNOPQRST"}) {
        const std::vector<Pose> poses = bodyOf(word, {}).layout.poses;
        const auto upOf = [](const Pose& pose) { return rotate({0, -1}, pose.rotation); };
        // Where the first two letters' feet point to.
        const float radius =
            cross(poses[1].position, upOf(poses[1])) / cross(upOf(poses[1]), upOf(poses[0]));
        const Vec2 centre = poses[0].position - upOf(poses[0]) * radius;
        for (std::size_t i = 0; i < poses.size(); ++i) {
            EXPECT_LT(distance(poses[i].position, centre + upOf(poses[i]) * radius), 0.01F) << i;
            EXPECT_TRUE(i == 0 || cross(upOf(poses[i - 1]), upOf(poses[i])) > 0) << i;
        }
        EXPECT_GT(radius, 0);
        EXPECT_GT(distance(poses.front().position, poses.back().position),
                  1.5F * distance(poses[0].position, poses[1].position));
        EXPECT_NEAR(upOf(poses.front()).x, -upOf(poses.back()).x, 1e-4F);
    }
}

TEST(Alphabet, ADigitThatAFileDrawsItselfKeepsItsMiddlingGenes) {
    const auto alphabet = parsed<Alphabet>(
        "letters:\n  7: {strokes: [[0, 2], [2, 9]], braces: [[0, 9]]}\n  8: {genes: {land: 1}}\n");
    EXPECT_EQ(alphabet.glyph(U'7').genes, Glyph().genes);
    EXPECT_EQ(alphabet.glyph(U'8').strokes, builtInAlphabet().glyph(U'8').strokes);
}

TEST(Word, APhraseIsSplitAndLosesItsPunctuation) {
    const TypedWords typed =
        parseWords(" Red fox,Mary-Jane  O’Brien-Smith! R2D2", builtInAlphabet());
    EXPECT_EQ(typed.words,
              (std::vector<Word>{U"RED", U"FOX", U"MARYJANE", U"OBRIENSMITH", U"R2D2"}));
    EXPECT_EQ(typed.dropped, U"-’!");
    EXPECT_EQ(typed.unknown, U"");
    EXPECT_EQ(parseName("Jean-Luc Picard", builtInAlphabet()), U"JEANLUCPICARD");

    Alphabet own = builtInAlphabet();
    own.define(U'-', own.glyph(U'I'));
    EXPECT_EQ(parseWords("a-b", own).words, std::vector<Word>{U"A-B"});
}

TEST(Word, APhraseNamesTheCharacterThatItLacks) {
    for (const auto& [typed, lacked] :
         {std::pair("a անի", U"ԱՆԻ"), {"cat 🐈", U"🐈"}, {"?!", U"?!"}, {"c++", U"+"}}) {
        const TypedWords found = parseWords(typed, builtInAlphabet());
        EXPECT_EQ(found.unknown, lacked);
        EXPECT_TRUE(found.words.empty());
    }
    for (const auto& [typed, cause] : {std::pair(" , ", "empty"),
                                       {"a abcdefghijklmnopqrstu", "21 letters"},
                                       {"a b c d e f g h i j k l m", "13 words"}}) {
        EXPECT_TRUE(
            mentions(refusalOf([text = typed] { parseWords(text, builtInAlphabet()); }), cause));
    }
    EXPECT_TRUE(mentions(refusalOf([] { parseName("aね", builtInAlphabet()); }), "'ね'"));
}

} // namespace
} // namespace morpheme
