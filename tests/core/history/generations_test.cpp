#include "core/ecology/world/world_state.h"
#include "core/history/run.h"
#include "core/history/story.h"
#include "tests/support/small_world.h"
#include <gtest/gtest.h>

namespace morpheme {

namespace {

TEST(Generations, NewsStoriesAndTheFamilyTreeCountAlongTheMeanLine) {
    SmallWorld desk(quietDesk({100, 100}));
    Creature& creature = desk[desk.add(U"OX", {50, 50})];
    creature.parentage.generation = 46;
    creature.ancestry.generation = 33.2F;
    const morpheme::Run run(std::move(desk.world));
    EXPECT_EQ(run.history().news.front().generation, 33);
    EXPECT_EQ(run.history().lineage.front().generation, 33);
    EXPECT_EQ(storySourceOf(run.world(), run.history().pedigree).storyOf(0).generations, 33);
    EXPECT_EQ(run.history().series.front().generation, 46);
}

TEST(Releases, AWordIsTaughtOnceAndAlikeAfterASave) {
    Scenario scenario = quietDesk({100, 100});
    scenario.events = {{0, Founders{U"OX", 1}}, {0.1F, Founders{U"OX", 1}}};
    SmallWorld desk(scenario);
    World reopened = unpackState(desk.world.scenario, packState(desk.world));
    desk.run(7);
    advance(reopened, desk.world.tick, testExecution());
    ASSERT_EQ(desk.world.creatures.size(), 2U);
    EXPECT_EQ(desk.world.taught.size(), 1U);
    EXPECT_TRUE(desk[1].phenotype->genome == desk[2].phenotype->genome);
    EXPECT_EQ(hashOf(reopened), hashOf(desk.world));
}

} // namespace

} // namespace morpheme
