#include "core/ecology/life_cycle/freezer.h"
#include "core/experiment/time_shift.h"
#include "core/history/run.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

/// Each is a word and the typo that it carries.
FrozenSample sampleWith(std::initializer_list<std::pair<Word, Word>> hosts) {
    FrozenSample::Contents contents{.minds = {{"default", builtInRules()}}};
    for (const auto& [word, typo] : hosts) {
        contents.creatures.push_back({.specimen = specimenFor(word), .typo = typo});
    }
    return FrozenSample(std::move(contents));
}

TEST(TimeShift, ResistanceIsTheShareOfPairsThatDoNotMatch) {
    const std::vector samples{sampleWith({{U"EEL", U"EE"}, {U"EEL", U"EE"}, {U"EEL", U"L"}}),
                              sampleWith({{U"EEL", U""}, {U"OWL", U"OW"}}),
                              sampleWith({{U"OX", U""}})};
    const TimeShift shift(samples);
    EXPECT_DOUBLE_EQ(shift.resistance[1][0], 2.0 / 6);
    EXPECT_TRUE(std::isnan(shift.resistance[0][2]));
    EXPECT_DOUBLE_EQ(shift.resistanceTo(Shift::Past), (2.0 / 6 + 1) / 2);
    EXPECT_DOUBLE_EQ(shift.resistanceTo(Shift::Present), (0 + 0.5) / 2);
    EXPECT_DOUBLE_EQ(shift.resistanceTo(Shift::Future), 1);
}

TEST(TimeShift, ARunGivesItsDatesWithTheirTyposAndWithoutNewcomers) {
    Scenario scenario = busyDesk(2);
    scenario.events = {{0, Outbreak{U"EE", 4}},
                       {0.1F, Founders{.word = U"OX", .count = 4, .side = 1}}};
    morpheme::Run run(found(scenario));
    const auto nameAt = [](Tick tick) { return std::to_string(tick / ticksPerSecond); };
    EXPECT_THROW(freezeDates(run.snapshot(), 3, nameAt), InputError);
    run.advance(ticksIn(40), testExecution());
    const std::vector<FrozenSample> samples = freezeDates(run.snapshot(), usualDates, nameAt);
    EXPECT_EQ(TimeShift(samples).names, (std::vector<std::string>{"0", "20", "40"}));
    EXPECT_EQ(std::ranges::count(samples.front()->creatures, U"EE", &FrozenCreature::typo), 4);
    EXPECT_GT(std::ranges::count(run.world().creatures, U"OX", &Creature::word), 0);
    EXPECT_TRUE(std::ranges::none_of(samples.back()->creatures, [](const FrozenCreature& one) {
        return one.specimen.genome.word == U"OX";
    }));
    const std::vector<Scenario> contests = ancestorContests(scenario, samples);
    ASSERT_EQ(contests.size(), 2U);
    EXPECT_EQ(contests[1].founders[0].sample, samples[2]);
    EXPECT_EQ(contests[1].founders[1].sample, samples[1]);
}

} // namespace
} // namespace morpheme
