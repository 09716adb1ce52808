#include "core/ecology/world/living_minds.h"
#include "core/history/world_file.h"
#include "core/mind/rule_text.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

/// A desk whose herd a test changes by hand, between two looks for news.
class NewsOfAHerd : public testing::Test {
protected:
    NewsOfAHerd() {
        carryOut(Release{specimenFor(U"SHEEP"), 24}, desk.world);
        look();
    }

    void become(std::size_t count, const Genome& genome) {
        for (Creature& creature : std::span(desk.world.creatures).first(count)) {
            creature.phenotype = makePhenotype(genome, desk.world.alphabet, desk.world.settings());
            creature.rules = desk.world.rulesFor(genome, 0);
        }
    }

    /// Returns how many entries are new.
    std::size_t look() {
        World& world = desk.world;
        const std::size_t before = news.size();
        takeCensus(world.species, world.creatures, world.settings().kinship, ++world.tick);
        gatherNews(news, world, sampleOf(world));
        return news.size() - before;
    }

    SmallWorld desk{quietDesk({200, 200})};
    News news;
};

TEST_F(NewsOfAHerd, AWordReplacesAnotherOnceMostBearItAndItsGainIsNamed) {
    ASSERT_EQ(news.size(), 1U);
    EXPECT_EQ(look(), 0U);
    become(13, specimenFor(U"SHEMP").genome);
    EXPECT_EQ(look(), 0U);
    become(20, specimenFor(U"SHEMP").genome);
    ASSERT_EQ(look(), 1U);
    EXPECT_EQ(news.back().kind, NewsItem::Kind::Replaced);
    EXPECT_EQ(news.back().compared, U"SHEEP");
    EXPECT_EQ(news.back().ability, Ability::Wading);
    const auto depthOf = [&](const Creature& creature) {
        return creature.traits().travelCosts.safeDepth;
    };
    const float gain = depthOf(desk.world.creatures.front()) / depthOf(desk.world.creatures.back());
    EXPECT_NEAR(news.back().ratio, 1 + (gain - 1) * 20 / 24, 0.01);
    EXPECT_EQ(look(), 0U);
}

TEST_F(NewsOfAHerd, AHerdInCoffeeIsToldOfByItsGainThereAndNotByItsBlows) {
    for (Creature& creature : desk.world.creatures) {
        creature.motion.medium = Medium::Coffee;
    }
    const Abilities before = abilitiesOf(desk.world.creatures.front().traits());
    become(24, specimenFor(U"SHIIP").genome);
    const Abilities after = abilitiesOf(desk.world.creatures.front().traits());
    ASSERT_GT(after[Ability::Striking] / before[Ability::Striking], 1);
    ASSERT_EQ(look(), 1U);
    EXPECT_TRUE(news.back().ability == Ability::Swimming || news.back().ability == Ability::Wading);
    EXPECT_GT(news.back().ratio, 1);
}

TEST_F(NewsOfAHerd, AShiftOfWeightsASplitAndAnEndAreEachToldOnce) {
    Genome bold = specimenFor(U"SHEEP").genome;
    bold.weights = {1, 3, 1, 1, 1};
    become(24, bold);
    ASSERT_EQ(look(), 1U);
    EXPECT_EQ(news.back().kind, NewsItem::Kind::Changed);
    become(11, specimenFor(U"WOLF").genome);
    EXPECT_EQ(look(), 0U) << "it has yet to last";
    desk.world.tick += Tick{20} * ticksPerMinute;
    ASSERT_EQ(look(), 1U);
    EXPECT_EQ(news.back().kind, NewsItem::Kind::Split);
    EXPECT_EQ(news.back().word, U"WOLF");
    std::erase_if(desk.world.creatures,
                  [](const Creature& creature) { return creature.word() == U"WOLF"; });
    ASSERT_EQ(look(), 1U);
    EXPECT_EQ(news.back().kind, NewsItem::Kind::Gone);
    EXPECT_EQ(look(), 0U);
}

TEST_F(NewsOfAHerd, TheLivingsFactorOnARuleIsTheMeanOfThoseWhoKeepIt) {
    const std::vector<std::uint32_t> rules = ruleIdsOf(builtInRules());
    Genome keen = specimenFor(U"SHEEP").genome;
    keen.mind = {{rules[2], 2}};
    keen.ruleGenes = {{rules[4]}};
    become(6, keen);
    const LivingMind living = livingMindsOf(desk.world).front();
    EXPECT_EQ(living.written.at(rules[2]).factor, 1.25F);
    EXPECT_EQ(living.written.at(rules[3]).factor, 1);
    EXPECT_EQ(living.written.at(rules[4]).bearers, 18);
}

TEST_F(NewsOfAHerd, ANewRuleIsToldOnceMostHaveItAndSomeHaveActedOnIt) {
    Genome shy = specimenFor(U"SHEEP").genome;
    shy.ruleGenes = {{7, "if light is high then hide with 0.8", 1}};
    become(12, shy);
    desk.run(2);
    EXPECT_EQ(look(), 0U);
    become(20, shy);
    for (Creature& creature : desk.world.creatures) {
        creature.mind.genesUsed = 0;
    }
    EXPECT_EQ(look(), 0U);
    desk.run(2);
    ASSERT_EQ(look(), 1U);
    EXPECT_EQ(news.back().kind, NewsItem::Kind::NewRule);
    EXPECT_EQ(news.back().rule, shy.ruleGenes[0].text);
    EXPECT_EQ(look(), 0U);
}

TEST(News, IsSavedAndAForkForgetsWhatHasNotHappened) {
    morpheme::Run run(found(busyDesk(1)));
    run.advance(100, testExecution());
    const std::size_t before = run.history().news.size();
    run.perform(Release{specimenFor(U"STORM"), 2});
    run.advance(100, testExecution());
    run = parsed<morpheme::Run>(worldText(run.snapshot()));
    ASSERT_EQ(run.history().news.back().word, U"STORM");
    run.approach(0);
    run.perform(SwitchLamp());
    EXPECT_EQ(run.history().news.size(), before);
}

TEST(Samples, TellTheSpeedOfThoseInTheirStrideAndNoneForAMediumWithNobody) {
    SmallWorld desk(quietDesk({300, 100}));
    carryOut(FollowPath{desk.add(U"SHEEP", {30, 50}), {{280, 50}}}, desk.world);
    ASSERT_TRUE(desk.runUntil(60, [&] { return desk[1].motion.repeating; }));
    const Speeds strides = sampleOf(desk.world).strides;
    const float tried = meanSpeeds(desk.world.creatures, testExecution())[Medium::Land];
    EXPECT_NEAR(strides[Medium::Land], tried, 0.15F * tried);
    EXPECT_EQ(strides[Medium::Coffee], 0);
}

} // namespace
} // namespace morpheme
