#include "core/base/archive.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/ecology/world/world_state.h"
#include "core/experiment/contest.h"
#include "core/experiment/replicates.h"
#include "tests/support/expect.h"
#include "tests/support/small_world.h"

namespace morpheme {
namespace {

std::vector<Replicate> replicatesOf(const morpheme::Run& open, int first, int count, int threads) {
    morpheme::Run run(open.snapshot());
    Workers workers(threads);
    std::vector<Replicate> all(count);
    const Tick end = run.world().tick;
    runReplicates(
        planReplicates(run, end, {workers}), first, count, {workers},
        [](double /*share*/) { return true; },
        [&](int number, Replicate replicate) { all[number - first] = std::move(replicate); });
    return all;
}

TEST(Replicates, StartWhereTheLociWereAddedAndThenPart) {
    morpheme::Run run(found(busyDesk(3)));
    run.advance(200, testExecution());
    run.perform(Revise{revisionText(deskWithLoci(3))});
    const DeskSample start = sampleOf(run.world());
    run.advance(900, testExecution());
    const std::vector<Replicate> three = replicatesOf(run, 0, 3, 2);
    for (const Replicate& replicate : three) {
        EXPECT_EQ(replicate.series.front().tick, 200);
        EXPECT_EQ(replicate.series.front().genetics->loci[1].copies,
                  start.genetics->loci[1].copies);
        EXPECT_EQ(replicate.series.back().tick, 1100);
    }
    EXPECT_NE(pack(three[0].series.back()), pack(three[1].series.back()));
    EXPECT_EQ(pack(replicatesOf(run, 2, 1, 1).front().series), pack(three[2].series));
}

TEST(Replicates, RepeatReleasesAndEditsButNotWhatWasUndone) {
    Scenario scenario = quietDesk({150, 100});
    morpheme::Run run(found(scenario));
    const auto later = [&](const Command& command) {
        run.advance(30, testExecution());
        return run.perform(command);
    };
    later(Release{specimenFor(U"EEL"), 3});
    later(later(Release{specimenFor(U"OX"), 5}));
    later(later(later(Release{specimenFor(U"E"), 4})));
    scenario.minds = {{"other", scenario.rules}};
    later(Revise{revisionText(scenario)});
    run.advance(30, testExecution());
    const DeskSample end = replicatesOf(run, 0, 1, 1).front().series.back();
    EXPECT_EQ(end.population, 7);
    EXPECT_EQ(end.minds.size(), 2U);
}

TEST(Replicates, CountFixedLostAndExtinct) {
    const Locus locus{"spot", {{"A", 0.5F}, {"a", 0.5F}}};
    const auto ending = [](int population, int copies) {
        const GeneticStatistics genetics{
            .loci = {{.copies = {copies, 2 * population - copies}, .name = "spot"}}};
        return Replicate{0,
                         {{.population = population,
                           .genetics = std::make_shared<const GeneticStatistics>(genetics)}}};
    };
    const AlleleFates fates =
        fatesOf(std::vector{ending(5, 10), ending(5, 0), ending(4, 0), ending(5, 9), ending(0, 0)},
                locus, 0);
    EXPECT_EQ(std::tuple(fates.fixed, fates.lost, fates.segregating, fates.extinct),
              std::tuple(1, 2, 1, 1));
}

TEST(Contest, AStockWordKeepsTheBuiltInLettersBesideTheUsersOwn) {
    Scenario scenario = busyDesk(1);
    scenario.alphabet.define(U'L', builtInAlphabet().glyph(U'O'));
    const Scenario desk = contestDesk(scenario, Word(U"EEL"), StockWord{U"EEL"}, 4);
    EXPECT_EQ(desk.alphabet.glyph(desk.founders[0].word[2]), builtInAlphabet().glyph(U'O'));
    EXPECT_EQ(desk.alphabet.glyph(desk.founders[1].word[2]), builtInAlphabet().glyph(U'L'));
    const ContestResult result =
        runContest(desk, 1, 60, testExecution(), [](double /*share*/) { return true; });
    EXPECT_EQ(result.runs.front().shares, std::vector(stepsInContest + 1, 0.5));
}

TEST(Replicates, OneAloneRepeatsItsRunWithTheEditsAndReplays) {
    morpheme::Run open(found(deskWithLoci(3)));
    open.advance(200, testExecution());
    open.perform(Release{specimenFor(U"STORM"), 3});
    open.advance(500, testExecution());
    const Replicate listed = replicatesOf(open, 2, 1, 1).front();
    morpheme::Run alone = replicateAlone(planReplicates(open, 700, testExecution()), 2,
                                         testExecution(), [](double /*share*/) { return true; });
    EXPECT_EQ(alone.world().scenario->seed, listed.seed);
    EXPECT_EQ(pack(sampleOf(alone.world())), pack(listed.series.back()));
    const std::uint64_t end = hashOf(alone.world());
    alone.approach(0);
    alone.advance(700, testExecution());
    EXPECT_EQ(hashOf(alone.world()), end);
}

} // namespace
} // namespace morpheme
