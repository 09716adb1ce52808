#include "core/ecology/scenario/scenario_file.h"
#include "core/experiment/sweep_plan.h"
#include "core/files/csv.h"
#include "core/files/yaml_reader.h"
#include "core/mind/rule_text.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

namespace morpheme {
namespace {

using Refusals = std::vector<std::pair<std::string, std::string>>;

void expectRefused(const Refusals& cases) {
    for (const auto& [text, cause] : cases) {
        EXPECT_TRUE(mentions(refusalOf(text), cause)) << text;
    }
}

SweepPlan planIn(const std::string& text) {
    return SweepPlan(readExperiment(parseYaml(text, "test.yaml")));
}

std::string refusalOfPlan(const std::string& text) {
    return refusalOf([&] { planIn(text); });
}

TEST(Misreading, NothingIsSwallowed) {
    expectRefused({{"seed: 1\nwatch: \"An endless day\nlamp: {night: 0}\n",
                    ":2: the quote that opens here is never closed"},
                   {"seed: 1\nwatch: 'It''s long\nlamp: {night: 0}", ":2: the quote"},
                   {"seed: 1\nwatch: &a \"ends in \\\"\n", ":2: the quote"},
                   {"name: 'tis a desk\nseed: 4\nwatch: the dogs'\n",
                    ":1: the quote that opens here runs on over 'seed: 4'"},
                   {"name: \"a\nseed: 4\nwatch: \"b\"\n", ":1: the quote"},
                   {"rules:\n- \"if light is low then rest\n- if hunger is high then graze\"\n",
                    ":2: the quote"},
                   {"name: a\ndesk: {width: 100, height: 100\nseed: 4\n", ":2: the bracket '{'"},
                   {"creatures: [OX,\n  CAT\nseed: 4\n", ":1: the bracket '['"},
                   {"name: a\n%seed: 4\n", ":2: YAML would skip this line"},
                   {"watch: !important thing\n", "'!important' for a tag"},
                   {"name: a\ncreatures", ":2: 'creatures' is no 'key: value' pair"},
                   {"name: a\n---\n---\nseed: 4\n", ":4: unexpected text"}});
}

TEST(Misreading, AQuoteMayStillRunOverLines) {
    EXPECT_EQ(parsed<Scenario>("watch: \"One line,\n  note: and another\"\nseed: 4\n").watch,
              "One line, note: and another");
}

TEST(Misreading, TheTrueCauseAndLineAreNamed) {
    expectRefused({{"My desk\nname: a\n", ":1: 'My desk' is no 'key: value' pair"},
                   {"name: a\nMy desk\n\nseed: 2\n", ":2: 'My desk' is no"},
                   {"seed: 1\nwatch: Question: who wins?\n",
                    ":2: 'watch: Question: who wins?' has a second colon"},
                   {"name: \"Big\" desk\nseed: 1\n",
                    ":1: 'name: \"Big\" desk' goes on after its closing quote"},
                   {"seed:4\nname: a\n", ":1: 'seed:4' needs a colon and a space"},
                   {"seed = 4\nname: a\n", ":1: 'seed = 4' needs a colon"},
                   {"desk:\nwidth: 200\n", ":2: 'width' belongs under 'desk'; indent it"},
                   {"desk:\n  width: 200\nheight: 100\n", ":3: 'height' belongs under 'desk'"},
                   {"desk:\n  width: 200\n  seed: 4\n", ":3: 'seed' does not belong under 'desk'"},
                   {"creatures:\n- word: OX\ncount: 4\n",
                    ":3: unknown key 'count'; if it belongs under 'creatures'"},
                   {"creatures: [{wrod: OX}]", "did you mean 'word'?"},
                   {"creatures: [{count: 3}]", "'word' is missing"},
                   {"mutation: {letter: 0.1}", "Choose from: mutation.scale"}});
    EXPECT_FALSE(mentions(refusalOf("zebra: 1"), "did you mean"));
    EXPECT_TRUE(mentions(refusalOfPlan("measure: population\nset: {seed: 4}"),
                         ":2: 'seed' is no setting here"));
}

TEST(Misreading, MarksInNumbersAreNeverGuessedAt) {
    const std::string count = "creatures:\n  - word: OX\n    count: ";
    expectRefused({{count + "1,000", "write 1000"},
                   {count + "1 000", "write 1000"},
                   {count + "1.000", "could mean 1 or 1000"},
                   {count + "1.500", "if it means 1500"},
                   {"creatures: [{word: OX, count: 1,000}]", "write 1000, or 1 if"},
                   {"lamp: {day: '1,500'}", "write 1500, or 1.5 if"},
                   {"lamp: {day: '0,500'}", "write 0.500"},
                   {"lamp: {day: 20%}", "this is no share"},
                   {"food: {yield: 120%}", "out of range"}});
    EXPECT_EQ(parsed<Scenario>(count + "2.0").founders.front().count, 2);
    EXPECT_EQ(parsed<Scenario>("lamp: {day: 12.000}").terrain.daySeconds, 12);
}

TEST(Misreading, AShareMayBeAPercentage) {
    EXPECT_EQ(
        parsed<Scenario>("{food: {yield: 20%}, coffee: {size: 150 %}, mutation: {change: 2.5%}}"),
        parsed<Scenario>("{food: {yield: 0.2}, coffee: {size: 1.5}, mutation: {change: 0.025}}"));
    EXPECT_EQ(parsed<RuleBook>("rules: [if light is low then rest with 80%]").rules[0].weight,
              0.8F);
}

TEST(Misreading, CommasInAGridAreAmbiguousOnlyWhereTheyMayBeDecimal) {
    const std::string grid = "grid: {coffee.size: ";
    for (const char* values : {"[0,5, 1,2]}", "[1, 1,5]}", "[0,05]}"}) {
        EXPECT_TRUE(mentions(refusalOfPlan(grid + values), "is ambiguous")) << values;
    }
    for (const char* values : {"[0, 5, 1]}", "[0,5,1]}", "[0.5,1, 2]}"}) {
        EXPECT_EQ(planIn(grid + values).arms().size(), 3U) << values;
    }
}

TEST(Misreading, SeedsMayBeRangesAndNeverWrap) {
    using Seeds = std::vector<std::uint64_t>;
    for (const std::string range : {"3-5", "3..5", "3 to 5", "3–5", "[3-4, 5]"}) {
        EXPECT_EQ(planIn("seeds: " + range).experiment().seeds, (Seeds{3, 4, 5})) << range;
    }
    EXPECT_TRUE(mentions(refusalOfPlan("seeds: 5-3"), "must rise"));
    EXPECT_TRUE(mentions(refusalOfPlan("seeds: [1-3, 2]"), "listed twice"));
    EXPECT_TRUE(
        mentions(refusalOfPlan("seeds: 3\nfirst_seed: 18446744073709551614"), ":2: 3 seeds"));
    for (const char* text :
         {"{seeds: 2, first_seed: 18446744073709551614}", "seeds: [18446744073709551615, 0]"}) {
        const Experiment experiment = planIn(text).experiment();
        EXPECT_EQ(planIn(experimentText(experiment)).experiment().seeds, experiment.seeds);
    }
}

TEST(Misreading, RulesOpenAsOtherToolsSpellThem) {
    EXPECT_EQ(parsed<RuleBook>("rules:\n- false: if light is low then rest"),
              parsed<RuleBook>("rules:\n- off: if light is low then rest"));
    const std::vector<Term>& terms = builtInRules().terms;
    EXPECT_EQ(parseRule("if\u00A0hunger is\u00A0high then graze", terms),
              parseRule("if hunger is high then graze", terms));
    const auto named = parsed<RuleBook>(
        "variables: {hunger: {seldom: [0, 0, 0, 1]}}\n"
        "rules: [if hunger is seldom then rest, if hunger is seldom seldom then rest]");
    EXPECT_TRUE(named.rules[0].condition.hedges.empty());
    EXPECT_EQ(named.rules[1].condition.hedges, std::vector{Hedge::Seldom});
}

TEST(Misreading, WhatWeWriteMeansTheSameToOtherReaders) {
    const std::string text = scenarioText(
        parsed<Scenario>("{name: 2024-01-02, creatures: [NO, OFF, TRUE, NULL, Y, OX], mutation: "
                         "{change: 0.00001}, rules: {rules: [off: if light is low then rest]}}"));
    for (const char* part : {R"("2024-01-02")", R"("NO")", R"("OFF")", R"("TRUE")", R"("NULL")",
                             R"(word: "Y")", "word: OX", "1.0e-05", R"("off": )"}) {
        EXPECT_TRUE(mentions(text, part));
    }
    EXPECT_EQ(Csv().text("NA").text("NULL").text("OX").bytes(), R"("NA","NULL",OX)");
}

TEST(Misreading, AFolderOfTheReleasedVersionIsNotMixedWithTodaysRuns) {
    const auto fingerprintOf = [](const char* name) {
        return hexText(SweepPlan(loadExperiment(name)).fingerprint());
    };
    const Node bars = parseYaml("{model: grammar, seeds: 1, length: 1}", "");
    EXPECT_NE(hexText(SweepPlan(readExperiment(bars)).fingerprint()), "4a36dd42c52e840f");
    EXPECT_NE(fingerprintOf("niches"), "52d01301cc0a0921");
    EXPECT_NE(fingerprintOf("flood"), "c1dbdfc4d7dd2792");
    EXPECT_NE(fingerprintOf("rings"), "b11c82ca99582f70");
}

} // namespace
} // namespace morpheme
