#include "core/ecology/scenario/scenario_file.h"
#include "core/files/disk.h"
#include "core/genetics/creature_file.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <sstream>

// Users have files like these. When a test here fails, mend the reader and leave the file alone.
namespace morpheme {
namespace {

std::string fixture(const std::string& name) {
    return readFile(SOURCE_FOLDER "/tests/fixtures/" + name + ".yaml");
}

/// Each line of the file is in what is written back, in order; a later version may add others, add
/// keys to the end of one, and quote more.
template <typename Kind>
void expectWhole(const std::string& name, std::string (*write)(const Kind&)) {
    std::string text = fixture(name);
    std::string rest = write(parsed<Kind>(text));
    std::erase(text, '"');
    std::erase(rest, '"');
    std::istringstream lines(text.substr(text.find('\n') + 1));
    for (std::string line; std::getline(lines, line);) {
        line = line.substr(0, line.find("  #"));
        if (line.ends_with('}') && !mentions(rest, line)) {
            line.back() = ',';
        }
        ASSERT_TRUE(mentions(rest, line)) << name;
        rest.erase(0, rest.find(line) + line.size());
    }
}

TEST(Fixtures, FilesThatPeopleWriteOpenWhole) {
    expectWhole("scenario-1", scenarioText);
    expectWhole("alphabet-1", alphabetText);
    expectWhole("rules-1", rulesText);
    expectWhole("creature-1", creatureText);
}

TEST(Fixtures, ASampleOpensWithItsGenotypes) {
    const auto sample = parsed<FrozenSample>(fixture("sample-1"));
    ASSERT_EQ(sample->creatures.size(), 2U);
    EXPECT_EQ(sample.commonestWord(), U"OX");
    EXPECT_EQ(sample->markers, 10);
    EXPECT_EQ(sample->loci.front().genotypeName(sample->creatures.back().genotype.at(0)), "a/A");
}

TEST(Fixtures, ASavedWorldOpensWithItsState) {
    const auto run = parsed<morpheme::Run>(fixture("world-1"));
    const World& world = run.world();
    EXPECT_EQ(scenarioText(*world.scenario), scenarioText(parsed<Scenario>(fixture("scenario-1"))));
    EXPECT_EQ(world.tick, 1005);
    EXPECT_EQ(world.tally.births, 22);
    EXPECT_EQ(world.carcasses.size(), 2U);
    EXPECT_EQ(world.species.size(), 3U);
    EXPECT_EQ(world.terrain.paper().sheets().size(), 4U);
    ASSERT_EQ(world.creatures.size(), 32U);
    EXPECT_EQ(std::ranges::count_if(world.creatures,
                                    [](const Creature& one) { return one.pregnancy.has_value(); }),
              3);
    const Creature& youngest = world.creatures.back();
    EXPECT_EQ(youngest.id, 34);
    EXPECT_EQ(youngest.word(), U"EET");
    EXPECT_TRUE(youngest.mind.habits);
    EXPECT_LT(distance(youngest.position(), {71.164F, 56.891F}), 0.01F);
    EXPECT_NEAR(youngest.needs[Need::Hunger], 0.8, 0.001);
}

TEST(Fixtures, ASavedWorldKeepsItsHistoryAndGoesOn) {
    auto run = parsed<morpheme::Run>(fixture("world-1"));
    EXPECT_EQ(run.history().series.size(), 7U);
    EXPECT_EQ(run.history().abandoned.size(), 1U);
    EXPECT_EQ(run.history().log.size(), 2U);
    run.advance(60, testExecution());
    EXPECT_EQ(run.world().tick, 1065);
    run.approach(0);
    EXPECT_EQ(run.world().creatures.size(), 10U);
    run.advance(100, testExecution());
    EXPECT_EQ(run.world().creatures.back().word(), U"CAT");
}

TEST(Fixtures, AnEditedWorldKeepsItsEditsMindsAndLineage) {
    auto run = parsed<morpheme::Run>(fixture("world-2"));
    const World& world = run.world();
    EXPECT_EQ(world.tick, 414);
    EXPECT_EQ(sampleOf(world).minds, (std::vector{3, 2}));
    EXPECT_FALSE(world.scenario->rulesOf(1).rules.back().enabled);
    EXPECT_EQ(world.terrain.spills().size(), 1U);
    EXPECT_EQ(run.history().lineage.size(), 2U);
    EXPECT_EQ(run.history().events.back().kind, HistoryEvent::Kind::Flood);
    EXPECT_TRUE(std::holds_alternative<Revise>(run.history().log.back().command));

    run.approach(0);
    EXPECT_TRUE(world.terrain.spills().empty());
    run.advance(420, testExecution());
    EXPECT_EQ(world.terrain.spills().size(), 1U);
    EXPECT_EQ(world.tally.newcomers, 1);
}

} // namespace
} // namespace morpheme
