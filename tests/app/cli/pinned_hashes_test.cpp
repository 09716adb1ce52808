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
    Pin{"Default", "run default --ticks 1800", "47ec8e32989d00d6"},
    Pin{"Classroom", "run classroom --ticks 1800", "fe2a98918b3fbe6d"},
    Pin{"Crowd", "run crowd --ticks 150", "dd807d1ac41ac52a"},
    Pin{"Famine", "run famine --ticks 1800", "3fd1834bea4452d1"},
    Pin{"Flood", "run flood --ticks 1800", "80d33afeb39e9a6f"},
    Pin{"FirstSteps", "run first-steps --ticks 1800", "e419ec122872785c"},
    Pin{"Radiation", "run radiation --ticks 1800", "da98434f6377a0b0"},
    Pin{"RisingFlood", "run rising-flood --ticks 1800", "0ee95156d373c6b6"},
    Pin{"SlowFamine", "run slow-famine --ticks 1800", "2bc39d2f95bdb177"},
    Pin{"Islands", "run islands --ticks 1800", "f3509e023102baf4"},
    Pin{"Minds", "run minds --ticks 1800", "bd7605d94be62c98"},
    Pin{"Territories", "run territories --ticks 1800", "be82b2dd12ebf838"},
    Pin{"HardTimes",
        "run minds --ticks 2700 --set life.span=70 --set needs.hunger=25 --set harm.starving=10 "
        "--set needs.thirst=20 --set harm.thirst=10",
        "84dd90890627afed"},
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
