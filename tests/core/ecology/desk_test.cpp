#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/tick.h"
#include "core/ecology/world/speed.h"
#include "core/ecology/world/world_state.h"
#include "core/files/disk.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

#include <numeric>

namespace morpheme {
namespace {

/// Watches every creature for the faults that a viewer would notice.
class Onlooker {
public:
    void look(const World& world) {
        for (const Creature& creature : world.creatures) {
            Trace& trace =
                traces_.try_emplace(creature.id, Trace{creature.position()}).first->second;
            const Obstacles& obstacles = world.terrain.obstacles();
            astray += obstacles.desk().contains(creature.position()) &&
                              obstacles.clearance(creature.position(), 1) > -0.2F
                          ? 0
                          : 1;
            if (creature.mind.state != trace.state) {
                flips += creature.mind.state == trace.before &&
                                 world.tick - trace.changed <= ticksPerSecond
                             ? 1
                             : 0;
                trace.before = std::exchange(trace.state, creature.mind.state);
                trace.changed = world.tick;
            }
            // A mutant whose gait goes nowhere is lame, and not stuck.
            const bool lame = length(creature.motion.drift[creature.motion.medium]) < 0.005F;
            if (lame || creature.motion.pace == 0 ||
                distance(trace.place, creature.position()) > 2) {
                trace.place = creature.position();
                trace.treading = 0;
            }
            longestTreading =
                std::max(longestTreading, trace.treading += creature.motion.pace * pulseSeconds);
            minutes += pulseSeconds / 60.0;
        }
    }

    int astray = 0;
    int flips = 0;             ///< back to the state before within a second
    float longestTreading = 0; ///< seconds of body time on one spot
    double minutes = 0;

private:
    struct Trace {
        Vec2 place;
        State state = State::Idle;
        State before = State::Idle;
        Tick changed = 0;
        float treading = 0;
    };
    std::map<CreatureId, Trace> traces_;
};

TEST(Desk, TheDefaultHasGrandchildrenAndNobodySticksJittersOrLeaves) {
    SmallWorld desk(shippedScenario("default"));
    Onlooker onlooker;
    desk.runUntil(360, [&] {
        onlooker.look(desk.world);
        return false;
    });
    const Tally& tally = desk.world.tally;
    EXPECT_TRUE(std::ranges::any_of(desk.world.creatures, [](const Creature& creature) {
        return creature.parentage.generation >= 2;
    }));
    EXPECT_EQ(tally.founders + tally.births - std::reduce(tally.deaths.begin(), tally.deaths.end()),
              std::ssize(desk.world.creatures));
    EXPECT_EQ(onlooker.astray, 0);
    EXPECT_LT(onlooker.flips / onlooker.minutes, 0.6);
    // Feet keep going while a body turns, so this counts nearly all of the time that it is jammed.
    EXPECT_LT(onlooker.longestTreading, 40);
}

TEST(Desk, AnOnlyBodyIsNotALameOne) {
    for (const int seed : {71, 179, 7202}) { // whose first bodies walk 10 units or less
        Scenario scenario = shippedScenario("classroom");
        scenario.seed = seed;
        EXPECT_GT(meanSpeeds(found(scenario).creatures, testExecution())[Medium::Land], 20) << seed;
    }
}

TEST(Desk, WithNoPaperItDiesOut) {
    Scenario scenario = shippedScenario("default");
    scenario.terrain.sheets = 0;
    SmallWorld desk(scenario);
    EXPECT_TRUE(desk.runUntil(1800, [&] { return desk.world.creatures.empty(); }));
    EXPECT_GT(desk.world.tally.deaths[Death::Starved], 0);
}

TEST(Desk, ImmigrantsComeOnlyWhenAskedFor) {
    for (const float rate : {0.0F, 30.0F}) {
        Scenario scenario = quietDesk({100, 100});
        scenario.founders = {{U"E", 0}};
        scenario.life.immigrants = rate;
        SmallWorld desk(scenario);
        desk.run(20);
        EXPECT_EQ(desk.world.creatures.empty(), rate == 0);
    }
}

TEST(Desk, GivesOneHashOnAnyThreadsVectorTargetAndStepSize) {
    const auto hashOn = [](int threads, Simd simd, Tick step, std::uint64_t seed = 3) {
        Workers workers(threads);
        World world = foundWorld(std::make_shared<const Scenario>(busyDesk(seed)), {workers, simd});
        while (world.tick < 840) {
            advance(world, step, {workers, simd});
        }
        EXPECT_GT(world.tally.births, 0);
        return hashOf(world);
    };
    const std::uint64_t reference = hashOn(1, Simd::Scalar, 840);
    EXPECT_EQ(hashOn(7, Simd::Auto, 1), reference);
    EXPECT_NE(hashOn(2, Simd::Auto, 840, 4), reference);
    forEachVectorTarget([&] { EXPECT_EQ(hashOn(2, Simd::Auto, 7), reference) << vectorTarget(); });
}

TEST(Scenarios, EachShippedOneSaysWhatToWatchAndRuns) {
    ASSERT_EQ(shippedNames("scenarios"),
              (std::vector<std::string>{"classroom", "continent", "crowd", "default", "famine",
                                        "first-steps", "flood", "hunted", "islands",
                                        "lynx-and-hare", "minds", "plague", "radiation", "raiders",
                                        "rising-flood", "slow-famine", "territories", "thicket"}));
    for (const std::string& name : shippedNames("scenarios")) {
        SmallWorld desk(shippedScenario(name));
        desk.run(1);
        EXPECT_FALSE(desk.world.scenario->watch.empty()) << name;
        EXPECT_GE(desk.world.creatures.size(), name == "crowd" ? 1900U : 40U) << name;
    }
}

TEST(Scenarios, FloodAndFamineChangeTheDeskAndNothingElse) {
    const Scenario usual = shippedScenario("default");
    for (const char* name : {"flood", "famine"}) {
        Scenario changed = shippedScenario(name);
        changed.name = usual.name;
        changed.watch = usual.watch;
        changed.show = usual.show;
        EXPECT_NE(scenarioText(changed), scenarioText(usual));
        changed.terrain = usual.terrain;
        EXPECT_EQ(scenarioText(changed), scenarioText(usual));
    }
}

} // namespace
} // namespace morpheme
