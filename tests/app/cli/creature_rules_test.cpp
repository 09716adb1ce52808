#include "core/genetics/creature_file.h"
#include "tests/app/cli/calling.h"

namespace morpheme {
namespace {

Specimen creatureWith(const RuleBook& rules) {
    Specimen creature = specimenFor(U"EEL");
    creature.rules = rulesText(rules);
    return creature;
}

TEST(CreatureRules, NeedTheThirdVersionAndComeBackWhole) {
    const auto own = parsed<RuleBook>("variables: {hunger: {no: [0, 0, 0.1, 0.25]}}\n"
                                      "rules: [if hunger is no then rest, {off: if light is low "
                                      "then idle with 0.5}]");
    for (const RuleBook& rules : {own, builtInRules(), parsed<RuleBook>("rules: []")}) {
        const std::string text = creatureText(creatureWith(rules));
        EXPECT_TRUE(text.starts_with("format: morpheme-creature/3\n"));
        EXPECT_TRUE(parsed<Specimen>(text) == creatureWith(rules));
    }
    EXPECT_TRUE(creatureText(specimenFor(U"EEL")).starts_with("format: morpheme-creature/1\n"));
    EXPECT_TRUE(mentions(refusalOf("word: ox\nrules: {rules: [if hunger is hgih then graze]}"),
                         "test.yaml:2"));
}

TEST_F(CommandLine, ACreatureFollowsItsOwnRulesInAContest) {
    const std::string idle =
        scratch.write("idle.yaml", creatureText(creatureWith(parsed<RuleBook>("rules: []"))));
    const std::string plain = scratch.write("plain.yaml", creatureText(specimenFor(U"EEL")));
    EXPECT_TRUE(readAsSample(idle, builtInRules())->minds.front().rules.rules.empty());
    EXPECT_TRUE(readAsSample(plain, builtInRules())->minds.front().rules == builtInRules());
    // The two differ in nothing else, and one that never eats or drinks leaves nobody.
    EXPECT_EQ(json("contest idle.yaml plain.yaml --on classroom --seeds 2 --minutes 4")["share"]
                  .toObject()["mean"]
                  .toDouble(-1),
              0);
}

} // namespace
} // namespace morpheme
