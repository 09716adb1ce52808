#include "core/base/random.h"
#include "core/files/disk.h"
#include "core/mind/fuzzylite_export.h"
#include "core/mind/rule_review.h"
#include "core/mind/rule_variation.h"
#include "core/mind/rules_file.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

#include <QProcess>

#include <sstream>

namespace morpheme {
namespace {

/// Half of the inputs lie at an end, as on the desk; otherwise a few rules would always win.
Inputs randomInputs(Random& random) {
    Inputs inputs{};
    for (float& value : inputs) {
        value = random.chance(0.5F) ? static_cast<float>(random.below(4) == 0) : random.uniform();
    }
    return inputs;
}

void expectFuzzyliteToAgree(const RuleBook& book, int rows) {
    const Scratch scratch;
    const std::string fll = fllOf(book);
    const auto lists = [&](std::string kind, std::string_view name) {
        return fll.find(kind.append(name) + "\n") != std::string::npos;
    };
    Random random(1, "inputs");
    std::vector<Inputs> cases;
    std::string table;
    for (int i = 0; i < rows; ++i) {
        cases.push_back(randomInputs(random));
        for (const Input input : every<Input>) {
            table += lists("InputVariable: ", nameOf(input)) ? numberText(cases.back()[input]) + " "
                                                             : "";
        }
        table.back() = '\n';
    }
    ASSERT_EQ(
        QProcess::execute("fuzzylite", {"-i", scratch.write("rules.fll", fll).c_str(), "-if", "fll",
                                        "-of", "fld", "-o", scratch.path("out.fld").c_str(), "-d",
                                        scratch.write("in.fld", table).c_str(), "-decimals", "4",
                                        "-dheader", "false", "-dinputs", "false"}),
        0);
    std::istringstream answers(readFile(scratch.path("out.fld")));
    for (const Inputs& inputs : cases) {
        const Degrees degrees = book.judge(inputs).degrees;
        for (const State state : every<State>) {
            std::string answer = "0";
            if (lists("OutputVariable: ", nameOf(state))) {
                answers >> answer;
            }
            ASSERT_NEAR(degrees[state], parseNumber(answer), 0.002);
        }
    }
}

TEST(Fuzzylite, AgreesWithTheShippedRulesOnAThousandInputs) {
    expectFuzzyliteToAgree(builtInRules(), 1000);
}

TEST(Fuzzylite, AgreesWithWhateverMutationMakes) {
    Random random(3, "rules");
    RuleBook book = shippedMind("ambush");
    for (int i = 0; i < 60; ++i) {
        book.rules.push_back(varied(book.rules[random.below(book.rules.size())], book, random));
        book.rules.push_back(randomRule(book, random));
    }
    expectFuzzyliteToAgree(book, 100);
}

TEST(Fuzzylite, RulesInTheReleasedWordsKeepTheReleasedColumns) {
    const QString fll = QString::fromStdString(fllOf(builtInRules()));
    EXPECT_EQ(fll.count("InputVariable"), 37);
    EXPECT_EQ(fll.count("OutputVariable"), 11);
}

TEST(Fuzzylite, AgreesOnHedgesBracketsAwkwardNamesAndRulesThatAreOff) {
    expectFuzzyliteToAgree(parsed<RuleBook>(R"(
variables:
  hunger: {any: [0.1, 0.3, 0.5, 0.9], max: [0.5, 0.5, 0.7, 0.7], "größe#1": [0, 0.5, 0.5, 1]}
rules:
  - if hunger is not very any and (thirst is low or hunger is not somewhat größe#1) then graze with 0.00001
  - if hunger is max or thirst is somewhat high and hunger is not very any then drink with 0.9
  - off: if hunger is any then rest
  - if hunger is extremely any or thirst is very very low then flee
  - if hunger is seldom any and thirst is very not somewhat high then explore
)"),
                           200);
}

TEST(Review, TheShippedRulesHaveNoFault) {
    std::vector<RuleBook> books = mapped(shippedMindNames, shippedMind);
    books.push_back(builtInRules());
    for (const RuleBook& book : books) {
        const RuleReview review = reviewOf(book);
        EXPECT_TRUE(review.neverFire.empty());
        EXPECT_FALSE(review.gap);
    }
}

TEST(Review, NamesTheRulesThatCanNeverFire) {
    const auto book = parsed<RuleBook>(R"(rules:
  - if hunger is low and hunger is desperate then rest
  - if hunger is low and hunger is high then rest
  - if thirst is high then drink with 0
  - if (hunger is low or paper is close) and hunger is desperate and paper is not known then flee
  - off: if hunger is low and hunger is desperate then rest
)");
    EXPECT_EQ(reviewOf(book).neverFire, (std::vector{0, 2, 3}));
}

TEST(Review, FindsAGapTooNarrowForSampling) {
    const auto book = parsed<RuleBook>(R"(
variables: {hunger: {low: [0, 0, 0.2, 0.5], high: [0.5, 0.8, 1, 1]}}
rules: [if hunger is low then rest, if hunger is high then graze, if light is low then rest]
)");
    const Inputs gap = reviewOf(book).gap.value();
    EXPECT_EQ(gap[Need::Hunger], 0.5F);
    EXPECT_FALSE(winnerOf(book.judge(gap).degrees));
}

TEST(Review, AgreesWithSamplingOnSubsetsOfTheShippedRules) {
    Random random(2, "subsets");
    int gaps = 0;
    for (int i = 0; i < 100; ++i) {
        RuleBook book = builtInRules();
        std::erase_if(book.rules, [&](const Rule& /*rule*/) { return random.chance(0.15F); });
        const auto gap = reviewOf(book).gap;
        gaps += gap ? 1 : 0;
        for (int sample = 0; sample < (gap ? 1 : 300); ++sample) {
            ASSERT_EQ(winnerOf(book.judge(gap.value_or(randomInputs(random))).degrees).has_value(),
                      !gap);
        }
    }
    EXPECT_TRUE(gaps > 10 && gaps < 90) << gaps;
}

} // namespace

} // namespace morpheme
