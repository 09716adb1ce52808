#include "core/ecology/tick.h"
#include "core/ecology/world/world_state.h"
#include "core/runtime/frame.h"
#include "tests/support/fuzzing.h"
#include "tests/support/small_world.h"

using namespace morpheme;

/// The checksum would turn away any fuzzed save, so this goes behind it: each seven bytes of input
/// are a place in a real state and the four bytes to put there.
void fuzz(std::string_view input) {
    static const World world = [] {
        Scenario scenario = busyDesk(1);
        scenario.founders = {{U"E", 6, Vec2{90, 60}}};
        SmallWorld desk(scenario);
        desk.runUntil(60, [&] { return desk.world.creatures.front().pregnancy.has_value(); });
        return std::move(desk.world);
    }();
    std::string state = packState(world);
    for (; input.size() >= 7; input.remove_prefix(7)) {
        std::uint32_t place = 0;
        input.copy(reinterpret_cast<char*>(&place), 3);
        state.replace(place % (state.size() - 3), 4, input.substr(3, 4));
    }
    World patched = unpackState(world.scenario, state);
    advance(patched, Tick{3} * pulseTicks, testExecution());
    insist(frameOf(patched).creatures.size() == patched.creatures.size());
}
