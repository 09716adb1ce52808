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
    Pin{"Default", "run default --ticks 1800", "bd757360abf07b95"},
    Pin{"Crowd", "run crowd --ticks 150", "00966d4c2aa1cb91"},
    Pin{"Famine", "run famine --ticks 1800", "97c0b1db49230397"},
    Pin{"Flood", "run flood --ticks 1800", "61562401a62a5a1d"},
    Pin{"FirstSteps", "run first-steps --ticks 1800", "372fd38e70f35bc0"},
    Pin{"Radiation", "run radiation --ticks 1800", "87f31eef0ded5888"},
    Pin{"RisingFlood", "run rising-flood --ticks 1800", "322c5a603a36e37b"},
    Pin{"SlowFamine", "run slow-famine --ticks 1800", "730311d25764cbbf"},
    Pin{"Islands", "run islands --ticks 1800", "c2b9e1c0555177e5"},
    Pin{"Minds", "run minds --ticks 1800", "14885d8c6d4b17f3"},
    Pin{"Territories", "run territories --ticks 1800", "a71b16af36160f6e"},
    Pin{"HardTimes",
        "run minds --ticks 2700 --set life.span=70 --set needs.hunger=25 --set harm.starving=10 "
        "--set needs.thirst=20 --set harm.thirst=10",
        "042c32b27e0326ab"},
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
