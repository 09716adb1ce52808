#include "core/ecology/behaviour/metabolism.h"
#include "core/ecology/behaviour/senses.h"
#include "core/ecology/scenario/scenario.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"
#include <gtest/gtest.h>

namespace morpheme {

namespace {

/// A desk on which each word always does one thing.
Scenario withRoles(std::initializer_list<std::pair<Word, std::string>> states,
                   std::vector<Piece> furniture = {}) {
    Scenario scenario = quietDesk({200, 120}, std::move(furniture));
    for (const auto& [word, state] : states) {
        addMind(scenario, "m" + spelling(word),
                parsed<RuleBook>("rules: [if light is high then " + state + "]"));
        giveMind(scenario, word, scenario.mindCount() - 1);
    }
    return scenario;
}

Inputs inputsAt(CreatureId id, const World& world) {
    return perceive(world.indexOf(id), world, SpatialIndex(world, testExecution().workers)).inputs;
}

/// The injury from the first blow of a wolf that arrives beside it.
float firstBlowAt(CreatureId victim, SmallWorld& desk, float hidden = 0, float chased = 0) {
    const CreatureId wolf = desk.add(U"WOLF", desk[victim].position() + Vec2{0, -7}, 90);
    desk[wolf].mind.hidden = hidden;
    desk[wolf].mind.doing[State::Hunt] = chased;
    EXPECT_TRUE(desk.runUntil(10, [&] { return desk[victim].mind.attacked > 0; }));
    return desk[victim].needs[Need::Injury];
}

float firstBlowAtOneWho(const std::string& state, float hidden = 0, float chased = 0) {
    SmallWorld desk(withRoles({{U"WOLF", "fight"}, {U"SHEEP", state}}));
    const CreatureId sheep = desk.add(U"SHEEP", {100, 60});
    desk.run(1);
    return firstBlowAt(sheep, desk, hidden, chased);
}

TEST(Tactics, ABlowDoesLessToOneWhoFleesAndMoreFromHidingOrAfterAChase) {
    const float plain = firstBlowAtOneWho("idle");
    EXPECT_LT(firstBlowAtOneWho("flee"), 0.6F * plain);
    EXPECT_GT(firstBlowAtOneWho("idle", 1), 2 * plain);
    EXPECT_GT(firstBlowAtOneWho("idle", 0, 1), 2 * plain);
}

TEST(Tactics, AKillIsLeftToItsKillerAndItsChildForAWhile) {
    SmallWorld desk(withRoles({{U"WOLF", "idle"}, {U"SHEEP", "idle"}}));
    const CreatureId killer = desk.add(U"WOLF", {80, 60});
    const CreatureId cub = desk.add(U"WOLF", {120, 60});
    const CreatureId stranger = desk.add(U"WOLF", {100, 80});
    const CreatureId sheep = desk.add(U"SHEEP", {100, 60});
    desk[cub].age = 0;
    desk[cub].parentage.mother = killer;
    desk[sheep].mind.attacker = killer;
    hurt(desk[sheep], 2, Death::Killed);
    ASSERT_TRUE(desk.runUntil(2, [&] { return !desk.lives(sheep); }));
    const auto seesMeat = [&](CreatureId id) { return inputsAt(id, desk.world)[Sense::Meat] > 0; };
    EXPECT_TRUE(seesMeat(killer));
    EXPECT_TRUE(seesMeat(cub));
    EXPECT_FALSE(seesMeat(stranger));
    desk.run(desk.world.settings().tactics.killClaim + 1);
    EXPECT_TRUE(seesMeat(stranger));
}

TEST(Tactics, ADefenderSnatchesFoodOnlyFromOneWhoHasBeenGrazing) {
    for (const float grazed : {1.0F, 0.0F}) {
        Scenario scenario = withRoles({{U"WOLF", "defend"}, {U"SHEEP", "idle"}});
        scenario.life.territory = true;
        SmallWorld desk(scenario);
        const CreatureId owner = desk.add(U"WOLF", {100, 53}, 90);
        desk.run(30);
        const CreatureId intruder = desk.add(U"SHEEP", desk[owner].position() + Vec2{0, 7});
        desk[owner].needs[Need::Hunger] = 0.5F;
        desk[intruder].mind.doing[State::Graze] = grazed;
        ASSERT_TRUE(desk.runUntil(5, [&] { return desk[intruder].mind.attacked > 0; }));
        const float gained =
            (0.5F - desk[owner].needs[Need::Hunger]) * desk[owner].traits().stomach;
        const float lost = desk[intruder].needs[Need::Hunger] * desk[intruder].traits().stomach;
        EXPECT_EQ(gained > 0.1F, grazed > 0) << gained;
        EXPECT_NEAR(gained, lost, 0.01F);
    }
}

TEST(Tactics, PaperFarOffIsFoundOnlyByExploring) {
    for (const std::string state : {"explore", "idle"}) {
        SmallWorld desk(withRoles({{U"SHEEP", state}}, {pieceAt(PieceKind::Paper, {100, 60})}));
        const CreatureId sheep = desk.add(U"SHEEP", {55, 60});
        desk.run(2);
        EXPECT_EQ(inputsAt(sheep, desk.world)[Sense::Paper] > 0, state == "explore");
    }
}

TEST(Tactics, AHerdGathersAndIsTooMuchForALoneHunter) {
    for (const std::string state : {"herd", "explore"}) {
        SmallWorld desk(withRoles({{U"SHEEP", state}, {U"WOLF", "idle"}}));
        for (int i = 0; i < 12; ++i) {
            const int row = i / 4;
            desk.add(U"SHEEP",
                     {55 + 30 * static_cast<float>(i % 4), 30 + 30 * static_cast<float>(row)},
                     77 * static_cast<float>(i));
        }
        desk.run(45);
        const auto company = sumOf<float>(
            desk.world.creatures, [](const Creature& one) { return one.mind.company / 12; });
        EXPECT_EQ(company > 0.5F, state == "herd") << company;
        const CreatureId wolf = desk.add(U"WOLF", desk[6].position() + Vec2{0, 8});
        EXPECT_EQ(inputsAt(wolf, desk.world)[Sense::Prey] > 0, state != "herd");
    }
}

TEST(Tactics, OneWhoHidesGoesToCoverIsOverlookedAndSeesLess) {
    for (const std::string state : {"hide", "idle"}) {
        SmallWorld desk(withRoles({{U"SHEEP", state}, {U"WOLF", "idle"}},
                                  {pieceAt(PieceKind::Calculator, {100, 30})}));
        const CreatureId sheep = desk.add(U"SHEEP", {100, 70});
        const float sight = sightOf(desk[sheep], desk.world);
        desk.run(30);
        const bool hides = state == "hide";
        EXPECT_EQ(inputsAt(sheep, desk.world)[Sense::Hidden], hides ? 1 : 0);
        EXPECT_EQ(sightOf(desk[sheep], desk.world) < sight, hides);
        const CreatureId wolf = desk.add(U"WOLF", desk[sheep].position() + Vec2{0, 25});
        EXPECT_EQ(inputsAt(wolf, desk.world)[Sense::Prey] > 0, !hides);
    }
}

TEST(Tactics, AGuardTakesMostOfTheBlowsAtItsOwnChildOnly) {
    std::map<bool, std::pair<float, float>> injuries;
    for (const bool own : {true, false}) {
        SmallWorld desk(withRoles({{U"WOLF", "fight"}, {U"EEL", "idle"}, {U"BEE", "guard"}}));
        const CreatureId parent = desk.add(U"BEE", {100, 85});
        const CreatureId child = desk.add(U"EEL", {100, 60});
        desk[child].age = 0;
        desk[child].parentage.mother = own ? parent : 0;
        desk.run(2);
        EXPECT_EQ(inputsAt(parent, desk.world)[Sense::Young] > 0, own);
        EXPECT_LE(inputsAt(child, desk.world)[Sense::Age], 0.25F);
        const float injury = firstBlowAt(child, desk);
        injuries[own] = {injury, desk[parent].needs[Need::Injury]};
    }
    EXPECT_LT(injuries[true].first, 0.4F * injuries[false].first);
    EXPECT_GT(injuries[true].second, 0);
    EXPECT_EQ(injuries[false].second, 0);
}

TEST(Tactics, AWarningReachesItsKindAndGivesTheCallerAway) {
    for (const std::string state : {"warn", "idle"}) {
        SmallWorld desk(withRoles({{U"SHEEP", state}, {U"WOLF", "idle"}, {U"EEL", "idle"}}));
        desk.add(U"SHEEP", {100, 60});
        const CreatureId near = desk.add(U"SHEEP", {150, 60});
        const CreatureId stranger = desk.add(U"EEL", {150, 90});
        const CreatureId wolf = desk.add(U"WOLF", {40, 60});
        desk.run(2);
        EXPECT_EQ(inputsAt(near, desk.world)[Sense::Alarm] > 0, state == "warn");
        EXPECT_EQ(inputsAt(stranger, desk.world)[Sense::Alarm], 0);
        EXPECT_EQ(inputsAt(wolf, desk.world)[Sense::Prey] > 0, state == "warn");
    }
}

TEST(Tactics, TheStarvingAndTheOldTakeMoreOfABlowEvenAsTheyFlee) {
    const auto blowAt = [](float hunger, float age, float frailty) {
        Scenario scenario = withRoles({{U"WOLF", "fight"}, {U"SHEEP", "flee"}});
        scenario.life.tactics.frailty = frailty;
        SmallWorld desk(scenario);
        const CreatureId sheep = desk.add(U"SHEEP", {100, 60});
        desk.run(1.4F);
        desk[sheep].needs[Need::Hunger] = hunger;
        desk[sheep].age = age * desk[sheep].lifespan;
        return firstBlowAt(sheep, desk);
    };
    const float fit = blowAt(0.8F, 0.5F, 2);
    EXPECT_GT(blowAt(0.98F, 0.5F, 2), 3 * fit);
    EXPECT_GT(blowAt(0.1F, 0.97F, 2), 3 * fit);
    EXPECT_FLOAT_EQ(blowAt(0.98F, 0.5F, 0), fit);
}

TEST(Tactics, OnlyAMeatEaterIsKeptFromBreedingByRivalsAndNoLessByNight) {
    const auto reservesOf = [](const Word& word, int others, bool night) {
        Scenario scenario = withRoles({{U"CLOWN", "idle"}, {U"STEER", "idle"}});
        scenario.life.rivals = 2;
        scenario.terrain.daySeconds = night ? 1 : 1000;
        scenario.terrain.nightSeconds = 1000;
        SmallWorld desk(scenario);
        const CreatureId female = desk.add(word, {100, 60});
        for (int i = 0; i < others; ++i) {
            desk.add(U"CLOWN",
                     Vec2{100, 60} + Vec2{i < 2 ? 0.0F : 24.0F, i % 2 == 0 ? 14.0F : -14.0F});
        }
        desk.run(90);
        desk[female].reserves = 0;
        desk.run(10);
        return desk[female].reserves;
    };
    EXPECT_GT(reservesOf(U"CLOWN", 1, false), 9);
    EXPECT_EQ(reservesOf(U"CLOWN", 4, false), 0);
    EXPECT_EQ(reservesOf(U"CLOWN", 4, true), 0);
    EXPECT_GT(reservesOf(U"STEER", 4, false), 9);
}

TEST(Tactics, AMotherFeedsUpBeforeHerLitter) {
    for (const float hunger : {0.1F, 0.6F}) {
        Scenario scenario = quietDesk({100, 100});
        scenario.life.reserves = 20;
        scenario.life.recovery = 0;
        scenario.life.when = BreedWhen::AnyTime;
        SmallWorld desk(scenario);
        const CreatureId ewe = desk.add(U"SHEEP", {50, 50});
        desk[ewe].reserves = 0;
        desk[ewe].needs[Need::Hunger] = hunger;
        desk.run(15);
        EXPECT_EQ(inputsAt(ewe, desk.world)[Sense::Fertility], 0);
        desk.run(10);
        EXPECT_EQ(inputsAt(ewe, desk.world)[Sense::Fertility], hunger < 0.3F ? 1 : 0);
    }
}

} // namespace

} // namespace morpheme
