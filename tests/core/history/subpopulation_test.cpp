#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/tick.h"
#include "core/ecology/world/record_keeping.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/ecology/world/world_state.h"
#include "core/history/world_file.h"
#include "tests/support/expect.h"
#include "tests/support/small_world.h"

#include <set>

namespace morpheme {
namespace {

using Part = Subpopulation;

morpheme::Run runWithTypedWord() {
    morpheme::Run run(found(deskWithLoci(3)));
    run.advance(150, testExecution());
    run.perform(Release{specimenFor(U"EEL"), 6});
    run.advance(3 * checkpointTicks - 150, testExecution());
    return run;
}

TEST(Subpopulations, DescendantsAreThoseWithAReleasedAncestor) {
    const morpheme::Run run = runWithTypedWord();
    const std::vector<LifeRecord> lives = run.history().pedigree.upTo(run.world());
    std::set<CreatureId> line;
    std::map<CreatureId, double> generations;
    for (const LifeRecord& life : lives) {
        if ((life.mother == 0 && life.born == 150) || line.contains(life.mother) ||
            line.contains(life.father)) {
            line.insert(life.id);
        }
        generations[life.id] =
            life.mother == 0 ? 0 : 1 + (generations[life.mother] + generations[life.father]) / 2;
    }
    std::size_t expected = 0;
    for (const Creature& creature : run.world().creatures) {
        expected += line.count(creature.id);
        EXPECT_FLOAT_EQ(creature.meanGeneration(), generations[creature.id]);
    }
    const auto members = membersOf({Part::Kind::Descendants, 0, "EEL"}, run.world());
    EXPECT_GT(line.size(), 6U);
    EXPECT_LT(expected, run.world().creatures.size());
    EXPECT_EQ(members.size(), expected);
    EXPECT_TRUE(
        std::ranges::all_of(members, [&](const Creature* one) { return line.contains(one->id); }));
}

TEST(Subpopulations, TheRegionsAndTheSpeciesEachAddUpToTheDesk) {
    const morpheme::Run run = runWithTypedWord();
    const DeskSample whole = sampleOf(run.world());
    const SubpopulationCensus& census = run.history().subpopulations.back();
    ASSERT_EQ(census.tick, run.world().tick);
    std::map<Part::Kind, int> copies;
    for (const auto& [part, sample] : *census.parts) {
        copies[part.kind] += sample.genetics->loci[1].copies[0];
    }
    EXPECT_EQ(copies[Part::Kind::Species], whole.genetics->loci[1].copies[0]);
    EXPECT_EQ(copies[Part::Kind::Region],
              whole.genetics->loci[1].byRegion[0][0] + whole.genetics->loci[1].byRegion[1][0]);
    const double gametes = 2.0 * whole.population;
    const auto& loci = whole.genetics->loci;
    EXPECT_NEAR(loci[1].shared[0] / gametes -
                    loci[0].copies[0] / gametes * loci[1].copies[0] / gametes,
                *whole.genetics->linkageD, 1e-6);
}

TEST(Subpopulations, AreSavedAndForkedWithTheRun) {
    morpheme::Run run = runWithTypedWord();
    const Part typed{Part::Kind::Descendants, 0, "EEL"};
    const TimeSeries series =
        seriesOf(typed, readRun(worldText(run.snapshot()), "w").history().subpopulations);
    ASSERT_EQ(series.size(), 4U);
    EXPECT_EQ(series[0].population, 0);
    EXPECT_EQ(series[3].population, membersOf(typed, run.world()).size());
    run.approach(0);
    run.perform(SwitchLamp());
    EXPECT_EQ(run.history().subpopulations.size(), 1U);
    EXPECT_TRUE(run.world().record.releasedWords.empty());
}

TEST(Subpopulations, PastTheLimitAWordTakesThePlaceOfAnEndedLine) {
    SmallWorld desk(quietDesk({100, 100}));
    desk.add(U"E", {50, 50});
    desk.world.record.releasedWords.resize(mostReleasedWords, "OLD");
    desk.add(U"OX", {20, 20});
    EXPECT_EQ(desk.world.record.releasedWords[1], "OX");
    EXPECT_EQ(desk.world.creatures.front().ancestry.releases, 1U);
    EXPECT_EQ(desk.world.creatures.back().ancestry.releases, 2U);
}

TEST(SpeciesColours, NoTwoThatLiveTogetherShareOneAndNoneChanges) {
    Random random(5, "species");
    SpeciesList roll;
    std::vector<int> before;
    for (Tick tick = 0; tick < 400; ++tick) {
        for (Species& species : roll) {
            species.ended = !species.ended && random.chance(0.04F) ? tick : species.ended;
        }
        roll.push_back({.began = tick});
        const std::vector<int> numbers = colourNumbersOf(roll);
        ASSERT_TRUE(std::equal(before.begin(), before.end(), numbers.begin()));
        std::set<int> living;
        for (std::size_t i = 0; i < roll.size(); ++i) {
            ASSERT_TRUE(roll[i].ended || living.insert(numbers[i]).second) << tick;
        }
        before = numbers;
    }
    EXPECT_GT(std::ranges::max(before), distinctSpeciesColours);
}

TEST(Thaw, AddsASampleWithItsGenotypesAndIsTakenBack) {
    const FrozenSample sample = freeze(found(deskWithLoci(1)));
    Scenario scenario = quietDesk({150, 100});
    const Founders group = groupFrom(sample, scenario);
    morpheme::Run run(found(scenario));
    const Command back = run.perform(Thaw{sampleText(sample), group.sampleMinds, 22});
    int frozen = 0;
    for (const FrozenCreature& creature : sample->creatures) {
        frozen += static_cast<int>(std::ranges::count(creature.genotype.at(1), 0));
    }
    EXPECT_EQ(sampleOf(run.world()).genetics->loci[1].copies[0], frozen);
    run.advance(60, testExecution());
    morpheme::Run again = readRun(worldText(run.snapshot()), "w");
    again.approach(0);
    again.advance(60, testExecution());
    EXPECT_EQ(hashOf(again.world()), hashOf(run.world()));
    run.perform(back);
    EXPECT_TRUE(run.world().creatures.empty());
    EXPECT_THROW(run.perform(Thaw{"genomes: 1", {}, 1}), InputError);
}

TEST(Renaming, ALocusOrAnAlleleKeepsTheGenotypesOfTheLiving) {
    Scenario scenario = deskWithLoci(2);
    World world = found(scenario);
    const std::vector<Creature> before = world.creatures;
    scenario.loci[0].name = "coat";
    scenario.loci[1].alleles[0].name = "T";
    carryOut(Revise{revisionText(scenario)}, world);
    for (std::size_t i = 0; i < before.size(); ++i) {
        EXPECT_EQ(world.creatures[i].genotype->copies[0].alleles,
                  before[i].genotype->copies[0].alleles);
    }
}

} // namespace
} // namespace morpheme
