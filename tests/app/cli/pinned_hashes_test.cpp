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
    Pin{"Default", "run default --ticks 1800", "8c50847a9469feac"},
    Pin{"Classroom", "run classroom --ticks 1800", "7663e9fca7832d5f"},
    Pin{"Crowd", "run crowd --ticks 150", "717c28b03eb0c3e0"},
    Pin{"Famine", "run famine --ticks 1800", "81250915dcba8fdf"},
    Pin{"Flood", "run flood --ticks 1800", "e9911a2b98e66e8a"},
    Pin{"FirstSteps", "run first-steps --ticks 1800", "397cb12b5d094c40"},
    Pin{"Radiation", "run radiation --ticks 1800", "a49704dcb76c2a44"},
    Pin{"RisingFlood", "run rising-flood --ticks 1800", "a776ddb544bccff1"},
    Pin{"SlowFamine", "run slow-famine --ticks 1800", "eae16ba77324e6ef"},
    Pin{"Hunted", "run hunted --ticks 3600", "f16fd504959e6b35"},
    Pin{"Plague", "run plague --ticks 1800", "524d6ee86a769746"},
    Pin{"Raiders", "run raiders --ticks 3600", "846c70f91f8b751c"},
    Pin{"Thicket", "run thicket --ticks 1800", "9216a9352ce7ea9b"},
    Pin{"ShippedMinds", "run raiders --ticks 5400 --set founder_mind=guard --set mutation.rule=1",
        "eb1dc4057ac80295"},
    Pin{"Islands", "run islands --ticks 1800", "7c50d1d82adb099d"},
    Pin{"Minds", "run minds --ticks 1800", "2b9637f20afa23d9"},
    Pin{"Territories", "run territories --ticks 1800", "d993a6fcd6aac2be"},
    Pin{"HardTimes",
        "run minds --ticks 2700 --set life.span=70 --set needs.hunger=25 --set harm.starving=10 "
        "--set needs.thirst=20 --set harm.thirst=10",
        "706a17535feb5606"},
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
