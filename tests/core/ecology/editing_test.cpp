#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/ecology/world/world_state.h"
#include "core/history/world_file.h"
#include "core/letters/glyph_edits.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <set>

namespace morpheme {
namespace {

Revise revision(const World& world, const std::function<void(Scenario&)>& change) {
    Scenario scenario = *world.scenario;
    change(scenario);
    return {revisionText(scenario)};
}

Command anyCommand(const World& world, Random& random) {
    const Vec2 place{random.uniform(0, 170), random.uniform(0, 110)};
    const CreatureId id =
        world.creatures.empty() ? 1 : world.creatures[random.below(world.creatures.size())].id;
    switch (random.below(11)) {
    case 0:
        return Carry{id, place};
    case 1:
        return Clone{id};
    case 2:
        return FollowPath{id, {place, place * 0.5F}};
    case 3:
        return Remove{{id}};
    case 4:
        return Feed{id};
    case 5:
        return SwapSheet{world.terrain.paper().sheets().front().serial};
    case 6:
        return revision(world, [&](Scenario& s) {
            s.furniture->push_back(
                pieceAt(static_cast<PieceKind>(random.below(pieceKindNames.size())), place));
        });
    case 7:
        return revision(world, [&](Scenario& s) {
            Glyph glyph = s.alphabet.glyph(U'E');
            drawSpring(glyph, glyph.points().front(), random.below(gridPoints), SpringKind::Stroke);
            s.alphabet.define(U'E', glyph);
        });
    case 8:
        return revision(world, [&](Scenario& s) {
            s.minds = {{"few", s.rules}};
            s.minds.front().rules.rules.resize(random.below(s.rules.rules.size()));
            s.founders.back().mind = "few";
        });
    case 9:
        return Outbreak{random.chance(0.5F) ? U"EL" : U"", 3};
    default:
        return revision(world, [&](Scenario& s) {
            s.terrain.size = {random.uniform(170, 400), random.uniform(110, 300)};
            s.life.learning = random.chance(0.5F);
            s.life.territory = random.chance(0.5F);
            s.minds.clear();
            s.founders.back().mind.clear();
        });
    }
}

TEST(Editing, AnEditedRunSavesLoadsAndReplaysExactly) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
        Random random(seed, "commands");
        morpheme::Run run(found(busyDesk(seed)));
        std::vector<Command> reversals;
        for (int i = 0; i < 40; ++i) {
            const bool back = !reversals.empty() && random.chance(0.25F);
            const Command command =
                back ? reversals[random.below(reversals.size())] : anyCommand(run.world(), random);
            const std::uint64_t before = hashOf(run.world());
            if (refusalOf([&] { reversals.push_back(run.perform(command, testExecution())); }) !=
                "accepted") {
                ASSERT_EQ(hashOf(run.world()), before);
            }
            run.advance(1 + random.below(60), testExecution());
        }
        auto loaded = parsed<morpheme::Run>(worldText(run.snapshot()));
        for (morpheme::Run* const each : {&run, &loaded}) {
            each->advance(200, testExecution());
        }
        EXPECT_EQ(hashOf(loaded.world()), hashOf(run.world()));
        loaded.approach(0);
        loaded.advance(run.world().tick, testExecution());
        EXPECT_EQ(hashOf(loaded.world()), hashOf(run.world()));
        EXPECT_TRUE(loaded.history().abandoned.empty());
    }
}

TEST(Editing, AMugDroppedOnACreaturePushesItOut) {
    SmallWorld desk(quietDesk({120, 120}));
    const CreatureId cat = desk.add(U"CAT", {60, 60});
    carryOut(revision(desk.world,
                      [](Scenario& s) { s.furniture->push_back(mugAt({60, 60}, 0, {40, 40})); }),
             desk.world);
    EXPECT_GE(distance(desk[cat].position(), {60, 60}), 8);
    desk.run(20);
    EXPECT_TRUE(isSound(desk[cat].motion, *desk[cat].phenotype->model));
    EXPECT_GE(distance(desk[cat].position(), {60, 60}), 8);
}

TEST(Editing, WhatHasNotMovedKeepsItsState) {
    SmallWorld desk(busyDesk(1));
    desk.run(25);
    const Terrain& terrain = desk.world.terrain;
    const auto state = [&] { return pack(terrain.state()); };
    const std::string before = state();
    carryOut(revision(desk.world, [](Scenario& s) { s.life.sight = 20; }), desk.world);
    EXPECT_EQ(state(), before);
    EXPECT_LT(desk.world.creatures.front().traits().sight, 20);
}

TEST(Editing, TheLivingTakeOnALettersNewShapeAndStillWalk) {
    SmallWorld desk(quietDesk({200, 100}));
    const CreatureId cat = desk.add(U"CAT", {30, 50});
    const CreatureId dog = desk.add(U"DOG", {30, 20});
    const SpringModelPtr dogs = desk[dog].phenotype->model;
    const std::size_t strokes = desk[cat].body().strokes.size();
    const Glyph& b = builtInAlphabet().glyph(U'B');
    carryOut(revision(desk.world, [&](Scenario& s) { s.alphabet.define(U'A', b); }), desk.world);
    EXPECT_EQ(desk[cat].body().strokes.size(),
              strokes + b.strokes.size() - builtInAlphabet().glyph(U'A').strokes.size());
    EXPECT_EQ(desk[dog].phenotype->model, dogs);
    carryOut(FollowPath{cat, {{100, 50}}}, desk.world);
    EXPECT_TRUE(desk.runUntil(90, [&] { return desk[cat].position().x > 90; }));
}

TEST(Editing, APathIsWalkedInOrder) {
    SmallWorld desk(quietDesk({160, 120}));
    const CreatureId cat = desk.add(U"CAT", {30, 30});
    const std::vector<Vec2> corners{{110, 30}, {110, 90}, {30, 90}};
    carryOut(FollowPath{cat, corners}, desk.world);
    for (const Vec2 corner : corners) {
        EXPECT_TRUE(desk.runUntil(120, [&] { return distance(desk[cat].position(), corner) < 7; }));
    }
    EXPECT_TRUE(desk.runUntil(10, [&] { return desk[cat].navigation.path.empty(); }));
}

TEST(Editing, WithNoRulesCreaturesIdle) {
    SmallWorld desk(busyDesk(1));
    desk.run(5);
    carryOut(revision(desk.world, [](Scenario& s) { s.rules.rules.clear(); }), desk.world);
    desk.run(2);
    EXPECT_EQ(sampleOf(desk.world).states[State::Idle], desk.world.creatures.size());
}

TEST(Editing, ADeskCannotShrinkUnderItsCrowd) {
    SmallWorld desk(quietDesk({200, 200}));
    carryOut(Release{specimenFor(U"E"), 100}, desk.world);
    EXPECT_TRUE(
        mentions(refusalOf([&] {
                     carryOut(revision(desk.world, [](Scenario& s) { s.terrain.size = {40, 40}; }),
                              desk.world);
                 }),
                 "do not fit"));
}

TEST(Minds, ChildrenInheritThemAndTheBetterOneTakesTheDesk) {
    Scenario scenario = busyDesk(3);
    scenario.life.lifespan = 200;
    scenario.life.thirstSeconds = 40;
    scenario.life.parchSeconds = 10;
    addMind(scenario, "dry", builtInRules());
    std::erase_if(scenario.minds.front().rules.rules,
                  [](const Rule& rule) { return rule.state == State::Drink; });
    scenario.founders = {{U"EEL", 12}, {U"EEL", 12, {}, "dry"}};
    SmallWorld desk(parsed<Scenario>(scenarioText(scenario)));
    std::set<int> inherited;
    EXPECT_TRUE(desk.runUntil(300, [&] {
        for (const Creature& creature : desk.world.creatures) {
            if (creature.parentage.generation > 0) {
                inherited.insert(creature.mindRef.mind);
            }
        }
        return sampleOf(desk.world).minds[1] == 0;
    }));
    EXPECT_EQ(inherited, (std::set{0, 1}));
    EXPECT_GT(sampleOf(desk.world).minds[0], 0);
}

TEST(Minds, AnUnknownOneIsNamed) {
    EXPECT_TRUE(mentions(
        refusalOf("minds: {bold: {rules: []}}\ncreatures: [{word: CAT, mind: blod}]"), "'bold'"));
    EXPECT_TRUE(mentions(refusalOf("minds: {default: {rules: []}}"), "already"));
}

TEST(Bulk, AChildIsBetweenItsParents) {
    Genome giant = specimenFor(U"CAT").genome;
    giant.layout.bodySize = {2, 3};
    Random random(1, "child");
    const Offspring child = inherit({giant}, {specimenFor(U"CAT").genome},
                                    {builtInAlphabet(), {}, {.scale = 0}}, random);
    EXPECT_FLOAT_EQ(child.model->body.strokes.front().length,
                    1.5F * builtInAlphabet().glyph(U'C').strokes.front().length());
    EXPECT_EQ(child.model->body.particles.front().mass, 2);
}

} // namespace

} // namespace morpheme
