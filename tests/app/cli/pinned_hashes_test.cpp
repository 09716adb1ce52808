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
    Pin{"Default", "run default --ticks 1800", "1eb9528b043098bd"},
    Pin{"Classroom", "run classroom --ticks 1800", "e59f0bbf067456ba"},
    Pin{"Crowd", "run crowd --ticks 150", "6a9d652e7d23860a"},
    Pin{"Famine", "run famine --ticks 1800", "62a80ca5db9e2819"},
    Pin{"Flood", "run flood --ticks 1800", "bad87cbda9ed01f7"},
    Pin{"FirstSteps", "run first-steps --ticks 1800", "55bd1e6c94abe5ae"},
    Pin{"Radiation", "run radiation --ticks 1800", "0d26ee3059459d05"},
    Pin{"RisingFlood", "run rising-flood --ticks 1800", "b76d9604fbe81888"},
    Pin{"SlowFamine", "run slow-famine --ticks 1800", "bcb909e7ec37a224"},
    Pin{"Hunted", "run hunted --ticks 3600", "53441a82cfd69235"},
    Pin{"Plague", "run plague --ticks 1800", "00123b4d3c2ca26c"},
    Pin{"Continent", "run continent --ticks 1800", "1a439d9c666e091a"},
    Pin{"LynxAndHare", "run lynx-and-hare --ticks 1800", "bc4d534a9566b948"},
    Pin{"Raiders", "run raiders --ticks 3600", "2dc80b3afb0ab052"},
    Pin{"Thicket", "run thicket --ticks 1800", "edcd99aca9a8087d"},
    Pin{"ShippedMinds", "run raiders --ticks 5400 --set founder_mind=guard --set mutation.rule=1",
        "a9928ba49fec67e8"},
    Pin{"Islands", "run islands --ticks 1800", "654c299c6c3fd5c3"},
    Pin{"Minds", "run minds --ticks 1800", "5433c76ba4d95284"},
    Pin{"Territories", "run territories --ticks 1800", "bb4cc0e1dd01c71d"},
    Pin{"HardTimes",
        "run minds --ticks 2700 --set life.span=70 --set needs.hunger=25 --set harm.starving=10 "
        "--set needs.thirst=20 --set harm.thirst=10",
        "4fae49e80545de32"},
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
