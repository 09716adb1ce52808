#include "core/ecology/behaviour/metabolism.h"
#include "core/ecology/behaviour/senses.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

constexpr CreatureId motherId = 1;
constexpr CreatureId fatherId = 2;

Scenario matingDesk() {
    Scenario scenario = quietDesk({120, 100});
    scenario.life.mutation.scale = 0;
    return scenario;
}

SmallWorld couple(const Word& his, const Scenario& scenario = matingDesk()) {
    SmallWorld desk(scenario);
    desk[desk.add(U"SHEEP", {45, 50})].recovery = 0;
    desk[desk.add(his, {75, 50}, 180)].recovery = 0;
    return desk;
}

bool conceives(SmallWorld& desk) {
    return desk.runUntil(40, [&] { return desk[motherId].pregnancy.has_value(); });
}

TEST(Breeding, AChildHasItsParentsLettersAndKnowsWhoGaveEach) {
    SmallWorld desk = couple(U"SHEER");
    ASSERT_TRUE(conceives(desk));
    const int litter = desk[motherId].pregnancy->litter;
    ASSERT_TRUE(desk.runUntil(40, [&] { return desk.world.tally.births > 0; }));
    EXPECT_EQ(desk.world.tally.births, litter);
    const Creature& child = desk.world.creatures.back();
    EXPECT_EQ(child.parentage.generation, 1);
    EXPECT_EQ(child.parentage.mother, motherId);
    EXPECT_EQ(child.parentage.father, fatherId);
    EXPECT_EQ(child.word(),
              child.parentage.origins.back() == LetterOrigin::Mother ? U"SHEEP" : U"SHEER");
    EXPECT_GT(desk[motherId].recovery, 0);
}

TEST(Breeding, ADeadMotherBearsNothing) {
    SmallWorld desk = couple(U"SHEEP");
    ASSERT_TRUE(conceives(desk));
    hurt(desk[motherId], 1, Death::Killed);
    desk.run(60);
    EXPECT_EQ(desk.world.tally.births, 0);
    EXPECT_EQ(desk.world.creatures.size(), 1U);
}

TEST(Breeding, StrangersDoNotMate) {
    SmallWorld desk = couple(U"MUD");
    EXPECT_FALSE(conceives(desk));
}

TEST(Breeding, AFemaleHearsAMateThatIsOutOfSight) {
    for (const float call : {150.0F, 0.0F}) {
        Scenario scenario = quietDesk({200, 100});
        scenario.life.matingCall = call;
        SmallWorld desk(scenario);
        desk[desk.add(U"SHEEP", {40, 50})].recovery = 0;
        desk[desk.add(U"SHEEP", {160, 50})].recovery = 0;
        desk.run(2);
        EXPECT_EQ(desk[motherId].navigation.target, call > 0 ? fatherId : 0);
    }
}

TEST(Breeding, BirthsPastTheLimitAreCountedAsRefused) {
    Scenario scenario = matingDesk();
    scenario.life.limit = 2;
    SmallWorld desk = couple(U"SHEEP", scenario);
    EXPECT_TRUE(desk.runUntil(80, [&] { return desk.world.tally.refused > 0; }));
    EXPECT_EQ(desk.world.creatures.size(), 2U);
}

TEST(Breeding, EachStrategyOfWhenHoldsItsOwnBack) {
    SmallWorld desk = couple(U"SHEEP");
    Creature& ewe = desk[motherId];
    const auto ready = [&](BreedWhen when, float seconds) {
        return isFertile(ewe, ticksIn(seconds), {.when = when});
    };
    EXPECT_TRUE(ready(BreedWhen::InSeason, 30) && ready(BreedWhen::WellFed, 0) &&
                ready(BreedWhen::Once, 0));
    ewe.needs[Need::Hunger] = 0.5F;
    ewe.matings = 1;
    EXPECT_FALSE(ready(BreedWhen::InSeason, 90) || ready(BreedWhen::WellFed, 0) ||
                 ready(BreedWhen::Once, 0));
    EXPECT_TRUE(ready(BreedWhen::AnyTime, 90));
    ewe.needs[Need::Injury] = 0.5F;
    EXPECT_FALSE(ready(BreedWhen::AnyTime, 0));
}

TEST(Breeding, EachStrategyOfWithWhomPicksItsOwnMate) {
    for (const auto& [with, chosen] : {std::pair(BreedWith::Nearest, 1),
                                       {BreedWith::BestFed, 2},
                                       {BreedWith::MostAlike, 3},
                                       {BreedWith::LeastAlike, 4}}) {
        Scenario scenario = matingDesk();
        scenario.life.with = with;
        SmallWorld desk(scenario);
        desk.add(U"SHEEP", {60, 50});
        desk.add(U"SHEER", {60, 68});
        desk.add(U"SHEER", {60, 20});
        desk.add(U"SHEEP", {25, 50});
        desk.add(U"SHEEL", {95, 50});
        for (Creature& creature : desk.world.creatures) {
            creature.female = creature.id == motherId;
            creature.recovery = 0;
            creature.needs[Need::Hunger] = creature.id == 3 ? 0 : 0.4F;
        }
        EXPECT_EQ(perceive(0, desk.world, SpatialIndex(desk.world, testExecution().workers))
                      .sightings[Sense::Mate]
                      .who,
                  chosen);
    }
}

TEST(Breeding, EitherOfAChoosyPairRefusesAMateThatIsNotLikeIt) {
    for (const auto& [hers, his, word, accepted] : {std::tuple(0.0F, 0.0F, U"SHEER", true),
                                                    {0.9F, 0.0F, U"SHEER", false},
                                                    {0.0F, 0.9F, U"SHEER", false},
                                                    {1.0F, 1.0F, U"SHEEP", true}}) {
        SmallWorld desk(matingDesk());
        desk.add(U"SHEEP", {60, 50});
        desk.add(word, {60, 70});
        for (Creature& creature : desk.world.creatures) {
            Genome genome = creature.phenotype->genome;
            genome.choosiness = creature.female ? hers : his;
            creature.phenotype = makePhenotype(genome, desk.world.alphabet, desk.world.settings());
            creature.recovery = 0;
        }
        EXPECT_EQ(desk.runUntil(40, [&] { return desk[motherId].pregnancy.has_value(); }),
                  accepted);
    }
}

TEST(Breeding, WithNoMutationALineOfClonesStaysClonesUnlessItSearchesInTheWomb) {
    for (const auto& [scale, womb, clones] :
         {std::tuple(0.0F, 0, true), {1.0F, 0, false}, {0.0F, 2, false}}) {
        Scenario scenario = busyDesk(3);
        scenario.founders = {{U"EEL", 30}};
        scenario.life.founderBodies = 1;
        scenario.life.mutation.scale = scale;
        scenario.life.wombBatches = womb;
        SmallWorld desk(scenario);
        const Genome founder = desk.world.creatures.front().phenotype->genome;
        ASSERT_TRUE(desk.runUntil(200, [&] { return desk.world.tally.births >= 20; }));
        EXPECT_EQ(std::ranges::all_of(desk.world.creatures,
                                      [&](const Creature& creature) {
                                          return creature.phenotype->genome == founder;
                                      }),
                  clones);
    }
}

TEST(Species, AreUnitedByACommonLinkButNotByARareOne) {
    for (const int links : {1, 3}) {
        SmallWorld desk(quietDesk({200, 200}));
        for (const auto& [word, count] :
             {std::pair(U"SHEEP", 10), {U"SLEER", 10}, {U"SHEER", links}}) {
            carryOut(Release{specimenFor(word), count}, desk.world);
        }
        EXPECT_EQ(desk[1].species == desk[11].species, links == 3);
    }
}

TEST(Species, SplitWhenTheLinkBetweenThemDiesAndKnowTheirParent) {
    SmallWorld desk(quietDesk({200, 200}));
    for (const char32_t* word :
         {U"BEER", U"BEER", U"BEER", U"BEER", U"BEAR", U"SOAR", U"SOAR", U"SOAR", U"BOAR"}) {
        desk.add(word, {100, 100});
    }
    World& world = desk.world;
    SpeciesList roll;
    for (Creature& creature : world.creatures) {
        creature.species = 0;
    }
    takeCensus(roll, world.creatures, 0.3F, 0);
    ASSERT_EQ(roll.size(), 1U);
    std::erase_if(world.creatures, [](const Creature& creature) {
        return creature.word() == U"BEAR" || creature.word() == U"BOAR";
    });
    takeCensus(roll, world.creatures, 0.3F, 150);
    ASSERT_EQ(roll.size(), 2U);
    EXPECT_EQ(roll[0].name, U"BEER");
    EXPECT_EQ(roll[1].name, U"SOAR");
    EXPECT_EQ(roll[1].parent, 1);
    EXPECT_EQ(roll[1].began, 150);
}

} // namespace
} // namespace morpheme
