#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "core/base/hash.h"
#include "core/base/parameter_options.h"
#include "core/base/stopwatch.h"
#include "core/files/output.h"
#include "core/spotlights/spotlights_file.h"
#include "widgets/spotlights/spotlights_scene.h"

namespace morpheme {
namespace {

using spotlights::Census;

QJsonObject jsonOf(const Census::Side& side) {
    return {{"count", side.count},
            {"mean_size", morpheme::jsonOf(side.count > 0 ? side.meanSize : NAN)}};
}

std::string textOf(const Census::Side& side) {
    return std::to_string(side.count) +
           (side.count > 0 ? ", of mean size " + fixedText(side.meanSize, 2) : "") + "\n";
}

void refuseChangedStart(const Parameters& saved, const Parameters& asked) {
    for (std::size_t i = 0; i < saved.size(); ++i) {
        if (saved[i].key.starts_with("start.") && saved[i].get() != asked[i].get()) {
            throw InputError({"--set"},
                             inQuotes(saved[i].key) +
                                 " shapes only the founders, and this save is past them; "
                                 "leave it out, or start from a scenario");
        }
    }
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
        const spotlights::SpotlightsFile file = read(common);
        spotlights::SpotlightsSimulation simulation = file.simulation();
        Workers workers(common.threads);
        const int first = simulation.state().generation;
        const int generations = generations_.value_or(file.settings.generations);
        std::vector<Census> table = simulation.state().history; // which a long run thins
        for (Progress progress("Running");
             simulation.state().generation < first + generations &&
             progress.report(static_cast<double>(simulation.state().generation - first) /
                             generations);) {
            simulation.step(workers);
            if (csv_ && simulation.state().step == 0) {
                appendEvenly(table, simulation.state().history.back());
            }
        }
        if ((save_ && stepOf(simulation.state().history) > 1) || (csv_ && stepOf(table) > 1)) {
            note("a save has room for 20,000 generations; past that it keeps them at even steps, "
                 "as does a table that goes on from it");
        }
        write(file.name, simulation, table);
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

    bool continues(std::string_view option, const std::string& input) const override {
        return option == "--save" && spotlights::loadSpotlightsFile(input).state.has_value();
    }

private:
    spotlights::SpotlightsFile read(const CommonOptions& common) const {
        spotlights::SpotlightsFile file =
            spotlights::loadSpotlightsFile(scenario_.value_or("default"));
        spotlights::Settings saved = file.settings;
        for (const std::string& assignment : assignments_) {
            locating({"--set"}, [&] { assignPair(parametersOf(file.settings), assignment); });
        }
        file.settings.seed = common.seed.value_or(file.settings.seed);
        // Prey are founded again only if the save has none.
        if (file.state && !file.state->prey.empty()) {
            refuseChangedStart(parametersOf(saved), parametersOf(file.settings));
        }
        if (file.state && file.settings.seed != saved.seed) {
            note("the save had seed " + std::to_string(saved.seed) +
                 "; from here on it runs with " + std::to_string(file.settings.seed) +
                 ", and parts from the run that it was");
        }
        return file;
    }

    void write(const std::string& name, const spotlights::SpotlightsSimulation& simulation,
               const std::vector<Census>& table) const {
        const auto save = [&](const std::string& path) {
            writeYaml(path,
                      spotlights::fileText({name, simulation.settings(), simulation.state()}));
        };
        const auto tabulate = [&](const std::string& path) { writeFile(path, csvOf(table)); };
        const auto draw = [&](const std::string& path) {
            writePicture(path, [&] {
                return paintScene(sceneOf(simulation), stageViewpoint(), {1200, 900});
            });
        };
        writeAll({{save_, save}, {csv_, tabulate}, {png_, draw}});
    }

    std::optional<std::string> scenario_, save_, csv_, png_;
    std::optional<int> generations_;
    std::vector<std::string> assignments_;
};

} // namespace

std::unique_ptr<Subcommand> spotlightsCommand() {
    return std::make_unique<Spotlights>();
}

} // namespace morpheme
