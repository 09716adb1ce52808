#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/living_minds.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/ecology/world/world_state.h"
#include "core/genetics/creature_file.h"
#include "core/mind/clauses.h"
#include "core/mind/rule_text.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"
#include <set>

namespace morpheme {

namespace {

constexpr const char* hiding = "if light is high then hide with 0.8";

/// One written rule, which has it rest, and a cat that has evolved to hide instead.
class AnEvolvedCat : public testing::Test {
protected:
    static Scenario restingDesk() {
        Scenario scenario = quietDesk({100, 100});
        scenario.rules = parsed<RuleBook>("rules: [if light is high then rest with 0.3]");
        return scenario;
    }

    void release(std::vector<RuleGene> genes) {
        Specimen cat = specimenFor(U"CAT");
        cat.genome.ruleGenes = std::move(genes);
        carryOut(Release{cat}, desk.world);
    }

    void rewrite(const std::string& rules) {
        Scenario scenario = *desk.world.scenario;
        scenario.rules = parsed<RuleBook>("rules: [" + rules + "]");
        carryOut(Revise{revisionText(scenario)}, desk.world);
    }

    State stateOf(CreatureId id) {
        desk.run(2);
        return desk[id].mind.state;
    }

    SmallWorld desk{restingDesk()};
    std::uint32_t written = ruleIdsOf(restingDesk().rules).front();
};

TEST_F(AnEvolvedCat, GenesAddReplaceAndLoseRules) {
    release({});
    release({{7, hiding}});
    release({{written, "if light is high then explore with 0.1"}});
    release({{written}});
    release({{7, "if light is dazzling then hide"}});
    for (CreatureId id = 1;
         const State state : {State::Rest, State::Hide, State::Explore, State::Idle, State::Rest}) {
        EXPECT_EQ(stateOf(id++), state);
    }
    const std::vector<NewRule> made = livingMindsOf(desk.world).front().newRules;
    ASSERT_EQ(made.size(), 2U);
    EXPECT_EQ(std::ranges::count(made, std::optional(written), &NewRule::replaces), 1);
    EXPECT_EQ(made[0].users + made[1].users, 2);
}

TEST_F(AnEvolvedCat, AnEditReachesItThroughAnAdoptedRuleAndUndoingTheAdoptionTakesNothing) {
    release({{7, hiding}});
    rewrite(std::string("if light is high then rest with 0.3, ") + hiding);
    EXPECT_EQ(desk[1].rules->entries().size(), 2U);
    rewrite("if light is high then rest with 0.3");
    EXPECT_EQ(stateOf(1), State::Hide);
    rewrite("if light is high then rest with 0.3, if light is high then hide with 0.05");
    EXPECT_EQ(stateOf(1), State::Rest);
    rewrite("if light is high then rest with 0.3, if light is low then hide");
    EXPECT_EQ(stateOf(1), State::Rest);
}

TEST_F(AnEvolvedCat, EachClauseCostsFood) {
    release({});
    release({{7, "if light is low and thirst is high and injury is high then hide"}});
    desk.run(1);
    desk[1].needs = desk[2].needs = {};
    desk.run(20);
    const Tactics& tactics = desk.world.settings().tactics;
    EXPECT_NEAR(desk[2].needs[Need::Hunger] / desk[1].needs[Need::Hunger],
                tactics.hungerFor(4) / tactics.hungerFor(1), 0.003);
    EXPECT_GT(tactics.hungerFor(4), 1.005F * tactics.hungerFor(1));
}

TEST_F(AnEvolvedCat, TheCommonestMindIsWrittenOut) {
    release({{7, "if light is low then warn"}});
    release({{7, hiding}});
    release({{7, hiding}});
    EXPECT_EQ(ruleLines(evolvedRules(desk.world)),
              std::string("if light is high then rest with 0.3\n") + hiding + "\n");
}

TEST_F(AnEvolvedCat, ItsRulesGoWithItIntoFilesAndSamples) {
    release({{7, hiding, 99}, {written, "", 99}});
    const std::vector<RuleGene> undated{{7, hiding}, {written}};
    const Specimen cat =
        parsed<FrozenSample>(sampleText(freeze(desk.world)))->creatures.front().specimen;
    EXPECT_EQ(cat.genome.ruleGenes, undated);
    EXPECT_EQ(parsed<Specimen>(creatureText(cat)).genome.ruleGenes, undated);
    EXPECT_TRUE(
        mentions(refusalOf("word: cat\nown_rules: {7: if light is hgih then hide}"), "'high'"));
}

TEST(RuleMutation, MakesEveryKindOfChangeAndOnlyRulesThatCanBeRead) {
    const OwnRules mind(std::make_shared<const RuleBook>(builtInRules()));
    Random random(1, "rules");
    std::set<std::pair<int, int>>
        changes; // in the number of rules, and the sign of that of clauses
    for (int line = 0; line < 20; ++line) {
        Genome genome;
        for (int generation = 0; generation < 150; ++generation) {
            const OwnRules before(mind, genome.ruleGenes);
            mutateRules(genome, before, 1, random);
            const OwnRules after(mind, genome.ruleGenes);
            changes.emplace(std::ssize(after.entries()) - std::ssize(before.entries()),
                            std::clamp(after.clauses() - before.clauses(), -1, 1));
            ASSERT_LE(genome.ruleGenes.size(), mostRuleGenes);
            ASSERT_TRUE(std::ranges::is_sorted(genome.ruleGenes, {}, &RuleGene::locus));
        }
        for (const RuleGene& gene : genome.ruleGenes) {
            EXPECT_TRUE(gene.text.empty() || ruleOf(gene, builtInRules())) << gene.text;
        }
    }
    for (const auto& change : {std::pair(1, 1), {-1, -1}, {0, 1}, {0, -1}, {0, 0}}) {
        EXPECT_TRUE(changes.contains(change)) << change.first << " " << change.second;
    }
}

TEST(RuleMutation, ChildrenInheritRulesAndASavedDeskGoesOnTheSame) {
    for (const float rate : {0.0F, 1.0F}) {
        Scenario scenario = shippedScenario("classroom");
        scenario.life.mutation.rule = rate;
        SmallWorld desk(scenario);
        desk.run(150);
        const std::vector<NewRule> made = newRulesOf(pointersTo(desk.world.creatures));
        EXPECT_GT(desk.world.tally.births, 20);
        EXPECT_EQ(!made.empty() && made.front().bearers > 1, rate > 0);
        World again = unpackState(desk.world.scenario, packState(desk.world));
        desk.run(10);
        advance(again, ticksIn(10), testExecution());
        EXPECT_EQ(hashOf(again), hashOf(desk.world));
    }
}

TEST(RuleMutation, StaysOffInAFileThatBreedsClones) {
    EXPECT_EQ(parsed<Scenario>("mutation: {change: 0, add: 0, drop: 0, join: 0, weight: 0, gait: "
                               "0, mind: 0, choosiness: 0}")
                  .life.mutation.rule,
              0);
    EXPECT_GT(parsed<Scenario>("mutation: {change: 0}").life.mutation.rule, 0);
}

TEST(WordMinds, ReachTheLivingAndLaterReleasesAndCanBeTakenBack) {
    SmallWorld desk(quietDesk({200, 100}));
    const CreatureId typed = desk.add(U"CAT", {40, 50});
    const CreatureId other = desk.add(U"SHEEP", {140, 50});
    Scenario scenario = *desk.world.scenario;
    giveMind(scenario, U"CAT", findOrAddMind(scenario, "Herd"));
    const Command back = carryOut(Revise{revisionText(scenario)}, desk.world);
    const CreatureId later = desk.add(U"CAT", {80, 50});
    EXPECT_TRUE(desk[typed].rules->written() == shippedMind("herd"));
    EXPECT_EQ(desk[later].mindRef.mind, 1);
    EXPECT_EQ(desk[other].mindRef.mind, 0);
    carryOut(back, desk.world);
    EXPECT_EQ(desk[typed].mindRef.mind + desk[later].mindRef.mind, 0);
}

TEST(WordMinds, AreReadAsPeopleWriteThem) {
    const auto scenario = parsed<Scenario>(
        "creatures: [{word: ox, mind: guard}, cat]\nminds: {Lazy: {words: [cat, Ж], rules: []}}");
    EXPECT_TRUE(scenario.rulesOf(scenario.mindOf(scenario.founders[0])) == shippedMind("guard"));
    EXPECT_EQ(scenario.mindName(scenario.mindOf(scenario.founders[1])), "lazy");
    EXPECT_TRUE(parsed<Scenario>(scenarioText(scenario)) == scenario);
    EXPECT_TRUE(mentions(refusalOf("creatures: [{word: ox, mind: gaurd}]"), "'guard'"));
    EXPECT_TRUE(
        mentions(refusalOf("minds: {a: {words: ox}, b: {words: [OX]}}"), "already has a mind"));
}

} // namespace

} // namespace morpheme
