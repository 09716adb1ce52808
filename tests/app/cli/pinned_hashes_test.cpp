#include "core/files/disk.h"
#include "tests/app/cli/calling.h"

// What each model gives today. A change that should alter no behaviour must leave these alone. One
// that changes a model, or the fields that are saved, updates them on purpose.
namespace morpheme {
namespace {

struct Pin {
    const char* name;
    const char* command;
    const char* hash;
};

constexpr std::array pins{
    Pin{"Default", "run default --ticks 1800", "3c690f6e59511e26"},
    Pin{"Classroom", "run classroom --ticks 1800", "d54aec708870af69"},
    Pin{"Crowd", "run crowd --ticks 150", "6ac46e17189e72b4"},
    Pin{"Famine", "run famine --ticks 1800", "00cbe3124cce7de3"},
    Pin{"Flood", "run flood --ticks 1800", "54479b45aedcb467"},
    Pin{"FirstSteps", "run first-steps --ticks 1800", "7628f640345756e9"},
    Pin{"Radiation", "run radiation --ticks 1800", "320576aabdc92f75"},
    Pin{"RisingFlood", "run rising-flood --ticks 1800", "f72b902df7d3a60d"},
    Pin{"SlowFamine", "run slow-famine --ticks 1800", "287150bd0135e7b7"},
    Pin{"Hunted", "run hunted --ticks 3600", "74c2120f6ed5ea24"},
    Pin{"Raiders", "run raiders --ticks 3600", "b6d52a5c5e3e507b"},
    Pin{"Thicket", "run thicket --ticks 1800", "99d706e14ef29051"},
    Pin{"ShippedMinds", "run raiders --ticks 5400 --set founder_mind=guard --set mutation.rule=1",
        "3d14df9d3ba6c67c"},
    Pin{"Islands", "run islands --ticks 1800", "ba59a5f72b276bfc"},
    Pin{"Minds", "run minds --ticks 1800", "0b18870231a2fe1d"},
    Pin{"Territories", "run territories --ticks 1800", "f73c81c703e14e32"},
    Pin{"HardTimes",
        "run minds --ticks 2700 --set life.span=70 --set needs.hunger=25 --set harm.starving=10 "
        "--set needs.thirst=20 --set harm.thirst=10",
        "23e396a435286234"},
    Pin{"Waves", "grow storm --generations 10", "459a41f4b3b8d66a"},
    Pin{"Classic", "grow ox --method classic --medium coffee --generations 10", "236b0f823856f861"},
    Pin{"EvolvedBody", "grow ring --evolve-body --generations 10", "f15a304ce591bfdd"},
    Pin{"LSystem",
        "grammar evolve --population 30 --generations 5 --fitness published --bar-cost 0 --search "
        "genetic --patience 0",
        "85beb09998a6f474"},
    Pin{"Direct",
        "grammar evolve --encoding direct --population 30 --generations 5 --fitness published "
        "--bar-cost 0 --search genetic --patience 0",
        "61efcafd9cdd4dec"},
    Pin{"GrammarMap", "grammar evolve --population 30 --generations 20 --most-bars 80",
        "0f85a784a35a6708"},
    Pin{"SwimmerMap", "swim evolve --population 10 --generations 4 --steps 80", "56dd426c647e96f3"},
    Pin{"SwimmerGenetic", "swim evolve --population 10 --generations 4 --steps 80 --search genetic",
        "56dd426c647e96f3"},
    Pin{"GaitMap", "grow storm --method map --generations 5", "327ac664b3aa1cf8"},
    Pin{"ShippedGrammar", "grammar expand inchworm", "306c4d4853ab91f9"},
    Pin{"Spotlights", "spotlights --generations 3", "8706b38e769e2e6f"},
    Pin{"Hybrids", "spotlights hybrids --generations 3", "16655caca63e2a38"},
};

std::ostream& operator<<(std::ostream& out, const Pin& pin) {
    return out << pin.name;
}

// NOLINTNEXTLINE(misc-multiple-inheritance): GoogleTest's way to give a fixture parameters
class PinnedHash : public CommandLine, public testing::WithParamInterface<Pin> {};

TEST_P(PinnedHash, IsUnchanged) {
    EXPECT_EQ(hashOfCall(GetParam().command + QString(" --threads 1")), GetParam().hash)
        << GetParam().command;
}

INSTANTIATE_TEST_SUITE_P(Models, PinnedHash, testing::ValuesIn(pins));

TEST(PinnedHashes, CoverEveryShippedDesk) {
    for (const std::string& name : shippedNames("scenarios")) {
        EXPECT_TRUE(std::ranges::any_of(pins, [&](const Pin& pin) {
            return std::string_view(pin.command).starts_with("run " + name + " ");
        })) << name;
    }
}

} // namespace
} // namespace morpheme
