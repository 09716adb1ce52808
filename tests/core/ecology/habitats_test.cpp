#include "core/ecology/scenario/scenario_file.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

void letPaperFall(Terrain& terrain, float seconds) {
    for (Tick tick = 0; tick < ticksIn(seconds); tick += pulseTicks) {
        terrain.advance(pulseSeconds);
    }
}

std::ptrdiff_t scrapsOn(const Terrain& terrain) {
    return std::ranges::count(terrain.paper().sheets(), true, &PaperSheet::scrap);
}

TEST(Habitats, BarrenLandGetsAllTheScrapsAndNoSheets) {
    TerrainSettings settings{.sheets = 5,
                             .sheetPieces = 1,
                             .paperDelay = 2,
                             .paperLifetime = 10,
                             .scraps = 0.25F,
                             .barren = 0.3F};
    Terrain terrain(settings, {}, 1);
    for (int look = 0; look < 10; ++look) {
        letPaperFall(terrain, 15);
        ASSERT_EQ(scrapsOn(terrain), 120); // a quarter of 5 times 384 bites, at four each
        ASSERT_EQ(terrain.paper().sheets().size(), 125U);
        for (const PaperSheet& sheet : terrain.paper().sheets()) {
            EXPECT_EQ(sheet.pose.position.x >= 210, sheet.scrap);
            EXPECT_EQ(sheet.food() <= 4, sheet.scrap);
        }
    }
    settings.sheets = 0;
    terrain.change(settings);
    letPaperFall(terrain, 30);
    EXPECT_TRUE(terrain.paper().sheets().empty());
}

TEST(Habitats, AGapPartsTheDeskUntilARulerBridgesIt) {
    const Piece gap = sized(pieceAt(PieceKind::Hole, {150, 85}, 90), {240, 20});
    const Piece ruler = sized(pieceAt(PieceKind::Ruler, {150, 40}), {48, 9});
    const Vec2 west{100, 120};
    const Vec2 east{200, 120};
    const Terrain parted({.sheets = 0}, {gap}, 1);
    EXPECT_TRUE(parted.routes().areParted(west, east));
    EXPECT_FALSE(parted.routes().areParted(west, {20, 20}));
    for (const Terrain& joined : {Terrain({.sheets = 0}, {ruler, gap}, 1),
                                  Terrain({.sheets = 0}, {sized(gap, {100, 20})}, 1)}) {
        EXPECT_FALSE(joined.routes().areParted(west, east));
        EXPECT_TRUE(joined.routes().route(west, east, {}).has_value());
    }
}

TEST(Habitats, AWalkerDrinksFromADeepSpillThatHasBeenDrunkDown) {
    Scenario scenario = quietDesk({300, 170}, {mugAt({10, 85}, 0, {200, 400}, 4)});
    scenario.terrain.refillSeconds = 10'000;
    SmallWorld desk(scenario);
    while (desk.world.terrain.drink({30, 85}, 500) &&
           desk.world.terrain.state().spills.front().level > 0.86F) {
    }
    const Vec2 shore = desk.world.terrain.nearestShore({290, 85}, 200).value();
    const CreatureId walker = desk.add(U"CLOWN", shore + Vec2{42, 0}, 180);
    desk[walker].needs[Need::Thirst] = 0.8F;
    EXPECT_TRUE(desk.runUntil(60, [&] { return desk[walker].needs[Need::Thirst] < 0.3F; }));
    EXPECT_EQ(desk[walker].needs[Need::Injury], 0);
}

TEST(Habitats, ABaseShrinksWithItsDeskDownToAHalf) {
    const Scenario usual = shippedScenario("default");
    const auto file = parsed<Scenario>("base: default\ndesk: {width: 290, height: 160}");
    EXPECT_EQ(file.furniture.value().front().at, usual.furniture.value().front().at / 2);
    Scenario set = usual;
    applySetting(set, "desk.width=290");
    applySetting(set, "desk.height=160");
    EXPECT_EQ(set.furniture, file.furniture);
    EXPECT_EQ(set.founders, file.founders);
    EXPECT_EQ(parsed<Scenario>("base: default\ndesk: {width: 900}").furniture, usual.furniture);
    EXPECT_THROW(parsed<Scenario>("base: default\ndesk: {width: 200}"), InputError);
    EXPECT_THROW(parsed<Scenario>(
                     "base: default\ndesk: {width: 300}\nfurniture: [{kind: fax, at: [400, 9]}]"),
                 InputError);
}

} // namespace
} // namespace morpheme
