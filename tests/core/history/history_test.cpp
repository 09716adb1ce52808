#include "core/ecology/world/world_state.h"
#include "core/history/newick.h"
#include "core/history/shared_genomes.h"
#include "core/history/world_file.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

namespace morpheme {
namespace {

void goTo(Run& run, Tick tick) {
    run.approach(tick);
    run.advance(tick - run.world().tick, testExecution());
}

/// 1500 ticks, with commands at the start, between pulses and on a checkpoint.
Run eventfulRun() {
    Run run(found(busyDesk(7)));
    for (const Tick tick : {Tick{0}, Tick{317}, checkpointTicks}) {
        goTo(run, tick);
        run.perform(Release{specimenFor(U"STORM"), 2});
        run.perform(SwitchLamp());
    }
    goTo(run, 1500);
    return run;
}

TEST(Rewind, PlayingOnGivesTheSameFutureCommandsIncluded) {
    morpheme::Run run = eventfulRun();
    const std::uint64_t end = hashOf(run.world());
    for (const Tick tick : {1499, 601, 600, 317, 100, 0}) {
        goTo(run, tick);
        EXPECT_NE(hashOf(run.world()), end);
        run = parsed<morpheme::Run>(worldText(run.snapshot()));
        run.advance(1500 - tick, testExecution());
        EXPECT_EQ(hashOf(run.world()), end) << tick;
    }
    EXPECT_TRUE(run.history().abandoned.empty());
}

TEST(Rewind, ACommandInThePastForksAndKeepsTheOldFutureForTheCharts) {
    morpheme::Run run = eventfulRun();
    const DeskSample oldEnd = run.history().series.back();
    goTo(run, 400);
    run.perform(SwitchLamp());
    EXPECT_EQ(run.history().horizon, 400);
    ASSERT_EQ(run.history().abandoned.size(), 1U);
    EXPECT_EQ(pack(run.history().abandoned[0]->back()), pack(oldEnd));
    goTo(run, 1500);
    EXPECT_EQ(run.world().tally.newcomers, 4);
    const std::uint64_t forked = hashOf(run.world());
    goTo(run, 10);
    run.advance(1490, testExecution());
    EXPECT_EQ(hashOf(run.world()), forked);
}

TEST(Rewind, ARefusedCommandChangesNothing) {
    morpheme::Run run = eventfulRun();
    goTo(run, 400);
    const std::uint64_t before = hashOf(run.world());
    EXPECT_TRUE(mentions(
        refusalOf([&] { run.perform(Release{specimenFor(U"STORM"), mostCreatures}); }), "no room"));
    EXPECT_EQ(hashOf(run.world()), before);
    EXPECT_EQ(run.history().horizon, 1500);
}

TEST(Thinning, BoundsTheSeriesInEvenStepsAndKeepsItsLatest) {
    TimeSeries series;
    Tick step = censusTicks;
    for (Tick tick = 0; tick <= Tick{40'001} * censusTicks; tick += censusTicks) {
        append(series, {.tick = tick}, step);
        ASSERT_EQ(series.back().tick, tick);
        ASSERT_LE(series.size(), mostSamples);
    }
    ASSERT_EQ(series.size(), 10'002U);
    for (Tick i = 0; i <= 10'000; ++i) {
        ASSERT_EQ(series[i].tick, 4 * censusTicks * i);
    }
}

TEST(Thinning, FitsCheckpointsInTheirRoomAndKeepsBothEnds) {
    std::vector<Checkpoint> checkpoints(100,
                                        {.state = std::make_shared<const std::string>(1000, 'x')});
    for (Tick i = 0; i < 100; ++i) {
        checkpoints[i].tick = i * checkpointTicks;
    }
    thinCheckpoints(checkpoints, 99 * checkpointTicks, 10'000);
    ASSERT_EQ(checkpoints.size(), 10U);
    EXPECT_EQ(checkpoints.front().tick, 0);
    EXPECT_EQ(checkpoints.back().tick, 99 * checkpointTicks);
}

TEST(WorldFile, SavingCopiesNoCheckpointThatItLeavesAsItIs) {
    const morpheme::Run run = eventfulRun();
    RunSnapshot snapshot = run.snapshot();
    takeOutGenomes(snapshot);
    EXPECT_EQ(snapshot.history.checkpoints.back().state, run.history().checkpoints.back().state);
}

TEST(WorldFile, ACutOffDamagedOrNewerOneIsRefused) {
    const std::string text = worldText(eventfulRun().snapshot());
    for (std::size_t size = 1; size < text.size() - 1;
         size += size < 80 || size > text.size() - 2000 ? 7 : 1999) {
        ASSERT_NE(refusalOf(text.substr(0, size)), "accepted") << size;
    }
    EXPECT_TRUE(mentions(refusalOf(text.substr(0, text.size() / 2)), "cut off"));
    std::string damaged = text;
    damaged[text.size() / 2] ^= 1;
    EXPECT_TRUE(mentions(refusalOf(damaged), "checksum"));
    EXPECT_TRUE(mentions(refusalOf("format: morpheme-world/4\nnew: things\n"), "newer version"));
    EXPECT_EQ(refusalOf(QByteArray::fromStdString(text)
                            .replace("\n", "\r\n")
                            .prepend("\xEF\xBB\xBF")
                            .toStdString()),
              "accepted");
}

TEST(Newcomers, BringTheirOwnGlyphsAndLeaveTheDesksAlone) {
    Specimen stranger = specimenFor(U"STORM");
    stranger.glyphs[0].genes[Gene::Land] = 1;
    morpheme::Run run(found(quietDesk({100, 100})));
    run.perform(Release{stranger, 1});
    const auto loaded = parsed<morpheme::Run>(worldText(run.snapshot()));
    const Creature& creature = loaded.world().creatures.at(0);
    EXPECT_EQ(spelling(creature.word()), "STORM");
    EXPECT_FLOAT_EQ(creature.genes()[Gene::Land], 0.8F);
    EXPECT_EQ(loaded.world().alphabet.glyph(U'S'), builtInAlphabet().glyph(U'S'));
}

TEST(Newick, ForksWhereSpeciesSplitAndQuotesNames) {
    const SpeciesList roll{{.name = U"SHEEP"},
                           {.name = U"O'X", .ended = 900},
                           {.parent = 1, .name = U"SHEER", .began = 1800}};
    EXPECT_EQ(newickOf(roll, 5400), "(('SHEEP_1':2.000,'SHEER_3':2.000):1.000,'O''X_2':0.500);\n");
}

} // namespace
} // namespace morpheme
