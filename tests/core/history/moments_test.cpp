#include "core/history/moments.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

TEST(Moments, AreNoticedOnceForEachBirthKillAndInfectionThatTheDeskCounts) {
    Scenario scenario = busyDesk(3);
    scenario.founders.push_back({U"WOLF", 6});
    scenario.events = {{0, Outbreak{U"EE", 6}}};
    morpheme::Run run(found(scenario));
    MomentWatch watch;
    watch.look(run.world());
    std::map<Moment::Kind, int> counts;
    while (run.world().tick < Tick{3} * ticksPerMinute) {
        run.advance(pulseTicks, testExecution());
        watch.look(run.world());
        for (const Moment& moment : watch.recent()) {
            counts[moment.kind] += moment.tick == run.world().tick ? 1 : 0;
        }
    }
    const Tally& tally = run.world().tally;
    ASSERT_TRUE(tally.births > 0 && tally.deaths[Death::Killed] > 0 && tally.infections > 0);
    EXPECT_EQ(counts[Moment::Kind::Birth], tally.births);
    EXPECT_EQ(counts[Moment::Kind::Kill], tally.deaths[Death::Killed]);
    // Two hosts may pass a typo to one word in the same second.
    EXPECT_NEAR(counts[Moment::Kind::Infection], tally.infections, 0.05 * tally.infections);
    EXPECT_GT(counts[Moment::Kind::Mating], 0);

    run.approach(checkpointTicks);
    watch.look(run.world());
    EXPECT_TRUE(watch.recent().empty());
}

} // namespace
} // namespace morpheme
