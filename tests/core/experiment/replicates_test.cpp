#include "core/base/archive.h"
#include "core/ecology/scenario_revision.h"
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

TEST(Statistics, AdjustedIntervalsMatchTheTablesOfStudentAndWelch) {
    EXPECT_NEAR(adjustedT(9, 5), 3.250, 5e-4);   // 99%
    EXPECT_NEAR(adjustedT(30, 50), 3.646, 5e-4); // 99.9%
    Estimate first;
    Estimate second;
    for (const auto& [a, b] : {std::pair(0.7, 1.9),
                               {-1.6, 0.8},
                               {-0.2, 1.1},
                               {-1.2, 0.1},
                               {-0.1, -0.1},
                               {3.4, 4.4},
                               {3.7, 5.5},
                               {0.8, 1.6},
                               {0.0, 4.6},
                               {2.0, 3.4}}) {
        first.add(a);
        second.add(b);
    }
    // Student's sleep data have a standard error of 0.8491, and 17.8 degrees of freedom.
    const Interval gap = differenceBetween(first, second, 1);
    EXPECT_NEAR(gap.mean, -1.58, 1e-9);
    EXPECT_NEAR(gap.high - gap.mean, 2.110 * 0.8491, 1e-3);
}

} // namespace
} // namespace morpheme
