#include "core/ecology/behaviour/senses.h"
#include "tests/support/expect.h"
#include "tests/support/small_world.h"

namespace morpheme {
namespace {

/// How near a hunter takes a creature of this ink to be, as prey; 0 if it sees none.
float preySeen(float ink, float darkness) {
    Scenario scenario = quietDesk({100, 100});
    scenario.terrain.woodDarkness = darkness;
    scenario.loci = {{"ink", {{"D", 1}, {"d", 0}}}};
    scenario.loci[0].effects = {{{0, 0}}};
    scenario.loci[0].effects[0].factors[Trait::Ink] = ink;
    SmallWorld desk(scenario);
    desk.add(U"CLOWN", {30, 50});
    desk.add(U"EEL", {58, 50});
    Workers alone(1);
    return perceive(0, desk.world, SpatialIndex(desk.world, alone)).inputs[Sense::Prey];
}

TEST(Camouflage, InkThatMatchesTheWoodHidesFromAHunter) {
    const float usual = preySeen(1, 0);
    ASSERT_GT(usual, 0);
    EXPECT_EQ(preySeen(1, 1), usual);
    EXPECT_EQ(preySeen(0.125F, 0), 0);
    EXPECT_EQ(preySeen(8, 0), usual);
    EXPECT_EQ(preySeen(0.125F, 1), usual);
    EXPECT_EQ(preySeen(8, 1), 0);
    EXPECT_EQ(preySeen(8, 0.5F), usual);
}

} // namespace
} // namespace morpheme
