#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "core/base/hash.h"
#include "core/base/parameter_options.h"
#include "core/base/stopwatch.h"
#include "core/files/disk.h"
#include "core/spotlights/spotlights_file.h"
#include "widgets/spotlights/spotlights_scene.h"

namespace morpheme {
namespace {

using spotlights::Census;

QJsonObject jsonOf(const Census::Side& side) {
    return {{"count", side.count}, {"mean_size", morpheme::jsonOf(side.meanSize)}};
}

std::string textOf(const Census::Side& side) {
    return std::to_string(side.count) +
           (side.count > 0 ? ", of mean size " + fixedText(side.meanSize, 2) : "") + "\n";
}

class Spotlights final : public Subcommand {
public:
    Options options() override {
        return {inputOption("scenario", "A scenario or a save, or the name of a shipped scenario",
                            scenario_),
                optionFor(number("generations", generations_, {0, 1'000'000}, "",
                                 "Generations to run, in place of the file's")),
                {"--set", "KEY=VALUE", "Change a setting; 'morpheme keys spotlights' lists them",
                 [this](const std::string& text) { assignments_.push_back(text); },
                 Option::Kind::Repeated},
                outputOption("--save", "Save the run, to go on with later", save_),
                outputOption("--csv", "Write a row for each generation", csv_),
                outputOption("--png", "Draw the stage at the end", png_)};
    }

    Report run(const CommonOptions& common) override {
        const Stopwatch stopwatch;
        spotlights::SpotlightsFile file =
            spotlights::loadSpotlightsFile(scenario_.value_or("default"));
        for (const std::string& assignment : assignments_) {
            locating({"--set"}, [&] { assignPair(parametersOf(file.settings), assignment); });
        }
        file.settings.seed = common.seed.value_or(file.settings.seed);
        spotlights::SpotlightsSimulation simulation = file.simulation();
        Workers workers(common.threads);
        const int first = simulation.state().generation;
        const int generations = generations_.value_or(file.settings.generations);
        for (Progress progress("Running");
             simulation.state().generation < first + generations &&
             progress.report(static_cast<double>(simulation.state().generation - first) /
                             generations);) {
            simulation.step(workers);
        }
        if (save_) {
            writeYaml(*save_,
                      spotlights::fileText({file.name, simulation.settings(), simulation.state()}));
        }
        if (csv_) {
            writeFile(*csv_, csvOf(simulation.state().history));
        }
        if (png_) {
            writePicture(*png_, [&] {
                return paintScene(sceneOf(simulation), stageViewpoint(), {1200, 900});
            });
        }
        const Census census = simulation.census();
        return {{{"generation", census.generation},
                 {"swarms", census.swarms},
                 {"crossed", census.crossed},
                 {"above", jsonOf(census.above)},
                 {"below", jsonOf(census.below)},
                 {"hybrids", census.hybrids},
                 {"hash", hexText(simulation.hash()).c_str()},
                 {"seconds", stopwatch.seconds()}},
                "Generation " + std::to_string(census.generation) + ", swarms " +
                    std::to_string(census.swarms) + ", hash " + hexText(simulation.hash()) +
                    "\nabove: " + textOf(census.above) + "below: " + textOf(census.below)};
    }

private:
    std::optional<std::string> scenario_, save_, csv_, png_;
    std::optional<int> generations_;
    std::vector<std::string> assignments_;
};

} // namespace

std::unique_ptr<Subcommand> spotlightsCommand() {
    return std::make_unique<Spotlights>();
}

} // namespace morpheme
