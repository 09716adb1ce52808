#include "core/mind/rule_text.h"
#include "tests/app/cli/calling.h"

namespace morpheme {

namespace {

using MindCommands = CommandLine;

TEST_F(MindCommands, WorthTellsAVitalRuleFromOneThatKills) {
    scratch.write("r.yaml",
                  "extra_rules: [if light is high then warn, {off: if light is low then hide}]");
    const QString worth = "rules worth --on classroom --seeds 2 --minutes 3 ";
    const QJsonValue grazing = json(worth + "--rule 3").value("rules")[0];
    EXPECT_TRUE(grazing["text"].toString().contains("then graze"));
    EXPECT_EQ(grazing["share"]["mean"].toDouble(-1), 0);
    const auto fatal = QString::number(builtInRules().rules.size() + 1);
    EXPECT_EQ(json(worth + "r.yaml --rule " + fatal).value("rules")[0]["share"]["mean"].toDouble(),
              1);
    EXPECT_EQ(
        json("rules worth r.yaml --on busy.yaml --seeds 1 --minutes 0")["rules"].toArray().size(),
        fatal.toInt());
}

TEST_F(MindCommands, NewRulesAriseOnlyByTheirMutationAndComeOutAsRules) {
    const QString run =
        "run classroom --minutes 10 --rules-out r.yaml --csv s.csv --set mutation.rule=";
    const auto written = [&] {
        return ruleLines(parsed<RuleBook>(readFile(scratch.path("r.yaml"))));
    };
    EXPECT_TRUE(json(run + "0")["new_rules"].toArray().empty());
    EXPECT_EQ(written(), ruleLines(builtInRules()));
    const QJsonArray made = json(run + "0.6")["new_rules"].toArray();
    ASSERT_GT(made.size(), 5);
    EXPECT_GT(made.first()["share"].toDouble(), made.last()["share"].toDouble());
    EXPECT_GT(made.first()["since"].toInt(), 0);
    EXPECT_NO_THROW(parseRule(made.first()["text"].toString().toStdString(), builtInRules().terms));
    EXPECT_TRUE(
        mentions(readFile(scratch.path("s.csv")), ",shape_work,mind_clauses,mind_new_rules"));
}

TEST_F(MindCommands, ShippedMindsAreKnownByName) {
    EXPECT_GT(json("rules eval herd --input company=1 --input threat=1")
                  .value("degrees")["herd"]
                  .toDouble(),
              0.9);
    EXPECT_EQ(json("run busy.yaml --ticks 0 --set founder_mind=ambush")
                  .value("minds")["default"]
                  .toInt(-1),
              0);
    const QJsonObject race =
        json("contest mind:herd default --on hunted --seed 11 --seeds 2 --minutes 8");
    const auto killed = [&](const char* side) {
        return race["fates"][side]["deaths"]["killed"].toDouble() /
               race["fates"][side]["minutes_lived"].toDouble();
    };
    EXPECT_LT(killed("a"), killed("b"));
}

} // namespace

} // namespace morpheme
