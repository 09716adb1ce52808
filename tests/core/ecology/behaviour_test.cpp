#include "core/ecology/behaviour/senses.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

#include <set>

namespace morpheme {
namespace {

Perception perceptionOf(CreatureId id, const World& world) {
    return perceive(world.indexOf(id), world, SpatialIndex(world, testExecution().workers));
}

void makeThirsty(Creature& creature, Vec2 coffee) {
    creature.needs[Need::Thirst] = 0.8F;
    creature.mind.coffee = coffee;
}

/// Paper on the left, coffee on the right, and one ruler over the chasm between.
Scenario chasm() {
    return quietDesk({240, 90},
                     {sized(pieceAt(PieceKind::Hole, {120, 45}, 90), {160, 30}),
                      sized(pieceAt(PieceKind::Ruler, {120, 25}), {50, 10}),
                      mugAt({232, 45}, 180, {34, 60}), pieceAt(PieceKind::Paper, {22, 45})});
}

TEST(Behaviour, AThirstyCreatureGoesRoundTheCalculatorToTheCoffee) {
    SmallWorld desk(
        quietDesk({150, 100}, {sized(pieceAt(PieceKind::Calculator, {60, 50}), {16, 44}),
                               mugAt({142, 50}, 180, {40, 44})}));
    const CreatureId sheep = desk.add(U"SHEEP", {30, 50});
    makeThirsty(desk[sheep], {106, 50});
    float detour = 0;
    EXPECT_TRUE(desk.runUntil(90, [&] {
        detour = std::max(detour, std::abs(desk[sheep].position().y - 50));
        return desk[sheep].needs[Need::Thirst] < 0.2F;
    }));
    EXPECT_GT(detour, 22);
}

TEST(Behaviour, ItCrossesARulerOverAHole) {
    SmallWorld desk(chasm());
    const CreatureId sheep = desk.add(U"SHEEP", {80, 70});
    makeThirsty(desk[sheep], {202, 45});
    EXPECT_TRUE(desk.runUntil(120, [&] {
        const Vec2 place = desk[sheep].position();
        EXPECT_TRUE(std::abs(place.x - 120) > 14.5F || std::abs(place.y - 25) < 5.5F)
            << place.x << ", " << place.y;
        return desk[sheep].needs[Need::Thirst] < 0.2F;
    }));
}

TEST(Behaviour, WithoutTheRulerItStaysOnItsSide) {
    Scenario scenario = chasm();
    std::erase_if(*scenario.furniture,
                  [](const Piece& piece) { return piece.thing == PieceKind::Ruler; });
    SmallWorld desk(scenario);
    const CreatureId sheep = desk.add(U"SHEEP", {80, 70});
    makeThirsty(desk[sheep], {202, 45});
    EXPECT_FALSE(desk.runUntil(120, [&] { return desk[sheep].position().x > 106; }));
}

TEST(Behaviour, TwoFilesMeetOnARulerAndBothGetOver) {
    SmallWorld desk(chasm());
    for (const float back : {32.0F, 48.0F, 64.0F, 80.0F}) {
        makeThirsty(desk[desk.add(U"SHEEP", {120 - back, 25})], {202, 45});
        Creature& hungry = desk[desk.add(U"SHEEP", {120 + back, 25}, 180)];
        hungry.needs[Need::Hunger] = 0.8F;
        hungry.mind.paper = {22, 45};
    }
    std::set<CreatureId> over;
    bool met = false;
    EXPECT_TRUE(desk.runUntil(120, [&] {
        std::set<bool> onRuler;
        for (const Creature& creature : desk.world.creatures) {
            const bool eastward = creature.id % 2 == 1;
            const float past = (creature.position().x - 120) * (eastward ? 1.0F : -1.0F);
            if (past > 16) {
                over.insert(creature.id);
            } else if (past > -15) {
                onRuler.insert(eastward);
            }
        }
        met = met || onRuler.size() == 2;
        return over.size() == 8;
    }));
    EXPECT_TRUE(met);
}

TEST(Behaviour, PreyBehindTheStaplerIsNotSeen) {
    for (const bool hidden : {true, false}) {
        SmallWorld desk(
            quietDesk({120, 100}, {pieceAt(PieceKind::Stapler, {60, hidden ? 50.0F : 85.0F}, 90)}));
        const CreatureId wolf = desk.add(U"WOLF", {45, 50});
        desk.add(U"SHEEP", {78, 50});
        EXPECT_EQ(perceptionOf(wolf, desk.world).sightings[Sense::Prey].isSeen(), !hidden);
    }
}

TEST(Behaviour, NightShortensSight) {
    SmallWorld desk(quietDesk({120, 100}));
    const CreatureId wolf = desk.add(U"WOLF", {40, 50});
    desk.add(U"SHEEP", {78, 50});
    EXPECT_TRUE(perceptionOf(wolf, desk.world).sightings[Sense::Prey].isSeen());
    carryOut(SwitchLamp(), desk.world);
    desk.run(5);
    EXPECT_FALSE(perceptionOf(wolf, desk.world).sightings[Sense::Prey].isSeen());
}

TEST(Behaviour, AGrazerEatsUntilSatisfied) {
    SmallWorld desk(quietDesk({120, 100}, {pieceAt(PieceKind::Paper, {60, 50})}));
    const CreatureId sheep = desk.add(U"SHEEP", {60, 50});
    desk[sheep].needs[Need::Hunger] = 0.7F;
    const int before = desk.world.terrain.paper().sheets()[0].food();
    ASSERT_TRUE(desk.runUntil(2, [&] { return desk[sheep].mind.state == State::Graze; }));
    ASSERT_TRUE(desk.runUntil(60, [&] { return desk[sheep].mind.state != State::Graze; }));
    EXPECT_LT(desk[sheep].needs[Need::Hunger], 0.1F);
    EXPECT_NEAR(before - desk.world.terrain.paper().sheets()[0].food(), desk[sheep].gathered, 0.6);
}

TEST(Behaviour, AGrazerBreaksOffWhenAttacked) {
    SmallWorld desk(quietDesk({120, 100}, {pieceAt(PieceKind::Paper, {60, 50})}));
    const CreatureId sheep = desk.add(U"SHEEP", {60, 50});
    desk[sheep].needs[Need::Hunger] = 0.9F;
    desk.run(1.4F);
    ASSERT_EQ(desk[sheep].mind.state, State::Graze);
    Creature& wolf = desk[desk.add(U"WOLF", {60, 43}, 90)];
    wolf.needs[Need::Hunger] = 0.9F;
    wolf.mind.doing[State::Hunt] = 1;
    ASSERT_TRUE(desk.runUntil(3, [&] { return desk[sheep].needs[Need::Injury] > 0; }));
    desk.run(0.6F);
    EXPECT_EQ(desk[sheep].mind.state, State::Flee);
    EXPECT_GT(desk[sheep].needs[Need::Hunger], 0.5F);
}

TEST(Behaviour, AHunterKillsAndEatsLessThanTheBodyCost) {
    SmallWorld desk(quietDesk({90, 70}));
    const CreatureId wolf = desk.add(U"WOLF", {20, 35});
    const CreatureId prey = desk.add(U"MUD", {40, 35});
    const float cost = desk[prey].flesh;
    desk[wolf].needs[Need::Hunger] = 0.9F;
    ASSERT_TRUE(desk.runUntil(90, [&] { return !desk.lives(prey); }));
    EXPECT_EQ(desk.world.tally.deaths[Death::Killed], 1);
    EXPECT_LT(desk.world.carcasses.at(0).fresh, cost);
    EXPECT_TRUE(desk.runUntil(30, [&] { return desk[wolf].needs[Need::Hunger] < 0.3F; }));
}

TEST(Behaviour, AHunterChasesOnlyWhileItIsFresh) {
    for (const bool fresh : {true, false}) {
        SmallWorld desk(quietDesk({90, 70}));
        const CreatureId hunter = desk.add(U"CLOWN", {20, 35});
        desk.add(U"STEER", {55, 35});
        desk[hunter].needs[Need::Hunger] = 0.9F;
        desk[hunter].needs[Need::Tiredness] = fresh ? 0 : 0.5F;
        EXPECT_EQ(desk.runUntil(3, [&] { return desk[hunter].mind.state == State::Hunt; }), fresh);
    }
}

TEST(Behaviour, AHunterStrikesHoweverHungryItIsAndHoweverNearItStarts) {
    for (const float hunger : {0.5F, 0.7F, 0.95F}) {
        for (const float away : {9.0F, 25.0F}) {
            SmallWorld desk(quietDesk({90, 70}));
            const CreatureId hunter = desk.add(U"CLOWN", {45, 20});
            const CreatureId prey = desk.add(U"MUD", {45, 20 + away});
            desk[hunter].needs[Need::Hunger] = hunger;
            EXPECT_TRUE(desk.runUntil(60, [&] { return desk[prey].needs[Need::Injury] > 0; }))
                << hunger << " " << away;
        }
    }
}

TEST(Behaviour, AHunterEatsItsKillBeforeItTurnsToTheNext) {
    SmallWorld desk(quietDesk({70, 50}));
    const CreatureId hunter = desk.add(U"CLOWN", {15, 25});
    for (const float y : {15.0F, 25.0F, 35.0F}) {
        desk.add(U"MUD", {35, y});
    }
    desk[hunter].needs[Need::Hunger] = 0.9F;
    ASSERT_TRUE(desk.runUntil(90, [&] { return desk[hunter].needs[Need::Hunger] < 0.5F; }));
    EXPECT_EQ(desk.world.tally.deaths[Death::Killed], 1);
}

TEST(Behaviour, AnExhaustedCreatureHalts) {
    for (const bool exhausted : {true, false}) {
        Scenario scenario = quietDesk({200, 200});
        std::erase_if(scenario.rules.rules,
                      [](const Rule& rule) { return rule.state == State::Rest; });
        SmallWorld desk(scenario);
        const CreatureId sheep = desk.add(U"SHEEP", {100, 100});
        desk[sheep].needs[Need::Thirst] = 0.8F;
        desk[sheep].needs[Need::Tiredness] = exhausted ? 1 : 0;
        desk.run(10);
        EXPECT_EQ(desk[sheep].mind.state, State::Explore);
        const float walked = distance(desk[sheep].position(), {100, 100});
        EXPECT_TRUE(exhausted ? walked == 0 : walked > 10) << walked;
    }
}

TEST(Behaviour, ALandCreatureDrownsWhereAWaterCreatureDoesNot) {
    SmallWorld desk(quietDesk({260, 200}, {mugAt({8, 100}, 0, {240, 200}, 3)}));
    const CreatureId walker = desk.add(U"OTTER", {90, 90});
    const CreatureId swimmer = desk.add(U"SQUID", {90, 110});
    desk.run(30);
    EXPECT_FALSE(desk.lives(walker));
    EXPECT_EQ(desk.world.tally.deaths[Death::Drowned], 1);
    EXPECT_EQ(desk[swimmer].needs[Need::Injury], 0);
    EXPECT_EQ(desk.world.terrain.depthAt(desk[swimmer].position()), 1);
}

TEST(Behaviour, ACreatureWhoseGaitIsZeroedGoesNowhere) {
    SmallWorld desk(quietDesk({200, 200}));
    const CreatureId sheep = desk.add(U"SHEEP", {100, 100});
    Genome still = desk[sheep].phenotype->genome;
    for (GaitGenes& gaitGenes : still.gaits) {
        std::ranges::fill(gaitGenes.gait.strokes, StrokeGenes());
    }
    desk[sheep].phenotype = makePhenotype(still, desk.world.alphabet, desk.world.settings());
    desk[sheep].needs[Need::Thirst] = 0.8F;
    desk.run(30);
    EXPECT_EQ(desk[sheep].mind.state, State::Explore);
    EXPECT_LT(distance(desk[sheep].position(), {100, 100}), 0.01F);
}

TEST(Behaviour, BodiesThatOverlapArePushedApart) {
    SmallWorld desk(quietDesk({100, 100}));
    const CreatureId a = desk.add(U"O", {50, 50});
    const CreatureId b = desk.add(U"O", {51, 50});
    desk.run(2);
    EXPECT_GT(distance(desk[a].position(), desk[b].position()), 3);
}

TEST(Behaviour, OneUnderAFallingSheetGetsOutUnhurt) {
    Scenario scenario = quietDesk({200, 200});
    scenario.terrain.sheets = 3;
    scenario.terrain.paperDelay = 0;
    SmallWorld desk(scenario);
    const Footprint landing = desk.world.terrain.paper().sheets().at(2).footprint();
    const CreatureId sheep = desk.add(U"SHEEP", landing.pose.position);
    desk.run(1.4F);
    EXPECT_EQ(desk[sheep].mind.state, State::Flee);
    EXPECT_TRUE(desk.runUntil(15, [&] { return !landing.contains(desk[sheep].position()); }));
    EXPECT_EQ(desk[sheep].needs[Need::Injury], 0);
}

TEST(Behaviour, ASpeciesDefendsItsGroundOnlyWhenTerritoriesAreOn) {
    for (const bool on : {true, false}) {
        Scenario scenario = quietDesk({120, 100}, {pieceAt(PieceKind::Paper, {50, 50})});
        scenario.rules.rules.pop_back(); // it would explore, and leave its ground
        scenario.life.territory = on;
        SmallWorld desk(scenario);
        const CreatureId owner = desk.add(U"SHEEP", {50, 44});
        desk.add(U"SHEEP", {50, 56});
        desk.run(40);
        desk.add(U"MUD", {58, 50});
        EXPECT_EQ(desk.runUntil(5, [&] { return desk[owner].mind.state == State::Defend; }), on);
    }
}

} // namespace
} // namespace morpheme
