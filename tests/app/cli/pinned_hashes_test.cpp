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
    Pin{"Default", "run default --ticks 1800", "49715a14be9206cb"},
    Pin{"Classroom", "run classroom --ticks 1800", "cf251f0c738604e0"},
    Pin{"Crowd", "run crowd --ticks 150", "52263226c7039bc8"},
    Pin{"Famine", "run famine --ticks 1800", "fc6280f8bc53e7e3"},
    Pin{"Flood", "run flood --ticks 1800", "ae546488cd180625"},
    Pin{"FirstSteps", "run first-steps --ticks 1800", "ceace80f68044fe6"},
    Pin{"Radiation", "run radiation --ticks 1800", "2f4ba1beaff0acee"},
    Pin{"RisingFlood", "run rising-flood --ticks 1800", "34963458db8445e2"},
    Pin{"SlowFamine", "run slow-famine --ticks 1800", "a53c5166db6edcbc"},
    Pin{"Hunted", "run hunted --ticks 3600", "9b71f38a58956c0b"},
    Pin{"Raiders", "run raiders --ticks 3600", "1b6e4f8695df291e"},
    Pin{"Thicket", "run thicket --ticks 1800", "f7baf5d6a7e6f118"},
    Pin{"ShippedMinds", "run raiders --ticks 5400 --set founder_mind=guard --set mutation.rule=1",
        "786f59e7c88386d9"},
    Pin{"Islands", "run islands --ticks 1800", "7306a9216f364177"},
    Pin{"Minds", "run minds --ticks 1800", "d086bca9a185430a"},
    Pin{"Territories", "run territories --ticks 1800", "36cf5d5dcd8604cd"},
    Pin{"HardTimes",
        "run minds --ticks 2700 --set life.span=70 --set needs.hunger=25 --set harm.starving=10 "
        "--set needs.thirst=20 --set harm.thirst=10",
        "28d97e5e400a7e81"},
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
