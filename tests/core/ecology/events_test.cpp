#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/ecology/world/world_state.h"
#include "core/history/world_file.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

namespace morpheme {
namespace {

Scenario withEvents(Scenario scenario, const std::string& list) {
    scenario.events = parsed<Scenario>("events: " + list).events;
    return scenario;
}

const char* const everyKind = R"([
    {minute: 0.05, set: {coffee.size: 1.6, needs: {hunger: 90}, paper.sheets: 8}, over: 0.4},
    {minute: 0.1, set: {mind.learning: off, mind.territory: off}},
    {minute: 0.15, place: [{kind: mug, at: [160, 10], angle: 130, spill: [30, 30]}, {kind: paper, at: [80, 40]}]},
    {minute: 0.2, keep: 12, release: {word: OX, count: 4}},
    {minute: 0.3, remove: [sugar, {kind: mug, at: [160, 10]}]}])";

TEST(Events, AGradualChangeMovesEvenlyAndReachesTheLiving) {
    SmallWorld desk(withEvents(quietDesk({200, 200}, {mugAt({10, 100}, 0, {60, 60})}),
                               "[{minute: 0.5, set: {coffee.size: 2, life.sight: 96}, over: 1}]"));
    const CreatureId cat = desk.add(U"CAT", {180, 180});
    const float sight = desk[cat].traits().sight;
    const Vec2 beyondTheShore{100, 100};
    desk.run(30);
    EXPECT_EQ(desk.world.terrain.settings().spillSize, 1);
    EXPECT_EQ(desk.world.terrain.depthAt(beyondTheShore), 0);
    desk.run(30);
    EXPECT_FLOAT_EQ(desk.world.terrain.settings().spillSize, 1.5F);
    desk.run(40);
    EXPECT_EQ(desk.world.terrain.settings().spillSize, 2);
    EXPECT_GT(desk.world.terrain.depthAt(beyondTheShore), 0);
    EXPECT_FLOAT_EQ(desk[cat].traits().sight, 2 * sight);
    EXPECT_EQ(desk.world.scenario->terrain.spillSize, 1);
}

TEST(Events, ALaterChangeTakesOverFromWhereTheSettingIs) {
    SmallWorld desk(withEvents(
        quietDesk({100, 100}),
        "[{minute: 1, set: {lamp.day: 10}, over: 2}, {minute: 0, set: {lamp.day: 350}, over: 2}]"));
    desk.run(60);
    EXPECT_FLOAT_EQ(desk.world.terrain.settings().daySeconds, 250);
    desk.run(60);
    EXPECT_FLOAT_EQ(desk.world.terrain.settings().daySeconds, 130);
}

TEST(Events, AnEditOfTheSettingEndsItsEventAndAnotherEditDoesNot) {
    SmallWorld desk(withEvents(quietDesk({100, 100}),
                               "[{minute: 0, set: {lamp.day: 350, life.sight: 96}, over: 1}]"));
    desk.run(30);
    Scenario edited = *desk.world.scenario;
    edited.life.sight = 20;
    carryOut(Revise{revisionText(edited)}, desk.world);
    desk.run(30);
    EXPECT_EQ(desk.world.settings().sight, 20);
    EXPECT_EQ(desk.world.terrain.settings().daySeconds, 350);
}

TEST(Events, ABottleneckKeepsSoManyWithNoFavouriteAndLeavesNoCarcass) {
    int firstHalf = 0;
    for (std::uint64_t seed = 1; seed <= 30; ++seed) {
        Scenario scenario = withEvents(quietDesk({200, 200}), "[{minute: 0.01, keep: 10}]");
        scenario.seed = seed;
        SmallWorld desk(scenario);
        carryOut(Release{specimenFor(U"O"), 40}, desk.world);
        desk.run(1);
        ASSERT_EQ(desk.world.creatures.size(), 10U);
        EXPECT_EQ(desk.world.tally.deaths[Death::Culled], 30);
        EXPECT_TRUE(desk.world.carcasses.empty());
        firstHalf += static_cast<int>(std::ranges::count_if(
            desk.world.creatures, [](const Creature& one) { return one.id <= 20; }));
    }
    EXPECT_NEAR(firstHalf, 150, 25);
}

TEST(Events, AReleaseStopsAtThePopulationLimit) {
    Scenario scenario =
        withEvents(quietDesk({200, 200}),
                   "[{minute: 0, release: {ox: 4}}, {minute: 0.01, release: {word: I, count: 9}}]");
    scenario.life.limit = 7;
    SmallWorld desk(scenario);
    EXPECT_EQ(desk.world.creatures.size(), 4U);
    desk.run(1);
    EXPECT_EQ(desk.world.tally.newcomers, 7);
    EXPECT_EQ(desk.world.creatures.back().word(), U"I");
}

TEST(Events, ThingsArePlacedAndTheNearestOrAllAreTakenAway) {
    SmallWorld desk(withEvents(
        quietDesk({200, 100},
                  {pieceAt(PieceKind::Fax, {30, 50}), pieceAt(PieceKind::Fax, {100, 50})}),
        "[{minute: 0.1, place: [{kind: fax, at: [170, 50]}, {kind: paper, at: [65, 50]}]},"
        " {minute: 0.2, remove: {kind: fax, at: [90, 40]}}, {minute: 0.3, remove: [fax, paper]}]"));
    for (const std::string expected : {"xx--", "xxxp", "x-xp", "----"}) {
        std::string seen;
        for (const float x : {30.0F, 100.0F, 170.0F}) {
            seen += desk.world.terrain.obstacles().isOpen({x, 50}) ? '-' : 'x';
        }
        EXPECT_EQ(seen + (desk.world.terrain.paper().sheets().empty() ? '-' : 'p'), expected);
        desk.run(6);
    }
}

TEST(Events, ARunIsTheSameHoweverItIsCutSavedOrRewoundInTheMiddleOfThem) {
    constexpr Tick end = 900;
    const Scenario scenario = withEvents(busyDesk(4), everyKind);
    morpheme::Run whole(found(scenario));
    whole.advance(end, testExecution());
    const std::uint64_t hash = hashOf(whole.world());
    EXPECT_EQ(whole.history().events.size(), scenario.events.size());

    Workers alone(1);
    morpheme::Run cut(found(scenario));
    for (const Tick tick : {89, 90, 181, 270, 359, 360, 541, 700}) {
        cut.advance(tick - cut.world().tick, {alone, Simd::Scalar});
        cut = parsed<morpheme::Run>(worldText(cut.snapshot()));
    }
    cut.advance(end - cut.world().tick, testExecution());
    EXPECT_EQ(hashOf(cut.world()), hash);
    EXPECT_EQ(pack(cut.history().events), pack(whole.history().events));

    for (const Tick tick : {610, 0}) {
        whole.approach(tick);
        whole.advance(end - whole.world().tick, testExecution());
        EXPECT_EQ(hashOf(whole.world()), hash);
    }
    EXPECT_TRUE(whole.history().abandoned.empty());
}

TEST(Events, AreWrittenAsTheyAreReadAndAnEmptyListReplacesThoseOfABase) {
    const Scenario scenario = withEvents(busyDesk(1), everyKind);
    EXPECT_EQ(scenario.events.size(), 11U);
    EXPECT_TRUE(parsed<Scenario>(scenarioText(scenario)).events == scenario.events);
    EXPECT_TRUE(parsed<Scenario>("base: default\nevents: []").events.empty());
}

TEST(Events, ThatCannotBeCarriedOutAreRefusedWithTheCause) {
    for (const auto& [event, cause] :
         {std::pair("{set: {coffee.size: 2}}", "'minute' is missing"),
          {"{minute: 1}", "does nothing"},
          {"{minute: -1, keep: 3}", "out of range"},
          {"{minute: 1, kep: 3}", "keep"},
          {"{minute: 1, set: {cofee.size: 2}}", "coffee.size"},
          {"{minute: 1, set: {coffee.size: 99}}", "out of range"},
          {"{minute: 1, set: {}}", "is empty"},
          {"{minute: 1, set: {desk.width: 400}}", "size of the desk"},
          {"{minute: 1, set: {mind.kind: crisp}, over: 5}", "gradually"},
          {"{minute: 1, set: {paper.sheets: auto}, over: 5}", "gradually"},
          {"{minute: 1, keep: 3, over: 5}", "only 'set'"},
          {"{minute: 1, release: {word: 'W@LF'}}", "@"},
          {"{minute: 1, release: {word: WOLF, count: 40000}}", "do not fit"},
          {"{minute: 1, place: {kind: ruler, at: [900, 9]}}", "off the desk"},
          {"{minute: 1, remove: rular}", "ruler"}}) {
        EXPECT_TRUE(mentions(refusalOf(std::string("events: [") + event + "]"), cause));
    }
}

} // namespace
} // namespace morpheme
