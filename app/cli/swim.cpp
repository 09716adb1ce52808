#include "app/cli/console.h"
#include "app/cli/film_files.h"
#include "core/base/hash.h"
#include "core/base/stopwatch.h"
#include "core/swimmers/breeding.h"
#include "core/swimmers/trial.h"
#include <QJsonArray>

namespace morpheme {
namespace {

using namespace swimmers;

/// Makes a sheet in some way, and reports on its swim.
class SwimCommand : public Subcommand {
public:
    Options options() final {
        Options list = ownOptions();
        overrides.offer(list, parametersOf(defaults.laws));
        std::ranges::copy(files_.options(), std::back_inserter(list));
        return list;
    }

    Report run(const Common& common) final {
        const Stopwatch stopwatch;
        Sheet sheet = file_ ? loadSheet(*file_) : Sheet();
        overrides.applyTo(parametersOf(sheet));
        if (path_) {
            sheet.path = loadPath(*path_);
        }
        Report report;
        const Film film = work(sheet, common, report);
        report.json["parts"] = static_cast<int>(film.capsules.size());
        report.json["freedoms"] = develop(sheet.genotype).freedoms();
        report.json["length"] = jsonOf(film.length);
        report.json["seconds"] = stopwatch.seconds();
        files_.write([&] { return sheetText(sheet); }, [&] { return Film(film); });
        return report;
    }

protected:
    virtual Options ownOptions() = 0;
    virtual Film work(Sheet& sheet, const Common& common, Report& report) = 0;

    Option fileOption() {
        return {"file", "FILE", "A swimmer, or the name of a shipped one",
                [this](const std::string& text) { file_ = text; }, Option::Kind::Required};
    }
    Option pathOption() {
        return inputOption(
            "--path",
            "A path file, or twisted-s, spiral or heart; the default is the swimmer's own", path_);
    }

    static void search(Evolution (*step)(const Sheet&, Workers&, const Watch&), int generations,
                       Sheet& sheet, const Common& common, Report& report) {
        Workers workers(common.threads);
        Progress progress("Evolving");
        const Evolution evolution = step(sheet, workers, [&](const Standing& standing) {
            return progress.report(static_cast<double>(standing.generation) / generations);
        });
        sheet = evolution.sheet;
        report = {{{"best_by_generation", jsonOf(evolution.bestByGeneration)},
                   {"hash", hexText(evolution.hash).c_str()}},
                  "The best after " + std::to_string(evolution.bestByGeneration.size()) +
                      " generations, hash " + hexText(evolution.hash) + ":\n"};
    }

    static Film swimStraight(const Sheet& sheet, Report& report) {
        Film film;
        const Anatomy anatomy = develop(sheet.genotype);
        const Sprint result = sprint(anatomy, sheet.laws, sheet.breeding.steps, 0, &film);
        const float finer = finerSprint(anatomy, sheet.laws, sheet.breeding.steps).speed;
        report.json["fitness"] = jsonOf(result.fitness);
        report.json["distance"] = jsonOf(result.distance);
        report.json["speed"] = jsonOf(result.speed);
        report.json["speed_half_step"] = jsonOf(finer);
        report.json["blew_up"] = result.blewUp;
        report.text += std::to_string(anatomy.parts.size()) + " parts, " +
                       fixedText(result.bodyLength, 1) + " m long. It swims " +
                       fixedText(result.speed, 2) + " m/s, and " + fixedText(finer, 2) +
                       " in steps of half the length.\n";
        return film;
    }

    static Film followPath(const Sheet& sheet, const Network* network, Report& report) {
        Film film;
        const Journey journey =
            Voyager(develop(sheet.genotype), sheet.laws).follow(sheet.path, network, {}, &film);
        report.json["completed"] = jsonOf(journey.completed);
        report.json["mean_error"] = jsonOf(journey.meanError);
        report.json["simulated_seconds"] = jsonOf(journey.seconds);
        report.json["steered"] = network != nullptr;
        report.text += std::string(network != nullptr ? "It" : "With no network it") +
                       " completes " + fixedText(100 * journey.completed, 0) + "% of the path in " +
                       fixedText(journey.seconds, 0) + " s, with a mean error of " +
                       fixedText(journey.meanError, 2) + " body lengths.\n";
        return film;
    }

    Sheet defaults;
    Overrides overrides;

private:
    std::optional<std::string> file_, path_;
    FilmFiles files_;
};

class Evolve final : public SwimCommand {
    Options ownOptions() override {
        Options list;
        overrides.offer(list, parametersOf(defaults.breeding));
        return list;
    }

    Film work(Sheet& sheet, const Common& common, Report& report) override {
        sheet.breeding.seed = common.seed.value_or(sheet.breeding.seed);
        search(evolveBody, sheet.breeding.generations, sheet, common, report);
        return swimStraight(sheet, report);
    }
};

class Train final : public SwimCommand {
    Options ownOptions() override {
        Options list{fileOption(), pathOption()};
        overrides.offer(list, parametersOf(defaults.training));
        return list;
    }

    Film work(Sheet& sheet, const Common& common, Report& report) override {
        sheet.training.seed = common.seed.value_or(sheet.training.seed);
        search(train, sheet.training.generations, sheet, common, report);
        return followPath(sheet, &*sheet.network, report);
    }
};

class Follow final : public SwimCommand {
    Options ownOptions() override {
        return {fileOption(), pathOption(),
                optionFor(toggle("no_network", bare_, "Leave the network out, as a control"))};
    }

    Film work(Sheet& sheet, const Common& /*common*/, Report& report) override {
        return followPath(sheet, sheet.network && !bare_ ? &*sheet.network : nullptr, report);
    }

    bool bare_ = false;
};

class Straight final : public SwimCommand {
    Options ownOptions() override { return {fileOption()}; }

    Film work(Sheet& sheet, const Common& /*common*/, Report& report) override {
        return swimStraight(sheet, report);
    }
};

} // namespace

std::unique_ptr<Subcommand> swimEvolveCommand() {
    return std::make_unique<Evolve>();
}

std::unique_ptr<Subcommand> swimTrainCommand() {
    return std::make_unique<Train>();
}

std::unique_ptr<Subcommand> swimFollowCommand() {
    return std::make_unique<Follow>();
}

std::unique_ptr<Subcommand> swimStraightCommand() {
    return std::make_unique<Straight>();
}

} // namespace morpheme
