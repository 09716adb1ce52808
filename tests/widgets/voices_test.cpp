#include "tests/support/expect.h"
#include "tests/support/small_world.h"
#include "widgets/sound/audible_voices.h"

namespace morpheme {
namespace {

TEST(Voices, ArePlacedAndTheSelectedOneCanBeHeardAlone) {
    SmallWorld desk(quietDesk({200, 100}));
    const CreatureId left = desk.add(U"OX", {30, 50});
    desk.add(U"ELEPHANT", {170, 50});
    const Frame frame = frameOf(desk.world, left);
    const Box view{{}, {200, 100}};
    const std::vector<Voice> both = voicesOf(frame, view);
    ASSERT_EQ(both.size(), 2U);
    EXPECT_TRUE(both[0].size == 2 && both[1].size == 8 && both[1].pan > 0.5F);
    const std::vector<Voice> alone = voicesOf(frame, view, true);
    ASSERT_EQ(alone.size(), 1U);
    EXPECT_TRUE(alone[0].id == left && alone[0].pan < -0.5F);
}

} // namespace
} // namespace morpheme
