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
    Pin{"Default", "run default --ticks 1800", "b331fc4e70a47250"},
    Pin{"Classroom", "run classroom --ticks 1800", "f831e13232f05fb7"},
    Pin{"Crowd", "run crowd --ticks 150", "bf92551a11bd12b5"},
    Pin{"Famine", "run famine --ticks 1800", "8233ee75c70c7c80"},
    Pin{"Flood", "run flood --ticks 1800", "4d03ba614d694daa"},
    Pin{"FirstSteps", "run first-steps --ticks 1800", "32404e0beff6a818"},
    Pin{"Radiation", "run radiation --ticks 1800", "e1e59d25d81074b9"},
    Pin{"RisingFlood", "run rising-flood --ticks 1800", "4544f4995b9dd602"},
    Pin{"SlowFamine", "run slow-famine --ticks 1800", "7729e788af40ccde"},
    Pin{"Islands", "run islands --ticks 1800", "e591dedf0f713303"},
    Pin{"Minds", "run minds --ticks 1800", "053f55a3c4db566c"},
    Pin{"Territories", "run territories --ticks 1800", "0cd9f5d5a47313a6"},
    Pin{"HardTimes",
        "run minds --ticks 2700 --set life.span=70 --set needs.hunger=25 --set harm.starving=10 "
        "--set needs.thirst=20 --set harm.thirst=10",
        "5f1319420099ed69"},
    Pin{"Waves", "grow storm --generations 10", "19b5589a61337f02"},
    Pin{"Classic", "grow ox --method classic --medium coffee --generations 10", "e21723c0d404c599"},
    Pin{"EvolvedBody", "grow ring --evolve-body --generations 10", "15512790aca46efd"},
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
    Pin{"GaitMap", "grow storm --method map --generations 5", "61cda4dd894bf395"},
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
