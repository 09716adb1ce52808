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
    Pin{"Default", "run default --ticks 1800", "390cbf7d4a41e956"},
    Pin{"Classroom", "run classroom --ticks 1800", "ea625c4dff001899"},
    Pin{"Crowd", "run crowd --ticks 150", "341d17d596716c3a"},
    Pin{"Famine", "run famine --ticks 1800", "f5170e829bbd5c25"},
    Pin{"Flood", "run flood --ticks 1800", "c51bced7d10f9fc2"},
    Pin{"FirstSteps", "run first-steps --ticks 1800", "236caa13639f8574"},
    Pin{"Radiation", "run radiation --ticks 1800", "d35080916686fded"},
    Pin{"RisingFlood", "run rising-flood --ticks 1800", "684591dd36297ced"},
    Pin{"SlowFamine", "run slow-famine --ticks 1800", "7b67b6e212b5f28f"},
    Pin{"Hunted", "run hunted --ticks 3600", "4243115d851e70b7"},
    Pin{"Plague", "run plague --ticks 1800", "3fea4ada25737558"},
    Pin{"Continent", "run continent --ticks 1800", "89c7ba4a1af8161d"},
    Pin{"LynxAndHare", "run lynx-and-hare --ticks 1800", "8b8216c2b4fd9466"},
    Pin{"Raiders", "run raiders --ticks 3600", "8491f80c6d478cc6"},
    Pin{"Thicket", "run thicket --ticks 1800", "f11b558cdd7d644e"},
    Pin{"ShippedMinds", "run raiders --ticks 5400 --set founder_mind=guard --set mutation.rule=1",
        "ec26685a58b9e7e5"},
    Pin{"Islands", "run islands --ticks 1800", "a464a199451841fa"},
    Pin{"Minds", "run minds --ticks 1800", "087d0d2e8a5375a6"},
    Pin{"Territories", "run territories --ticks 1800", "0a5b470c1268f11f"},
    Pin{"HardTimes",
        "run minds --ticks 2700 --set life.span=70 --set needs.hunger=25 --set harm.starving=10 "
        "--set needs.thirst=20 --set harm.thirst=10",
        "4753cf692c2240e6"},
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
