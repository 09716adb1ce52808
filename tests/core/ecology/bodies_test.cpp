#include "core/base/lists.h"
#include "core/ecology/behaviour/actions.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/world_state.h"
#include "core/history/news.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

namespace morpheme {

namespace {

CreatureId addReshaped(SmallWorld& desk, const Word& word, Vec2 at,
                       std::vector<Reshaping> reshapings) {
    Specimen specimen = specimenFor(word);
    specimen.genome.layout.reshapings = std::move(reshapings);
    carryOut(Release{specimen, 1, at}, desk.world);
    Creature& creature = desk.world.creatures.back();
    creature.motion.pose = {at};
    creature.needs = {};
    return creature.id;
}

void strikeOnce(SmallWorld& desk, CreatureId striker, CreatureId victim) {
    Workers alone(1);
    const SpatialIndex neighbours(desk.world, alone);
    desk[striker].navigation = {.target = victim};
    Actor{desk[striker], static_cast<std::size_t>(desk.world.indexOf(striker)), desk.world,
          neighbours}
        .strikeTarget(1);
}

/// Beside one letter of the victim.
void standBy(SmallWorld& desk, CreatureId striker, CreatureId victim, int letter) {
    Workers alone(1);
    const Vec2 middle = SpatialIndex(desk.world, alone).letters(desk.world.indexOf(victim))[letter];
    desk[striker].motion.pose.position = middle + unit(middle - desk[victim].position()) * 5;
}

float woundFrom(SmallWorld& desk, CreatureId striker, CreatureId victim, int letter) {
    standBy(desk, striker, victim, letter);
    strikeOnce(desk, striker, victim);
    return std::exchange(desk[victim].needs[Need::Injury], 0);
}

TEST(Blows, DoLessOnTheLetterThatHasArmour) {
    SmallWorld desk(quietDesk({200, 100}));
    const CreatureId victim = addReshaped(desk, U"EEE", {100, 50}, {{.stiffness = 3}, {}, {}});
    const CreatureId striker = desk.add(U"W", {20, 20});
    const float bare = woundFrom(desk, striker, victim, 2);
    EXPECT_GT(bare, 0.05);
    EXPECT_LT(woundFrom(desk, striker, victim, 0), 0.5 * bare);
}

TEST(Blows, DoMoreFromAPointedLetterThanFromABluntOneOfEqualInk) {
    Scenario scenario = quietDesk({200, 100});
    Glyph blunt = builtInAlphabet().glyph(U'X');
    std::ranges::move(std::exchange(blunt.braces, {}), std::back_inserter(blunt.strokes));
    scenario.alphabet.define(U'B', blunt);
    ASSERT_NEAR(scenario.alphabet.shape(U'B')[Measure::Ink],
                scenario.alphabet.shape(U'X')[Measure::Ink], 1e-5);
    scenario.founders = {{U"X"}, {U"B"}, {U"EEE", 1, Vec2{100, 50}}};
    SmallWorld desk(scenario);
    const float pointed = woundFrom(desk, 1, 3, 0);
    EXPECT_GT(pointed, 1.4 * woundFrom(desk, 2, 3, 0));
}

TEST(Blows, AreALungeAndARecoilThatOnlyKnockTheVictimBack) {
    Scenario scenario = quietDesk({200, 100});
    scenario.rules.rules.clear();
    SmallWorld desk(scenario);
    const CreatureId victim = desk.add(U"E", {100, 50});
    const CreatureId striker = desk.add(U"W", {93.5F, 50});
    strikeOnce(desk, striker, victim);
    const auto drawnAt = [&](CreatureId id) {
        return desk[id].motion.shown(0).x - desk[id].body().particles[0].position.x;
    };
    advance(desk.world, 4, testExecution());
    EXPECT_GT(drawnAt(striker), 96);
    EXPECT_GT(drawnAt(victim), 101);
    desk.run(2);
    EXPECT_NEAR(drawnAt(striker), 93.5, 0.4);
    EXPECT_NEAR(desk[victim].position().x, 100.8, 0.3);
}

TEST(Ink, TakesFoodToGrowAndKeepAndWorkTakesMoreWhileItMoves) {
    Scenario scenario = quietDesk({400, 200});
    scenario.life.hungerSeconds = 100;
    scenario.rules.rules.clear();
    SmallWorld desk(scenario);
    const CreatureId usual = desk.add(U"SHEEP", {50, 40});
    const CreatureId heavy =
        addReshaped(desk, U"SHEEP", {50, 100}, std::vector<Reshaping>(5, {.stiffness = 3}));
    const CreatureId walker = desk.add(U"SHEEP", {50, 160});
    carryOut(FollowPath{walker, {{380, 160}}}, desk.world);
    desk.run(30);
    EXPECT_GT(desk[heavy].traits().flesh, 1.3 * desk[usual].traits().flesh);
    EXPECT_GT(desk[heavy].needs[Need::Hunger], 1.15 * desk[usual].needs[Need::Hunger]);
    EXPECT_GT(desk[walker].needs[Need::Hunger], 1.02 * desk[usual].needs[Need::Hunger]);
    EXPECT_GT(desk[heavy].phenotype->shape()[Measure::Work],
              desk[usual].phenotype->shape()[Measure::Work]);
}

TEST(Bodies, MatesDanceNewbornsUnfoldAndNobodySpinsWithStillFeet) {
    SmallWorld desk(busyDesk(2));
    EnumArray<Gesture::Kind, int> seen{};
    int turns = 0;
    desk.runUntil(60, [&] {
        for (const Creature& creature : desk.world.creatures) {
            const Motion& motion = creature.motion;
            ++seen[motion.gesture.kind];
            turns += motion.spin.y != 0 ? 1 : 0;
            EXPECT_TRUE(motion.pace > 0 || motion.spin.y == 0);
            if (creature.parentage.mother != 0 && creature.age < 0.3F &&
                motion.gesture.kind == Gesture::Kind::Unfold) {
                EXPECT_LT(distance(motion.shown(0), motion.shown(motion.particles.size() - 1)),
                          0.45F * creature.body().radius);
            }
        }
        return false;
    });
    EXPECT_GT(turns, 1000);
    EXPECT_GT(seen[Gesture::Kind::Dance], 10);
    EXPECT_GT(seen[Gesture::Kind::Unfold], 10);
}

TEST(Remains, ABodyFallsIntoLettersThatShareItsMeatSlideAndStop) {
    SmallWorld desk(quietDesk({200, 100}));
    const CreatureId id = desk.add(U"SHEEP", {100, 50});
    const float meat = desk.world.settings().carcassYield * desk[id].flesh;
    desk[id].death = Death::Age;
    desk.run(0.2F);
    const std::vector<Carcass> fallen = desk.world.carcasses;
    ASSERT_EQ(fallen.size(), 5U);
    EXPECT_NEAR(sumOf<float>(fallen, &Carcass::fresh), meat, 1e-3);
    desk.run(5);
    const auto spread = [](const std::vector<Carcass>& letters) {
        return sumOf<float>(letters,
                            [](const Carcass& one) { return distance(one.position, {100, 50}); });
    };
    EXPECT_GT(spread(desk.world.carcasses), spread(fallen) + 4);
    for (std::size_t i = 0; i < fallen.size(); ++i) {
        const Carcass& now = desk.world.carcasses[i];
        EXPECT_EQ(now.slide, Slide());
        EXPECT_NEAR(distance(now.strokes[0], now.strokes[1]),
                    distance(fallen[i].strokes[0], fallen[i].strokes[1]), 1e-3);
    }
}

Carcass squareAt(Vec2 place, Vec2 velocity = {}) {
    return {place,
            {place + Vec2{-1, -1}, place + Vec2{1, -1}, place + Vec2{1, 1}, place + Vec2{-1, 1}},
            50,
            50,
            {velocity}};
}

TEST(Remains, KnockEachOtherAndAreStoppedByFurniture) {
    SmallWorld desk(quietDesk({200, 100}, {pieceAt(PieceKind::Calculator, {150, 50})}));
    desk.world.carcasses = {squareAt({50, 50}, {1.2F, 0}), squareAt({54, 50}),
                            squareAt({50, 80}, {1.2F, 0}), squareAt({139, 50}, {1.2F, 0})};
    desk.run(5);
    const auto at = [&](int index) { return desk.world.carcasses[index].position.x; };
    EXPECT_GT(at(1), 54.5);
    EXPECT_LT(at(0), at(2) - 1);
    EXPECT_LT(at(3), 141.5);
}

TEST(Remains, AreDraggedByWhoeverEatsThem) {
    SmallWorld desk(quietDesk({200, 100}));
    const CreatureId eater = desk.add(U"O", {100, 50});
    desk[eater].needs[Need::Hunger] = 1;
    desk.world.carcasses = {squareAt({105.5F, 50})};
    desk.run(6);
    EXPECT_LT(desk.world.carcasses[0].meat, 48);
    EXPECT_GT(distance(desk.world.carcasses[0].position, {105.5F, 50}), 1);
}

/// Some who walk at the side of a pencil.
SmallWorld pencilAndWalkers(int count) {
    SmallWorld desk(quietDesk({200, 100}, {pieceAt(PieceKind::Pencil, {100, 50}, 90)}));
    for (int i = 0; i < count; ++i) {
        const float y = 50 + 7 * (static_cast<float>(i) - static_cast<float>(count - 1) / 2);
        carryOut(FollowPath{desk.add(U"STEER", {85, y}), {{99, y}}}, desk.world);
    }
    return desk;
}

TEST(Pencils, AreShovedByAHerdAndNotByOne) {
    for (const int count : {1, 5}) {
        SmallWorld desk = pencilAndWalkers(count);
        desk.run(15);
        const Pencil& pencil = desk.world.terrain.pencils().front();
        EXPECT_EQ(pencil.pose.position.x > 101, count > 1) << pencil.pose.position.x;
        EXPECT_FALSE(desk.world.terrain.obstacles().isOpen(pencil.pose.position));
    }
}

TEST(Pencils, AndLettersInMotionGoOnTheSameAfterASaveOnAnyThreadsAndVectors) {
    SmallWorld desk = pencilAndWalkers(5);
    ASSERT_TRUE(desk.runUntil(
        15, [&] { return desk.world.terrain.pencils().front().pose.position.x > 100.3F; }));
    desk.world.creatures.front().death = Death::Killed;
    advance(desk.world, 8, testExecution());
    ASSERT_NE(desk.world.terrain.pencils().front().slide, Slide());
    ASSERT_NE(desk.world.carcasses.front().slide, Slide());
    World saved = unpackState(desk.world.scenario, packState(desk.world));
    desk.run(20);
    Workers alone(1);
    advance(saved, ticksIn(20), {alone, Simd::Scalar});
    EXPECT_EQ(hashOf(saved), hashOf(desk.world));

    const Pose shoved = saved.terrain.pencils().front().pose;
    Scenario edited = *saved.scenario;
    edited.furniture->push_back(pieceAt(PieceKind::Stapler, {170, 20}));
    carryOut(Revise{scenarioText(edited)}, saved);
    EXPECT_EQ(saved.terrain.pencils().front().pose, shoved);
}

TEST(RepeatedEvents, ComeAgainAndGoByThePopulation) {
    const auto scenario = parsed<Scenario>(
        "creatures: {E: 7}\nbreeding: {recovery: 100000}\n"
        "events: [{minute: 0.1, every: 0.2, per: 4, release: {word: E, count: 2}}]");
    EXPECT_EQ(parsed<Scenario>(scenarioText(scenario)), scenario);
    SmallWorld desk(scenario);
    for (const std::size_t alive : {7 + 2, 9 + 4, 13 + 6}) {
        desk.run(12);
        EXPECT_EQ(desk.world.creatures.size(), alive);
    }
    EXPECT_TRUE(mentions(refusalOf("events: [{minute: 1, every: 0.01, keep: 5}]"), "0.1 minutes"));
    EXPECT_TRUE(mentions(refusalOf("events: [{minute: 1, per: 5, keep: 5}]"), "remove 'per'"));
}

TEST(ShapeNews, TellsOnceThatASpeciesHasGainedArmour) {
    SmallWorld desk(quietDesk({300, 100}));
    const auto addHerd = [&](float stiffness) {
        for (int i = 0; i < 10; ++i) {
            addReshaped(desk, U"E", {20 + 25 * static_cast<float>(i), 30 * stiffness},
                        {{.stiffness = stiffness}});
        }
    };
    News news;
    for (const float stiffness : {1.0F, 1.1F, 2.1F, 1.4F}) {
        addHerd(stiffness);
        gatherNews(news, desk.world, sampleOf(desk.world));
    }
    ASSERT_EQ(news.size(), 2U);
    EXPECT_EQ(news[1].kind, NewsItem::Kind::Reshaped);
    EXPECT_EQ(news[1].measure, Measure::Armour);
    EXPECT_NEAR(news[1].ratio, 1.4, 0.01);
}

} // namespace

} // namespace morpheme
