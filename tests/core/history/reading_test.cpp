#include "core/ecology/scenario/scenario_file.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

#include <QStringEncoder>

#include <filesystem>

namespace morpheme {
namespace {

constexpr std::string_view clean = "format: morpheme-scenario/1\n"
                                   "name: Café €\n"
                                   "seed: 10\n"
                                   "desk: {width: 260.5, height: 150}\n"
                                   "creatures:\n"
                                   "  - {word: IBIS, count: 10}\n"
                                   "  - {word: CAFE, count: 10}\n";

std::string changed(const char* from, const char* to) {
    return QString::fromUtf8(clean).replace(from, to).toStdString();
}

std::string encoded(QStringConverter::Encoding encoding, QStringConverter::Flag flag) {
    return QByteArray(QStringEncoder(encoding, flag)(QString::fromUtf8(clean))).toStdString();
}

/// Runs each test under the C, a German and a Turkish locale.
class Reading : public testing::TestWithParam<const char*> {
protected:
    void SetUp() override {
        if (GetParam() != std::string("C") && !std::filesystem::exists(LOCALE_FOLDER)) {
            GTEST_SKIP() << "the locale definitions are not installed";
        }
        qputenv("LOCPATH", LOCALE_FOLDER);
        std::locale::global(std::locale(GetParam()));
    }
    void TearDown() override { std::locale::global(std::locale::classic()); }
};

INSTANTIATE_TEST_SUITE_P(Locale, Reading, testing::Values("C", "de_DE.UTF-8", "tr_TR.UTF-8"),
                         [](const auto& test) { return std::string(test.param).substr(0, 2); });

TEST(Decoding, WhatIsNotUnicodeIsRefusedWithItsLineAndTheMend) {
    using namespace std::string_literals;
    for (const auto& [text, line] : {std::pair("name: x\ncreatures: [caf\x8E]\n"s, 2),
                                     {"name: Caf\xE9\n"s, 1},
                                     {"name: Müller\r\nseed: 2\r\n# 20\xB0 C\r\n"s, 3},
                                     {"\xEF\xBB\xBFseed: 2\rname: \xC3"s, 2},
                                     {"s\0e\0e\0d\0:\0 \0002\0"s, 1}}) {
        EXPECT_TRUE(mentions(refusalOf(text), "test.yaml:" + std::to_string(line) + ": "));
        EXPECT_TRUE(mentions(refusalOf(text), "save it as UTF-8"));
    }
}

TEST_P(Reading, EveryFormGivesTheCleanFilesResult) {
    using enum QStringConverter::Encoding;
    using enum QStringConverter::Flag;
    const std::string expected = scenarioText(parsed<Scenario>(clean));
    EXPECT_TRUE(mentions(expected, "width: 260.5 "));
    EXPECT_TRUE(mentions(expected, "limit: 50000 "));
    for (const std::string& form :
         {encoded(Utf8, WriteBom),
          encoded(Utf16LE, WriteBom),
          encoded(Utf16BE, WriteBom),

          changed("\n", "\r\n"),
          changed("\n", "\r"),
          changed("width", "WIDTH"),
          changed("260.5", "'260.5'"),
          changed("10", "010"),
          changed("format: morpheme-scenario/1\n", ""),
          changed("IBIS", "' ibıs '"),
          changed("CAFE", "café"),
          changed(" ", "\u00A0"),
          changed("seed: 10\n", "seed: 10\n\t\n \t# remark\n"),
          std::string(clean) + "---\n",
          "---\n" + std::string(clean) + "...\n---\n# the end\n",
          "```yaml\n" + std::string(clean) + "```\n",
          "\n~~~\n" + std::string(clean) + "~~~",
          changed("{word: IBIS, count: 10}", "IBIS: 10"),
          changed("{word: IBIS, count: 10}", "ibis: {count: 10}"),
          changed("\n  - {word: IBIS, count: 10}\n  - {word: CAFE, count: 10}",
                  " {IBIS: 10, CAFE: 10}"),
          changed("count: 10", "count: 10.0"),
          changed("seed: 10", "seed: !!int 10"),
          changed("{word: IBIS, count: 10}\n  - {word: CAFE, count: 10}",
                  "&a {word: IBIS, count: 10}\n  - {<<: *a, word: CAFE}")}) {
        EXPECT_EQ(scenarioText(parsed<Scenario>(form)), expected);
    }
}

TEST_P(Reading, YamlsSpecialWordsAreWords) {
    const auto scenario =
        parsed<Scenario>("creatures: [NULL, {word: null}, {word: NO}, ON, Y, N, 'TRUE']");
    std::string words;
    for (const Founders& founders : parsed<Scenario>(scenarioText(scenario)).founders) {
        words += spelling(founders.word) + " ";
    }
    EXPECT_EQ(words, "NULL NULL NO ON Y N TRUE ");
}

TEST_P(Reading, AFaultIsNamedWithItsLine) {
    for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
             {changed("width", "widht"),
              ":4: unknown key 'desk.widht'; did you mean 'desk.width'?"},
             {changed("seed: 10", "seed: 10\nSeed: 11"), ":4: duplicate key"},
             {changed("  - {word: CAFE", "\t- {word: CAFE"),
              ":7: this line is indented with a tab"},
             {changed("260.5", "260,5"), ":4: '260,5' has a decimal comma"},
             {changed("260.5", "'260,5'"), "decimal comma"},
             {changed("260.5", "-4"), ":4: desk.width: '-4' is out of range"},
             {changed("260.5", ".nan"), "not a finite number"},
             {changed("260.5", "1e999"), "not a finite number"},
             {changed("CAFE", "C+FE"), ":7: the word holds '+'"},
             {changed("scenario/1", "scenario/4"), "newer version"},
             {changed("count: 10}\n  - ", "count: 10, at: [300, 10]}\n  - "), "off the desk"},
             {std::string(clean) + "---\nseed: 3\n", "a file holds one"},
             {",", "test.yaml"},
             {"", "empty"}}) {
        EXPECT_TRUE(mentions(refusalOf(text), cause));
    }
}

TEST(Limits, EachIsRefusedByName) {
    std::string laughs = "a0: &a0 [x, x, x, x, x, x, x, x]\n";
    for (int level = 1; level < 12; ++level) {
        const QString line = QString("a%1: &a%1 [%2]\n")
                                 .arg(level)
                                 .arg(QString("*a%1, ").arg(level - 1).repeated(8));
        laughs += line.toStdString();
    }
    for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
             {"name: " + repeated("[", 65) + repeated("]", 65), "limit of 64 levels"},
             {"name: " + repeated("[", 100'000), "limit of 64 levels"},
             {laughs, "aliases expanded"},
             {"[" + repeated("1,", 1'000'000) + "1]", "limit of 1000000 commas"},
             {"name: &a [*a]", "the node that contains it"},
             {"rules:\n" + repeated("  - if hunger is high then graze\n", 1001),
              "limit of 1000 rules"},
             {"desk: {width: 6001}", "40 to 6000"},
             {"creatures: [{word: A, count: 50000}, B]", "limit of 50000"},
             {"creatures: [{word: A, count: 40000}]", "do not fit"}}) {
        EXPECT_TRUE(mentions(refusalOf(text), cause));
    }
}

TEST(Kinds, AreToldByTheirKeys) {
    EXPECT_EQ(parsed<RuleBook>("rules: [if hunger is very high then graze]").rules.size(), 1U);
    EXPECT_EQ(parsed<Specimen>("word: e").genome.word, U"E");
    const auto alphabet =
        parsed<Alphabet>("letters:\n  L:\n    strokes: [[0, 9], [9, 11]]\n    braces: [[0, 11]]");
    EXPECT_EQ(alphabet.glyph(U'L').strokes.size(), 2U);
    EXPECT_EQ(alphabet.glyph(U'M'), builtInAlphabet().glyph(U'M'));
}

} // namespace
} // namespace morpheme
