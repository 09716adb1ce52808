#include "core/history/before_and_after.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

TEST(BeforeAndAfter, SetsASpeciesBesideItsOwnFoundersOrTheWordThatWasReleased) {
    Scenario scenario = quietDesk({200, 120});
    scenario.founders = {{U"CAT", 3}, {U"SHEEP", 6}};
    morpheme::Run run(found(scenario));
    run.perform(Release{specimenFor(U"STORM"), 2});
    const auto largest = beforeAndAfter(run, 0, testExecution());
    ASSERT_TRUE(largest);
    EXPECT_EQ(largest->before.typical.genome.word, U"SHEEP");
    EXPECT_EQ(largest->before.typical, largest->after.typical);
    EXPECT_EQ(largest->before.speeds, largest->after.speeds);
    EXPECT_TRUE(largest->changedRules.empty() && largest->newRules.empty());
    EXPECT_EQ(largest->desk.founders.front().count, 5);

    const auto typed = beforeAndAfter(run, run.world().creatures.back().species, testExecution());
    ASSERT_TRUE(typed);
    EXPECT_EQ(typed->before.typical.genome.word, U"STORM");
    EXPECT_EQ(typed->before.speeds, typed->after.speeds);
}

TEST(BeforeAndAfter, FindsTheChangeOnADeskThatMutatesFastAndNoneAmongClones) {
    const auto after = [](float scale) {
        Scenario scenario = busyDesk(2);
        scenario.life.mutation.shape = 1;
        scenario.life.mutation.scale = scale;
        morpheme::Run run(found(scenario));
        run.advance(ticksPerMinute, testExecution());
        return beforeAndAfter(run, 0, testExecution()).value();
    };
    const BeforeAndAfter mutants = after(1);
    const BeforeAndAfter clones = after(0);
    ASSERT_GT(clones.generation, 0);
    EXPECT_GT(std::abs(mutants.before.shape[Measure::Ink] - mutants.after.shape[Measure::Ink]),
              1e-3);
    EXPECT_NEAR(clones.before.shape[Measure::Ink], clones.after.shape[Measure::Ink], 1e-5);
}

} // namespace
} // namespace morpheme
