#include "core/mind/crisp.h"
#include "core/mind/habits.h"
#include "core/mind/rule_text.h"
#include "core/mind/rules_file.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include <sstream>

namespace morpheme {
namespace {

Inputs inputsOf(std::initializer_list<std::pair<Input, float>> values) {
    Inputs inputs{};
    for (const auto& [input, value] : values) {
        inputs[input] = value;
    }
    return inputs;
}

/// With hunger high to 0.25, thirst to 0.64 and injury to 0.9.
float degreeOf(const std::string& rules) {
    const auto book = parsed<RuleBook>(
        "variables: {hunger: &a {high: [0, 1, 1, 1]}, thirst: *a, injury: *a}\nrules: [" + rules +
        "]");
    return book
        .judge(inputsOf({{Need::Hunger, 0.25F}, {Need::Thirst, 0.64F}, {Need::Injury, 0.9F}}))
        .degrees[State::Rest];
}

TEST(Rules, FollowTheFuzzyOperators) {
    for (const auto& [rules, degree] :
         {std::pair("if hunger is high and thirst is high then rest", 0.25F),
          {"if hunger is high or thirst is high then rest with 0.5", 0.32F},
          {"if hunger is not very high then rest", 0.9375F},
          {"IF Thirst IS somewhat high THEN rest", 0.8F},
          {"if injury is high or thirst is high and hunger is high then rest", 0.9F},
          {"if (injury is high or thirst is high) and hunger is high then rest", 0.25F},
          {"if thirst is high then rest, if hunger is high then rest, if injury is high then flee",
           0.64F}}) {
        EXPECT_FLOAT_EQ(degreeOf(rules), degree) << rules;
    }
}

TEST(Rules, AFaultIsNamedWithItsLine) {
    for (const auto& [rule, cause] : {std::pair("if hungr is high then rest", "'hunger'"),
                                      {"if hunger is hihg then rest", "'high'"},
                                      {"if hunger is high then nap", "'nap'"},
                                      {"if (hunger is high then rest", ")"},
                                      {"if hunger is high then rest with 2", "out of range"}}) {
        const std::string refusal = refusalOf(std::string("rules:\n  - ") + rule);
        EXPECT_TRUE(mentions(refusal, cause));
        EXPECT_TRUE(mentions(refusal, "test.yaml:2"));
    }
}

TEST(Rules, AtEqualNeedTheShippedOnesPutThirstFirst) {
    const Degrees degrees = builtInRules()
                                .judge(inputsOf({{Need::Hunger, 0.7F},
                                                 {Need::Thirst, 0.7F},
                                                 {Sense::Paper, 1},
                                                 {Sense::Coffee, 1}}))
                                .degrees;
    EXPECT_GT(degrees[State::Graze], 0);
    EXPECT_GT(degrees[State::Drink], degrees[State::Graze]);
}

std::vector<Rule> typedRules(const std::string& text) {
    RuleLineReader reader(builtInRules().terms);
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        reader.read(line);
    }
    return reader.finish();
}

TEST(Comments, ComeBackWholeFromTextAndFromAFile) {
    const RuleBook book{
        builtInRules().terms,
        typedRules("# Why: <b>Größe</b>\r\n\n#  and \"more\"\nif light is low then rest #No. "
                   "1\noff: if light is high then idle with 0.5\n# last")};
    ASSERT_EQ(book.rules.size(), 2U);
    EXPECT_EQ(book.rules[0].comment, "Why: <b>Größe</b>\nand \"more\"\nNo. 1");
    EXPECT_EQ(book.rules[1].comment, "last");
    EXPECT_TRUE(typedRules(ruleLines(book)) == book.rules);
    EXPECT_TRUE(parsed<RuleBook>(rulesText(book)).rules == book.rules);
    EXPECT_EQ(ruleIdsOf(book)[0],
              ruleIdOf(parseRule("if light is low then rest", book.terms), book.terms));
}

TEST(Comments, HaveALimitAndNeedARule) {
    EXPECT_THROW(typedRules("# alone"), InputError);
    EXPECT_TRUE(mentions(refusalOf("rules: [{rule: if light is low then rest, comment: " +
                                   std::string(1001, 'x') + "}]"),
                         "limit of 1000"));
    EXPECT_TRUE(mentions(refusalOf("rules: [{comment: why}]"), "'rule'"));
}

TEST(Rules, ExtraOnesFollowTheOthers) {
    const auto book = parsed<RuleBook>("extra_rules: [if alarm is high then hide]");
    EXPECT_EQ(book.rules.size(), builtInRules().rules.size() + 1);
    EXPECT_EQ(book.rules.back().state, State::Hide);
}

TEST(Crisp, KeepsAFixedRankingAndHardThresholds) {
    const auto choice = [](State current, float thirst) {
        return crispChoice(current, inputsOf({{Need::Hunger, 1},
                                              {Need::Thirst, thirst},
                                              {Sense::Paper, 1},
                                              {Sense::Coffee, 0.1F}}));
    };
    EXPECT_EQ(choice(State::Idle, 0.54F), State::Graze);
    EXPECT_EQ(choice(State::Idle, 0.56F), State::Drink);
    EXPECT_EQ(choice(State::Drink, 0.2F), State::Drink);
}

TEST(Habits, FavourWhatBroughtReliefInALikeSituation) {
    Habits habits;
    for (int step = 0; step < 20; ++step) {
        habits.learn(State::Graze,
                     inputsOf({{Need::Hunger, 0.9F - 0.02F * static_cast<float>(step)}}), 0.4F,
                     0.2F);
    }
    EXPECT_GT(habits.bias(State::Graze), 1.2F);
    EXPECT_EQ(habits.bias(State::Hunt), 1);
    habits.learn(State::Idle, inputsOf({{Need::Thirst, 0.9F}}), 0.4F, 0.2F);
    EXPECT_EQ(habits.bias(State::Graze), 1);
}

} // namespace
} // namespace morpheme
