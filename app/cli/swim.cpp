#include "app/cli/animation_outputs.h"
#include "app/cli/console.h"
#include "app/cli/map_outputs.h"
#include "core/base/hash.h"
#include "core/base/stopwatch.h"
#include "core/files/shipped.h"
#include "core/swimmers/evolution.h"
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

    Report run(const CommonOptions& common) final {
        const Stopwatch stopwatch;
        SwimmerFile file;
        if (file_) {
            const Node document = readYaml(locateShipped(*file_, "swimmers", "swimmer"));
            file = readSwimmerFile(document);
            note(olderPhysicsText(document));
        }
        overrides.applyTo(parametersOf(file));
        if (path_) {
            file.path = loadPath(*path_);
        }
        Report report;
        const Animation animation = work(file, common, report);
        report.json["parts"] = static_cast<int>(animation.capsules.size());
        report.json["freedoms"] = develop(file.genotype).freedoms();
        report.json["length"] = jsonOf(animation.length);
        report.json["overlap"] = jsonOf(overlapIn(animation, develop(file.genotype)));
        report.json["seconds"] = stopwatch.seconds();
        files_.write([&] { return fileText(file); }, [&] { return Animation(animation); });
        return report;
    }

protected:
    virtual Options ownOptions() = 0;
    virtual Animation work(SwimmerFile& file, const CommonOptions& common, Report& report) = 0;

    Option fileOption() {
        return requiredInput("file", "A swimmer, or the name of a shipped one", file_);
    }
    Option ancestorOption() {
        return inputOption("--from", "Start from mutants of this swimmer, with its settings",
                           file_);
    }

    bool hasSwimmer() const { return file_.has_value(); }
    bool isTheSwimmer(const std::string& path) const { return path == file_; }
    Option pathOption() {
        return inputOption(
            "--path",
            "A path file, or twisted-s, spiral or heart; the default is the swimmer's own", path_);
    }

    static ChampionMap search(EvolutionResult (*step)(const SwimmerFile&, Workers&, const Watch&),
                              int generations, SwimmerFile& file, const CommonOptions& common,
                              Report& report) {
        Workers workers(common.threads);
        Progress progress("Evolving");
        const EvolutionResult evolution = step(file, workers, [&](const SearchProgress& reached) {
            return progress.report(static_cast<double>(reached.generation) / generations);
        });
        file = evolution.file;
        report = {{{"best_by_generation", jsonOf(evolution.bestByGeneration)},
                   {"hash", hexText(evolution.hash).c_str()}},
                  "The best after " + std::to_string(evolution.bestByGeneration.size()) +
                      " generations, hash " + hexText(evolution.hash) + ":\n"};
        return evolution.map;
    }

    static Animation swimStraight(const SwimmerFile& file, Report& report) {
        Animation animation;
        const Anatomy anatomy = develop(file.genotype);
        const SprintResult result = sprint(anatomy, file.laws, file.breeding.steps, {}, &animation);
        const float finer = finerSprint(anatomy, file.laws, file.breeding.steps).speed;
        report.json["fitness"] = jsonOf(result.fitness);
        report.json["distance"] = jsonOf(result.distance);
        report.json["speed"] = jsonOf(result.speed);
        report.json["speed_half_step"] = jsonOf(finer);
        report.json["blew_up"] = result.blewUp;
        report.json["way"] = std::string(wayNames[static_cast<std::size_t>(result.way)]).c_str();
        report.text += std::to_string(anatomy.parts.size()) + " parts, " +
                       fixedText(result.bodyLength, 1) + " m long. It swims " +
                       fixedText(result.speed, 2) + " m/s, and " + fixedText(finer, 2) +
                       " in steps of half the length.\n";
        return animation;
    }

    static Animation followPath(const SwimmerFile& file, const Network* network, Report& report) {
        Animation animation;
        const PathResult result = PathFollower(develop(file.genotype), file.laws)
                                      .follow(file.path, network, {}, &animation);
        report.json["completed"] = jsonOf(result.completed);
        report.json["mean_error"] = jsonOf(result.meanError);
        report.json["simulated_seconds"] = jsonOf(result.seconds);
        report.json["steered"] = network != nullptr;
        report.text += std::string(network != nullptr ? "It" : "With no network it") +
                       " completes " + fixedText(100 * result.completed, 0) + "% of the path in " +
                       fixedText(result.seconds, 0) + " s, with a mean error of " +
                       fixedText(result.meanError, 2) + " body lengths.\n";
        return animation;
    }

    SwimmerFile defaults;
    Overrides overrides;

private:
    std::optional<std::string> file_, path_;
    AnimationOutputs files_;
};

class Evolve final : public SwimCommand {
    Options ownOptions() override {
        Options list{ancestorOption()};
        overrides.offer(list, parametersOf(defaults.breeding));
        std::ranges::copy(maps_.options(), std::back_inserter(list));
        return list;
    }

    Animation work(SwimmerFile& file, const CommonOptions& common, Report& report) override {
        file.breeding.seed = common.seed.value_or(file.breeding.seed);
        maps_.check(mapAxesOf(file.breeding));
        const ChampionMap map = search(hasSwimmer() ? evolveFrom : evolveBody,
                                       file.breeding.generations, file, common, report);
        if (const ChampionMap::Champion* const chosen = maps_.finish(map, report)) {
            file = readSwimmerFile(parseYaml(chosen->file, ""));
        }
        return swimStraight(file, report);
    }

    MapOutputs maps_;
};

class Train final : public SwimCommand {
    Options ownOptions() override {
        Options list{fileOption(), pathOption()};
        overrides.offer(list, parametersOf(defaults.training));
        return list;
    }

    Animation work(SwimmerFile& file, const CommonOptions& common, Report& report) override {
        file.training.seed = common.seed.value_or(file.training.seed);
        search(train, file.training.generations, file, common, report);
        return followPath(file, &*file.network, report);
    }

    bool continues(std::string_view option, const std::string& input) const override {
        return option == "--out" && isTheSwimmer(input);
    }
};

class Follow final : public SwimCommand {
    Options ownOptions() override {
        return {fileOption(), pathOption(),
                optionFor(toggle("no_network", bare_, "Leave the network out, as a control"))};
    }

    Animation work(SwimmerFile& file, const CommonOptions& /*common*/, Report& report) override {
        return followPath(file, file.network && !bare_ ? &*file.network : nullptr, report);
    }

    bool bare_ = false;
};

class Straight final : public SwimCommand {
    Options ownOptions() override { return {fileOption()}; }

    Animation work(SwimmerFile& file, const CommonOptions& /*common*/, Report& report) override {
        return swimStraight(file, report);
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
