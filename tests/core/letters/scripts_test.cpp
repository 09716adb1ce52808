#include "core/letters/scripts.h"

#include "core/base/archive.h"
#include "core/base/hash.h"
#include "core/ecology/creature/typo.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/letters/alphabet_file.h"
#include "core/letters/layout.h"
#include "core/letters/truss.h"
#include "core/letters/word.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <set>

namespace morpheme {
namespace {

constexpr std::u32string_view greekLetters = U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";
constexpr std::u32string_view cyrillicLetters = U"АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯҐЄІЇЂЈЉЊЋЏ";

TEST(Scripts, GreekAndCyrillicAreRigidAndSpreadOverAllEightWaysToLive) {
    for (const std::u32string_view script : {greekLetters, cyrillicLetters}) {
        std::map<std::array<float, 3>, int> ways;
        for (const char32_t letter : script) {
            const Glyph& glyph = builtInAlphabet().glyph(letter);
            EXPECT_EQ(freeMotions(glyph), 0) << spelling({letter});
            ++ways[{glyph.genes[Gene::Land], glyph.genes[Gene::Carnivore],
                    glyph.genes[Gene::Attack]}];
        }
        EXPECT_EQ(ways.size(), 8U);
        for (const auto& [way, count] : ways) {
            EXPECT_NEAR(count, static_cast<double>(script.size()) / 8, 0.99);
        }
    }
}

/// A stored desk may leave them out, and still hold creatures that are made of them.
TEST(Scripts, GreekAndCyrillicStayAsTheyWereShipped) {
    std::string all;
    for (const char32_t letter : Word(greekLetters) + Word(cyrillicLetters)) {
        all += pack(builtInAlphabet().glyph(letter));
    }
    EXPECT_EQ(Hash().add(std::string_view(all)).value(), 8217723481512139720U);
}

TEST(Scripts, NamesAreReadAsTheyAreTyped) {
    for (const auto& [typed, meant] : {std::pair("Λόγος", "ΛΟΓΟΣ"),
                                       {"Ζωΐτσα", "ΖΩΙΤΣΑ"},
                                       {"Алёна", "АЛЁНА"},
                                       {"Андрі\u0301й", "АНДРІЙ"},
                                       {"И\u0306ода", "ЙОДА"},
                                       {"Ђорђе", "ЂОРЂЕ"}}) {
        EXPECT_EQ(spelling(parseWord(typed, builtInAlphabet())), meant);
    }
    EXPECT_EQ(parseName("Дарʼя", builtInAlphabet()), U"ДАРЯ");
    EXPECT_EQ(parseWords("प्रिया", builtInAlphabet()).unknown, U"प्रिया");
    EXPECT_EQ(parseWords("שָׂרָה", builtInAlphabet()).unknown, U"שרה");
    EXPECT_EQ(spelling(parseWords("ნიკა", builtInAlphabet()).unknown), "ნიკა");
    Alphabet kana;
    kana.define(U'か', builtInAlphabet().glyph(U'A'));
    EXPECT_EQ(parseWords("かが", kana).unknown, U"が");
}

TEST(Scripts, AFileThatDrawsItsOwnLetterTakesNothingFromTheBuiltInOne) {
    const std::string drawing = ": {strokes: [[0, 2], [2, 4], [0, 4]]}\n";
    const auto alphabet =
        parsed<Alphabet>("format: morpheme-alphabet/1\nletters:\n  Ж" + drawing + "  ω" + drawing);
    for (const char32_t letter : {U'Ж', U'Ω'}) {
        EXPECT_EQ(alphabet.glyph(letter), (Glyph{.strokes = {{0, 2}, {2, 4}, {0, 4}}}));
    }
    EXPECT_EQ(parsed<Scenario>(scenarioText({.alphabet = alphabet})).alphabet, alphabet);
}

TEST(Scripts, ADesksFileHasTheScriptsOfItsFounders) {
    const std::string text = scenarioText({.founders = {{U"ЖУК", 2}}});
    EXPECT_TRUE(mentions(text, "Щ"));
    EXPECT_FALSE(mentions(text, "Ω"));
}

TEST(Scripts, MutationKeepsToThoseOfTheParents) {
    for (const Word word : {U"ЖУК", U"ΖΩΗ", U"ANT"}) {
        Scenario scenario = busyDesk(3);
        scenario.alphabet.define(U'ね', builtInAlphabet().glyph(U'O'));
        scenario.founders = {{word, 30}};
        scenario.events.clear();
        scenario.life.mutation.change = 0.5F;
        SmallWorld desk(scenario);
        std::set<char32_t> seen;
        desk.runUntil(300, [&] {
            for (const Creature& creature : desk.world.creatures) {
                seen.insert(creature.word().begin(), creature.word().end());
            }
            return seen.size() >= 12;
        });
        EXPECT_GE(seen.size(), 12U);
        for (const char32_t letter : seen) {
            EXPECT_EQ(letter / 0x100, word[0] / 0x100)
                << spelling({letter}); // its block of Unicode
        }
    }
    Random random(1, "typos");
    for (int i = 0; i < 100; ++i) {
        for (const char32_t letter : mistyped(U"Ж", U"ЖУК", builtInAlphabet(), random)) {
            EXPECT_TRUE(isDigit(letter) || cyrillicLetters.find(letter) != Word::npos);
        }
    }
}

TEST(Scripts, HebrewIsLaidOutFromRightToLeft) {
    Alphabet alphabet = builtInAlphabet();
    alphabet.define(U'ש', alphabet.glyph(U'H'));
    for (const BodyStyle style :
         {BodyStyle(), BodyStyle{Joining::Line}, BodyStyle{.form = Form::Ring}}) {
        Random random(1, "joins");
        EXPECT_LT(layOut(U"ששש", alphabet, style, random).poses.back().position.x, -2);
        EXPECT_GT(layOut(U"HHH", alphabet, style, random).poses.back().position.x, 2);
    }
}

} // namespace
} // namespace morpheme
