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
    Pin{"Default", "run default --ticks 1800", "8174ea8927c45734"},
    Pin{"Classroom", "run classroom --ticks 1800", "1e09b8bdd5abc9b9"},
    Pin{"Crowd", "run crowd --ticks 150", "cbe1bddd7d437016"},
    Pin{"Famine", "run famine --ticks 1800", "70cea8503c228b15"},
    Pin{"Flood", "run flood --ticks 1800", "875871538d60fea7"},
    Pin{"FirstSteps", "run first-steps --ticks 1800", "78a4f57671e32642"},
    Pin{"Radiation", "run radiation --ticks 1800", "08b68b1c27e68e01"},
    Pin{"RisingFlood", "run rising-flood --ticks 1800", "b254a84a424a3177"},
    Pin{"SlowFamine", "run slow-famine --ticks 1800", "61a280bf2a910a8d"},
    Pin{"Hunted", "run hunted --ticks 3600", "c298617c81fe2b98"},
    Pin{"Plague", "run plague --ticks 1800", "71d2e5f50f725f79"},
    Pin{"Continent", "run continent --ticks 1800", "e1e73e46d6ab683b"},
    Pin{"LynxAndHare", "run lynx-and-hare --ticks 1800", "c1ffe6ea8e3a37c8"},
    Pin{"Raiders", "run raiders --ticks 3600", "53114c0e60e2470b"},
    Pin{"Thicket", "run thicket --ticks 1800", "9c30e5922bb21dc3"},
    Pin{"ShippedMinds", "run raiders --ticks 5400 --set founder_mind=guard --set mutation.rule=1",
        "d8bdaec5f16078d5"},
    Pin{"Islands", "run islands --ticks 1800", "72c0d18ac22902fd"},
    Pin{"Minds", "run minds --ticks 1800", "b7bad519360d7c61"},
    Pin{"Territories", "run territories --ticks 1800", "b817bd38346b5045"},
    Pin{"HardTimes",
        "run minds --ticks 2700 --set life.span=70 --set needs.hunger=25 --set harm.starving=10 "
        "--set needs.thirst=20 --set harm.thirst=10",
        "a46c4c85bfd867c6"},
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
