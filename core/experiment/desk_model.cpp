#include "core/experiment/desk_model.h"

#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/scenario/shrinking.h"
#include "core/ecology/tick.h"
#include "core/ecology/world/world_state.h"
#include "core/experiment/parallel_runs.h"
#include "core/experiment/statistics.h"
#include "core/history/time_series.h"

namespace morpheme {
namespace {

constexpr std::size_t clockColumns = 2; ///< tick and minutes, which are no measures
constexpr const char* otherWords = "other_words";

/// The share of the living that do not spell the word of the first group of founders.
double otherWordsShare(const World& world) {
    const std::vector<Founders>& founders = world.scenario->founders;
    const auto others = std::ranges::count_if(world.creatures, [&](const Creature& creature) {
        return founders.empty() || creature.word() != founders.front().word;
    });
    return world.creatures.empty()
               ? NAN
               : static_cast<double>(others) / static_cast<double>(world.creatures.size());
}

Range rangeOfColumn(std::string_view column) {
    const auto startsWithAny = [column](std::initializer_list<std::string_view> starts) {
        return std::ranges::any_of(
            starts, [column](std::string_view start) { return column.starts_with(start); });
    };
    if (startsWithAny({"fis", "fst", "linkage_d", "price_", "heritability_"})) {
        return anyNumber;
    }
    return startsWithAny({"gene_", "need_", "light", "diversity", "ho", "he", "marker", "kinship",
                          "diet_", "inbreeding", "allele_", "hardy_", "linkage_r2"})
               ? Range{0, 1}
               : notNegative;
}

void record(Outcome& outcome, const World& world) {
    auto figures = columnsOf(sampleOf(world));
    figures.emplace_back(otherWords, otherWordsShare(world));
    std::vector<double> values;
    for (const auto& [name, value] : std::span(figures).subspan(clockColumns)) {
        values.push_back(value);
    }
    outcome.times.push_back(secondsIn(world.tick) / 60);
    outcome.values.push_back(std::move(values));
}

} // namespace

Parameters DeskSubject::parameters() {
    Parameters table = shrinkingParametersOf(scenario);
    table.push_back(founderWordParameter(scenario));
    table.push_back(founderMindParameter(scenario));
    table.push_back(markersParameter(scenario));
    return table;
}

std::string DeskSubject::remark() const {
    return lackedLociText(scenario);
}

std::string DeskSubject::identity() const {
    return scenarioText(scenario);
}

std::optional<Outcome> DeskSubject::run(std::uint64_t seed, double length, Simd simd,
                                        const ProgressCallback& progress) const {
    Workers alone(1);
    Scenario seeded = scenario;
    seeded.seed = seed;
    World world = foundWorld(std::make_shared<const Scenario>(std::move(seeded)), {alone, simd});
    const Tick end = std::llround(length * ticksPerMinute);
    const Tick gap = ((end - 1) / (mostMoments * censusTicks) + 1) * censusTicks;
    world.departed.reset();
    Outcome outcome;
    record(outcome, world);
    noteDyingOut(outcome.diedOut, !world.creatures.empty(), world.tick);
    while (world.tick < end) {
        if (!progress(static_cast<double>(world.tick) / static_cast<double>(end))) {
            return std::nullopt;
        }
        advance(world, std::min<Tick>(ticksPerSecond, end - world.tick), {alone, simd});
        noteDyingOut(outcome.diedOut, !world.creatures.empty(), world.tick);
        if (world.tick % gap == 0 || world.tick == end) {
            record(outcome, world);
        }
    }
    outcome.hash = hashOf(world);

    return outcome;
}

Scenario baseScenarioOf(const std::optional<Node>& base) {
    if (base && base->kind() == Node::Kind::Map) {
        return readScenario(*base);
    }
    return base ? locating(base->origin(), [&] { return shippedScenario(base->text()); })
                : shippedScenario("default");
}

Model deskModel() {
    Model model{"desk", "minutes", {0.01, 100'000}, false, 10, {}, {"population", "species"}};
    const auto figures = columnsOf({});
    for (const auto& [name, value] : std::span(figures).subspan(clockColumns)) {
        model.measures.push_back(name);
    }
    model.measures.emplace_back(otherWords);
    model.make = [](const std::optional<Node>& base) {
        auto subject = std::make_unique<DeskSubject>();
        subject->scenario = baseScenarioOf(base);
        return subject;
    };
    model.revision = 11;
    model.rangeOf = rangeOfColumn;
    model.frequencies = {"allele_frequency", otherWords};
    return model;
}

} // namespace morpheme
