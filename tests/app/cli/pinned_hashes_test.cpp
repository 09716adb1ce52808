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
    Pin{"Default", "run default --ticks 1800", "a2befae2c8afd6ba"},
    Pin{"Classroom", "run classroom --ticks 1800", "5c8137442e6f1c40"},
    Pin{"Crowd", "run crowd --ticks 150", "44b51757db1b3ce5"},
    Pin{"Famine", "run famine --ticks 1800", "072e0654b923d092"},
    Pin{"Flood", "run flood --ticks 1800", "0ea01041093f2409"},
    Pin{"FirstSteps", "run first-steps --ticks 1800", "1364fc462cc63375"},
    Pin{"Radiation", "run radiation --ticks 1800", "efa4e94aae689ee3"},
    Pin{"RisingFlood", "run rising-flood --ticks 1800", "fb1a8c65e1fb227a"},
    Pin{"SlowFamine", "run slow-famine --ticks 1800", "7c4c98f625d630c9"},
    Pin{"Islands", "run islands --ticks 1800", "3c879c3ff69fb258"},
    Pin{"Minds", "run minds --ticks 1800", "307147ec9f3a1a2e"},
    Pin{"Territories", "run territories --ticks 1800", "85b57a85f7cc439f"},
    Pin{"HardTimes",
        "run minds --ticks 2700 --set life.span=70 --set needs.hunger=25 --set harm.starving=10 "
        "--set needs.thirst=20 --set harm.thirst=10",
        "3ff7d52e016151b6"},
    Pin{"Waves", "grow storm --generations 10", "19b5589a61337f02"},
    Pin{"Classic", "grow ox --method classic --medium coffee --generations 10", "05f0694be2754fab"},
    Pin{"EvolvedBody", "grow ring --evolve-body --generations 10", "d03dce8feb7815a6"},
    Pin{"LSystem",
        "grammar evolve --population 30 --generations 5 --fitness published --bar-cost 0 --search "
        "genetic --patience 0",
        "f6cac67b38472302"},
    Pin{"Direct",
        "grammar evolve --encoding direct --population 30 --generations 5 --fitness published "
        "--bar-cost 0 --search genetic --patience 0",
        "e38527f54253b6fd"},
    Pin{"GrammarMap", "grammar evolve --population 30 --generations 20 --most-bars 80",
        "e436ab473bccd3a6"},
    Pin{"SwimmerMap", "swim evolve --population 10 --generations 4 --steps 80", "56dd426c647e96f3"},
    Pin{"SwimmerGenetic", "swim evolve --population 10 --generations 4 --steps 80 --search genetic",
        "56dd426c647e96f3"},
    Pin{"GaitMap", "grow storm --method map --generations 5", "63caf98a8385ea9a"},
    Pin{"ShippedGrammar", "grammar expand inchworm", "5e970e8a3d0aa0cf"},
    Pin{"Spotlights", "spotlights --generations 3", "81964d98c677550d"},
    Pin{"Hybrids", "spotlights hybrids --generations 3", "16c9631c3338b685"},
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
