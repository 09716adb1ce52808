#include "widgets/director.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

TEST(Director, GoesToAFightStaysForItAndThenTurnsToABirth) {
    Frame frame;
    frame.creatures = {{.id = 1, .position = {10, 10}},
                       {.id = 2, .position = {90, 10}, .state = State::Fight},
                       {.id = 3, .position = {50, 60}}};
    Director director;
    EXPECT_EQ(director.aim(frame, 0), (Vec2{90, 10}));
    frame.moments = {{.kind = Moment::Kind::Birth, .lead = 3}};
    EXPECT_EQ(director.aim(frame, 10), (Vec2{90, 10}));
    frame.creatures[1].state = State::Idle;
    EXPECT_EQ(director.aim(frame, 11), (Vec2{50, 60}));
    EXPECT_FALSE(director.aim(Frame(), 12));
}

} // namespace
} // namespace morpheme
