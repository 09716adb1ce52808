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
    Pin{"Default", "run default --ticks 1800", "343d92a6bc50ee0f"},
    Pin{"Crowd", "run crowd --ticks 150", "5e3d62dac656cfa7"},
    Pin{"Famine", "run famine --ticks 1800", "2de5715e8aa09178"},
    Pin{"Flood", "run flood --ticks 1800", "79ecb431d2598761"},
    Pin{"FirstSteps", "run first-steps --ticks 1800", "7bec97519a1d5378"},
    Pin{"Radiation", "run radiation --ticks 1800", "ff367aa4ff204efe"},
    Pin{"RisingFlood", "run rising-flood --ticks 1800", "4bd28016a1b1a6ec"},
    Pin{"SlowFamine", "run slow-famine --ticks 1800", "cff2f1d30b552f4b"},
    Pin{"Islands", "run islands --ticks 1800", "cc11a8f40eabf9cc"},
    Pin{"Minds", "run minds --ticks 1800", "aa89d6ae3548b52a"},
    Pin{"Territories", "run territories --ticks 1800", "f0f06e91cfc575d9"},
    Pin{"HardTimes",
        "run minds --ticks 2700 --set life.span=70 --set needs.hunger=25 --set harm.starving=10 "
        "--set needs.thirst=20 --set harm.thirst=10",
        "647b071a2f5df628"},
    Pin{"Waves", "grow storm --generations 10", "2d16a5caf1e12702"},
    Pin{"Classic", "grow ox --method classic --medium coffee --generations 10", "05f0694be2754fab"},
    Pin{"EvolvedBody", "grow ring --evolve-body --generations 10", "b0a96e6237ba8fe3"},
    Pin{"LSystem", "grammar evolve --population 30 --generations 5", "f6cac67b38472302"},
    Pin{"Direct", "grammar evolve --encoding direct --population 30 --generations 5",
        "e38527f54253b6fd"},
    Pin{"ShippedGrammar", "grammar expand inchworm", "f94d48e89e537271"},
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
