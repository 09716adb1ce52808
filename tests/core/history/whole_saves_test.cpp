#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/scenario/sample_table.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/ecology/world/world_state.h"
#include "core/exports/series_stream.h"
#include "core/files/disk.h"
#include "core/history/world_file.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"
#include <rapidcheck.h>

namespace morpheme {

namespace {

std::size_t timesIn(const std::string& text, const std::string& part) {
    std::size_t times = 0;
    for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) {
        ++times;
    }
    return times;
}

/// With loci and a mind of their own.
const std::vector<FrozenSample>& samplesToThaw() {
    static const std::vector<FrozenSample> samples = [] {
        std::vector<FrozenSample> made;
        for (int i = 0; i < 3; ++i) {
            Scenario desk = deskWithLoci(i);
            desk.founders = {{U"OX", 4}};
            desk.loci[0].name = "own" + std::to_string(i);
            desk.rules.rules.resize(desk.rules.rules.size() - i);
            made.push_back(freeze(found(desk)));
        }
        return made;
    }();
    return samples;
}

/// A setting at one end of its range, or anywhere in it. None makes the desk slow to run.
SettingChange drawnSetting(Random& random) {
    Scenario scenario;
    const Parameters table = parametersOf(scenario);
    for (;;) {
        const Parameter& setting = table[random.below(table.size())];
        const double share = random.chance(0.6F) ? random.below(2) : random.uniform();
        const double value = std::lerp(setting.range.low, setting.range.high, share);
        const SettingChange change{
            std::string(setting.key),
            setting.choices.empty()
                ? numberText(setting.whole ? std::round(value) : value)
                : std::string(setting.choices[random.below(setting.choices.size())])};
        if (!change.key.starts_with("paper.") && change.key != "breeding.womb" &&
            refusalOf([&] { checkSettingChange(change); }) == "accepted") {
            setting.set(change.value);
            return {change.key, setting.get()};
        }
    }
}

/// Up to the limits of events, loci, alleles and minds.
Scenario crowdedScenario(Random& random) {
    const auto upTo = [&](std::size_t most) {
        return random.chance(0.3F) ? static_cast<int>(most) : random.below(most);
    };
    Scenario scenario = busyDesk(random.seed());
    scenario.founders = {{U"OX", 10}};
    scenario.life.founderBodies = 1;
    scenario.life.limit = 40;
    for (int i = upTo(mostLoci - 5); i > 0; --i) {
        Locus& locus = scenario.loci.emplace_back(Locus{"l" + std::to_string(i)});
        for (int allele = 0, alleles = 2 + upTo(mostAlleles - 2); allele < alleles; ++allele) {
            locus.alleles.push_back(
                {"a" + std::to_string(allele), 1 / static_cast<float>(alleles)});
        }
        locus.mutation = random.chance(0.1F) ? random.uniform() : 0;
        GenotypeEffect& effect = locus.effects.emplace_back();
        effect.factors[random.below(traitNames.size())] = random.uniform(0.5F, 2);
    }
    for (int i = upTo(mostMinds - 2); i > 0; --i) {
        addMind(scenario, "mind" + std::to_string(i), builtInRules());
    }
    std::vector<Founders> groups{{U"OX", 1}};
    for (const FrozenSample& sample : samplesToThaw()) {
        groups.push_back(groupFrom(sample, scenario));
        groups.back().count = 1;
    }
    for (int i = upTo(mostScheduledEvents); i > 0; --i) {
        // A few happen before the save, a few after it, and most later.
        ScheduledEvent& event = scenario.events.emplace_back(i <= 25 ? random.uniform(0, 0.5F)
                                                                     : random.uniform(1, 100));
        if (random.chance(0.5F)) {
            event.action = groups[random.below(groups.size())];
        } else {
            event.action = drawnSetting(random);
        }
    }
    return scenario;
}

TEST(WholeSaves, EverySaveOfAScenarioWithinTheLimitsOpensAndGoesOn) {
    EXPECT_TRUE(rc::check([] {
        Random random(*rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()), "saves");
        const Scenario scenario = crowdedScenario(random);
        RC_ASSERT(parsed<Scenario>(scenarioText(scenario)).events == scenario.events);
        morpheme::Run run(found(scenario));
        run.advance(random.below(400), testExecution());
        run.perform(Revise{revisionText(scenario)});
        run.advance(random.below(400), testExecution());
        const std::string text = worldText(run.snapshot());
        RC_ASSERT(timesIn(text, "genomes: ") == samplesOf(scenario).size());
        auto loaded = parsed<morpheme::Run>(text);
        RC_ASSERT(hashOf(loaded.world()) == hashOf(run.world()));
        run.advance(200, testExecution());
        loaded.advance(200, testExecution());
        RC_ASSERT(hashOf(parsed<morpheme::Run>(worldText(loaded.snapshot())).world()) ==
                  hashOf(run.world()));
    }));
}

TEST(WholeSaves, ThawsAndEditsDoNotRepeatASample) {
    // Markers cannot be compressed, so this sample is most of a save.
    Scenario donors = quietDesk({200, 200});
    donors.markers = mostMarkers;
    donors.founders = {{U"OX", 100}};
    const FrozenSample sample = freeze(found(donors));
    Scenario desk = quietDesk({200, 200});
    desk.events = {{50, groupFrom(sample, desk)}};
    desk.markers = 0;
    for (const Scenario& start : {desk, quietDesk({200, 200})}) {
        morpheme::Run run(found(start));
        for (int i = 0; i < 4; ++i) {
            desk.name = "genomes: " + std::to_string(i);
            run.perform(Revise{revisionText(desk)});
            run.perform(Thaw{sampleText(sample), {"default"}, 1});
            run.advance(checkpointTicks, testExecution());
        }
        const std::string text = worldText(run.snapshot());
        EXPECT_LT(text.size(), 2 * sample.text().size());
        const auto loaded = parsed<morpheme::Run>(text);
        EXPECT_TRUE(pack(loaded.history()) == pack(run.history()));
        EXPECT_EQ(hashOf(loaded.world()), hashOf(run.world()));
    }
}

std::string saveWithSamples() {
    return readFile(SOURCE_FOLDER "/tests/fixtures/world-3-samples.yaml");
}

TEST(WholeSaves, OneThatSpellsOutItsSampleAtEveryEventOpens) {
    std::string text = saveWithSamples();
    const std::size_t event = text.find("    - {minute: 2,");
    const std::string last = text.substr(event, text.find('\n', event) + 1 - event);
    text.insert(event, repeated(last, mostScheduledEvents - 2));
    text.erase(text.rfind("\nchecksum: "));
    text += "\nchecksum: \"" + hexText(hashOf(text)) + "\"\n";
    const auto run = parsed<morpheme::Run>(text);
    EXPECT_EQ(run.world().scenario->events.size(), mostScheduledEvents);
    EXPECT_EQ(timesIn(worldText(run.snapshot()), "genomes: "), 1U);
}

TEST(WholeSaves, AReleasedOneThatDoesNotReplayKeepsItsFutureAsAFork) {
    auto run = parsed<morpheme::Run>(saveWithSamples());
    const Tick end = run.world().tick;
    const Tick lastSample = run.history().series.back().tick;
    run.approach(0);
    run.advance(end, testExecution());
    ASSERT_EQ(run.history().abandoned.size(), 1U);
    EXPECT_EQ(run.history().abandoned.front()->back().tick, lastSample);
}

TEST(WholeSaves, ATableFromAThinnedOneHasEvenStepsThroughout) {
    morpheme::Run first(found(quietDesk({60, 60})));
    RunSnapshot snapshot = first.snapshot();
    snapshot.history.seriesStep = 4 * censusTicks;
    morpheme::Run thinned(snapshot);
    thinned.advance(10 * censusTicks, testExecution());
    auto run = parsed<morpheme::Run>(worldText(thinned.snapshot()));
    std::vector<Tick> moments;
    SeriesStream stream(
        run, [&](const DeskSample& sample) { moments.push_back(sample.tick / censusTicks); });
    run.watchSamples([&](const DeskSample& sample) { stream.take(sample); });
    run.advance(7 * censusTicks, testExecution());
    stream.finish();
    EXPECT_EQ(moments, (std::vector<Tick>{0, 4, 8, 12, 16, 17}));
}

} // namespace

} // namespace morpheme
