#include "app/cli/animation_outputs.h"
#include "app/cli/console.h"
#include "app/cli/map_outputs.h"
#include "core/base/stopwatch.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"
#include "core/grammar/grammar_file.h"
#include "core/grammar/parser.h"
#include "core/grammar/printer.h"

#include <QJsonArray>

namespace morpheme {
namespace {

using namespace grammar;

/// Makes a sheet in some way, and reports on its creature.
class GrammarCommand : public Subcommand {
public:
    Options options() final {
        Options list = ownOptions();
        overrides.offer(list, parametersOf(defaults.laws));
        std::ranges::copy(files_.options(), std::back_inserter(list));
        return list;
    }

    Report run(const CommonOptions& common) final {
        const Stopwatch stopwatch;
        Report report;
        const GrammarFile file = make(common, report);
        const grammar::Body body = file.body();
        const TrialResult result = assess(body, file.laws);
        const float length = lengthOf(body, file.laws);
        const float lengths = length > 0 ? result.distance / length : 0;
        QJsonObject& json = report.json;
        json["bars"] = static_cast<int>(body.bars.size());
        json["joints"] = static_cast<int>(body.joints.size());
        json["moving_joints"] = result.movingJoints;
        json["valid"] = result.valid;
        json["distance"] = jsonOf(result.distance);
        json["drag"] = jsonOf(result.drag);
        json["fitness"] = jsonOf(result.fitness);
        json["length"] = jsonOf(length);
        json["body_lengths"] = jsonOf(lengths);
        json["sliding"] = jsonOf(result.sliding());
        json["score"] = jsonOf(scoreOf(result, static_cast<int>(body.bars.size()), file.breeding));
        json["way"] =
            result.length > 0
                ? QJsonValue(std::string(wayNames[static_cast<std::size_t>(result.way)]).c_str())
                : QJsonValue();
        json["seconds"] = stopwatch.seconds();
        if (!json.contains("hash")) {
            json["hash"] = hexText(Hash().add(body.hash(), result.distance).value()).c_str();
        }
        report.text +=
            "bars " + std::to_string(body.bars.size()) + ", joints " +
            std::to_string(body.joints.size()) + " (" + std::to_string(result.movingJoints) +
            " moving), length " + fixedText(length, 1) + "\n" +
            (result.valid
                 ? "It goes " + fixedText(result.distance, 1) + " bars (" + fixedText(lengths, 1) +
                       " body lengths) in a trial, and its feet slide " +
                       fixedText(result.drag, 1) + ".\n"
                 : "It passes through itself, so it scores nothing.\n");
        files_.write([&] { return fileText(file); }, [&] { return animationOf(body, file.laws); });
        return report;
    }

protected:
    virtual Options ownOptions() = 0;
    virtual GrammarFile make(const CommonOptions& common, Report& report) = 0;

    GrammarFile overridden(GrammarFile file) const {
        overrides.applyTo(parametersOf(file));
        return file;
    }

    GrammarFile defaults;
    Overrides overrides;

private:
    AnimationOutputs files_;
};

class Build final : public GrammarCommand {
    Options ownOptions() override {
        return {{"commands", "COMMANDS",
                 "Such as \"[left(1) forward(1)] revolute-1(1) forward(2)\"",
                 [this](const std::string& text) { commands_ = text; }, Option::Kind::Required}};
    }

    GrammarFile make(const CommonOptions& /*common*/, Report& /*report*/) override {
        try {
            parseGrammar(commands_);
        } catch (const SyntaxError& error) {
            throw InputError("at character " + std::to_string(error.place.column + 1) + ": " +
                             error.what());
        }
        return overridden({.start = commands_, .rewrites = 0});
    }

    std::string commands_;
};

class Expand final : public GrammarCommand {
    Options ownOptions() override {
        return {requiredInput("file", "A grammar, or the name of a shipped creature", path_),
                optionFor(number("rewrites", rewrites_, {0, mostRewrites}, "",
                                 "In place of the file's"))};
    }

    GrammarFile make(const CommonOptions& /*common*/, Report& report) override {
        const Node document = readYaml(locateShipped(*path_, "grammars", "creature"));
        const GrammarFile file = overridden(readGrammarFile(document, rewrites_));
        const Grammar rules = file.grammar();
        const std::string commands = commandsText(expand(rules).commands, rules);
        report = {{{"commands", commands.c_str()}, {"rewrites", file.rewrites}}, commands + "\n\n"};
        return file;
    }

    std::optional<std::string> path_;
    std::optional<int> rewrites_;
};

class Evolve final : public GrammarCommand {
    Options ownOptions() override {
        Options list{
            inputOption("--from", "Start from mutants of this creature, with its settings", from_)};
        overrides.offer(list, parametersOf(defaults.breeding));
        std::ranges::copy(maps_.options(), std::back_inserter(list));
        return list;
    }

    GrammarFile make(const CommonOptions& common, Report& report) override {
        const GrammarFile base = overridden(from_ ? loadGrammarFile(*from_) : GrammarFile());
        grammar::SearchPlan plan{base.laws, base.breeding,
                                 from_ ? std::optional(base.grammar()) : std::nullopt};
        plan.breeding.seed = common.seed.value_or(plan.breeding.seed);
        maps_.check(mapAxesOf(plan.breeding));
        Workers workers(common.threads);
        Progress progress("Evolving");
        const EvolutionResult evolution = breed(plan, workers, [&](const EvolutionResult& soFar) {
            return progress.report(static_cast<double>(soFar.bestByGeneration.size()) /
                                   plan.breeding.generations);
        });
        if (evolution.champion->bodyHash == 0) {
            throw InputError(
                "no individual could be built; allow more bars, or start from another creature");
        }
        const QJsonArray curve = jsonOf(evolution.bestByGeneration);
        report = {{{"best_by_generation", curve},
                   {"evaluations", qint64{evolution.evaluations}},
                   {"restarts", evolution.restarts},
                   {"hash", hexText(evolution.hash()).c_str()}},
                  "The best of " + std::to_string(evolution.evaluations) + " individuals, hash " +
                      hexText(evolution.hash()) + ":\n"};
        ChampionMap map;
        copyMap(evolution, plan, map);
        if (const ChampionMap::Champion* const chosen = maps_.finish(map, report)) {
            return readGrammarFile(parseYaml(chosen->file, ""));
        }
        return fileOf(evolution.champion->grammar, plan, static_cast<int>(curve.size()));
    }

    bool continues(std::string_view option, const std::string& input) const override {
        return option == "--out" && isEvolved(loadGrammarFile(input));
    }

    std::optional<std::string> from_;
    MapOutputs maps_;
};

} // namespace

std::unique_ptr<Subcommand> buildCommand() {
    return std::make_unique<Build>();
}

std::unique_ptr<Subcommand> expandCommand() {
    return std::make_unique<Expand>();
}

std::unique_ptr<Subcommand> evolveCommand() {
    return std::make_unique<Evolve>();
}

} // namespace morpheme
