#include "core/ecology/world/record_keeping.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

TEST(FoodWeb, AccountsForAllThatIsEaten) {
    SmallWorld desk(busyDesk(3));
    desk.run(150);
    EnumArray<Food, double> eaten{};
    for (const Meal& meal : desk.world.web.recent(desk.world.tick).meals) {
        eaten[meal.source == Source::Paper ? Food::Paper : Food::Meat] += meal.food;
        EXPECT_EQ(meal.eaten == 0, meal.source == Source::Paper);
    }
    for (const Food food : every<Food>) {
        EXPECT_GT(eaten[food], 0);
        EXPECT_NEAR(eaten[food], desk.world.tally.eaten[food], 1e-6);
    }
}

TEST(FoodWeb, TellsASpeciesOwnKillsFromCarrion) {
    Scenario scenario = quietDesk({120, 120});
    scenario.life.killSeconds = 1;
    scenario.life.tactics.killClaim = 0;
    scenario.rules = parsed<RuleBook>("rules: [if meat is seen then scavenge]");
    addMind(scenario, "hunter",
            parsed<RuleBook>(
                "rules: [if meat is seen then scavenge, if prey is close then fight with 0.5]"));
    giveMind(scenario, U"WOLF", 1);
    SmallWorld desk(scenario);
    const SpeciesId prey = desk[desk.add(U"SHEEP", {60, 60})].species;
    const CreatureId wolf = desk.add(U"WOLF", {60, 53}, 90);
    ASSERT_TRUE(desk.runUntil(20, [&] { return !desk.world.carcasses.empty(); }));
    const CreatureId other = desk.add(U"SQUID", {60, 72});
    desk[wolf].needs[Need::Hunger] = desk[other].needs[Need::Hunger] = 0.2F;
    desk.run(15);
    const Flows flows = desk.world.web.recent(desk.world.tick);
    ASSERT_NE(desk[wolf].species, desk[other].species);
    EXPECT_EQ(flows.dietOf(desk[wolf].species).value_or(DietShares())[Source::Kills], 1);
    EXPECT_EQ(flows.dietOf(desk[other].species).value_or(DietShares())[Source::Carrion], 1);
    EXPECT_EQ(flows.meals.front().eaten, prey);
    EXPECT_FALSE(flows.dietOf(prey));
}

TEST(FoodWeb, ForgetsWhatIsOverHalfAnHourOld) {
    FoodWeb web;
    for (Tick minute = 0; minute < 60; ++minute) {
        web.note(Meal{1, minute < 40 ? Source::Paper : Source::Kills, 0, 1},
                 minute * ticksPerMinute);
    }
    const Flows flows = web.recent(Tick{60} * ticksPerMinute);
    EXPECT_EQ(flows.since, 30 * ticksPerMinute);
    EXPECT_FLOAT_EQ(flows.dietOf(1).value_or(DietShares())[Source::Kills], 2.0F / 3);
    EXPECT_TRUE(web.recent(Tick{90} * ticksPerMinute).meals.empty());
}

TEST(LeadingWord, IsReplacedOnlyByOneWithTwiceItsBearers) {
    SmallWorld desk(quietDesk({200, 120}));
    desk.add(U"OX", {20, 20});
    desk.add(U"OX", {20, 50});
    for (int eels = 1; eels <= 5; ++eels) {
        desk.add(U"EEL", {40 + 25 * static_cast<float>(eels), 60});
        takeCensus(desk.world);
        EXPECT_EQ(desk.world.tally.replacements, eels >= 4 ? 1 : 0) << eels;
    }
}

} // namespace
} // namespace morpheme
