#include "core/experiment/bench_subject.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"
#include "core/spotlights/spotlights_file.h"

namespace morpheme {
namespace {

using namespace spotlights;

void record(const Census& census, Outcome& outcome) {
    const auto& [above, below] = std::tie(census.above, census.below);
    const int count = above.count + below.count;
    const double size =
        count > 0
            ? (1.0 * above.count * above.meanSize + 1.0 * below.count * below.meanSize) / count
            : NAN;
    const auto sizeOf = [](const Census::Side& side) {
        return side.count > 0 ? side.meanSize : NAN;
    };
    outcome.times.push_back(census.generation);
    outcome.values.push_back({sizeOf(above), sizeOf(below), sizeOf(above) - sizeOf(below), size,
                              1.0 * census.swarms, 1.0 * above.count, 1.0 * below.count,
                              1.0 * census.hybrids});
}

class SpotlightsSubject final : public BenchSubject {
public:
    explicit SpotlightsSubject(const Settings& settings) : settings_(settings) {}

    std::unique_ptr<Subject> clone() const override {
        return std::make_unique<SpotlightsSubject>(*this);
    }
    Parameters parameters() override { return withoutSeedAndLength(parametersOf(settings_)); }
    void check() const override { spotlights::check(settings_); }
    std::string_view kind() const override { return "spotlights"; }
    std::string fileFor(std::uint64_t seed, double length) const override {
        return fileText({.settings = settingsFor(seed, length)});
    }

    std::optional<Outcome> run(std::uint64_t seed, double length, Simd /*simd*/,
                               const ProgressCallback& progress) const override {
        SpotlightsSimulation simulation(settingsFor(seed, length));
        Workers alone(1);
        Outcome outcome;
        record(simulation.census(), outcome);
        while (simulation.state().generation < length) {
            if (!progress(simulation.state().generation / length)) {
                return std::nullopt;
            }
            simulation.step(alone);
            if (simulation.state().prey.empty()) {
                outcome.diedOut = std::fmin(outcome.diedOut, simulation.state().generation);
            }
            if (simulation.state().step == 0 &&
                isMoment(simulation.state().generation, simulation.settings().generations)) {
                record(simulation.state().history.back(), outcome);
            }
        }
        outcome.hash = simulation.hash();

        return outcome;
    }

private:
    Settings settingsFor(std::uint64_t seed, double length) const {
        Settings settings = settings_;
        settings.seed = seed;
        settings.generations = static_cast<int>(length);
        return settings;
    }

    Settings settings_;
};

std::unique_ptr<Subject> subjectOf(const std::optional<Node>& base) {
    if (!base || base->kind() == Node::Kind::Map) {
        return std::make_unique<SpotlightsSubject>(base ? readSpotlightsFile(*base).settings
                                                        : Settings());
    }
    return subjectOf(readYaml(locating(
        base->origin(), [&] { return shippedFile(base->text(), "spotlights", "scenario"); })));
}

} // namespace

Model spotlightsModel() {
    return {"spotlights",
            "generations",
            {1, 1'000'000},
            true,
            50,
            {"size_above", "size_below", "size_gap", "size", "swarms", "above", "below", "hybrids"},
            {"size_above", "size_below", "swarms"},
            subjectOf,
            2};
}

} // namespace morpheme
