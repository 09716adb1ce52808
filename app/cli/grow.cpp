#include "app/cli/console.h"
#include "app/cli/map_outputs.h"
#include "app/cli/subcommand.h"
#include "core/base/stopwatch.h"
#include "core/files/output.h"
#include "core/gait/gait_map.h"
#include "core/gait/work.h"
#include "core/genetics/creature_file.h"
#include "core/genetics/creature_map.h"
#include "core/genetics/womb.h"
#include "core/letters/word.h"
#include "widgets/painting/exported_pictures.h"
#include "widgets/painting/walkers.h"

#include <QJsonArray>

namespace morpheme {
namespace {

class Grow final : public Subcommand {
public:
    Options options() override {
        Options list{{"word", "WORD", "1 to 20 letters",
                      [this](const std::string& text) { typed_ = text; }, Option::Kind::Required}};
        std::ranges::transform(parametersOf(settings_), std::back_inserter(list), optionFor);
        list.push_back(
            inputOption("--alphabet", "Letters to use in place of the built-in ones", alphabet_));
        list.push_back(outputOption("--out", "Write the creature, to be released on a desk", out_));
        list.push_back(outputOption("--png", "Draw the body and its track", png_));
        list.push_back(outputOption("--gif", "Film its trial", gif_));
        std::ranges::copy(maps_.options(), std::back_inserter(list));
        return list;
    }

    Report run(const CommonOptions& common) override {
        const Alphabet alphabet = alphabetFrom(alphabet_);
        const Word word = parseWord(typed_, alphabet);
        const std::uint64_t seed = common.seed.value_or(1);
        if (maps_.isWanted() && settings_.method != Method::Map) {
            throw InputError("only --method map makes a map; add it");
        }
        if (maps_.isWanted()) {
            maps_.check(gaitMapSearch(word, alphabet, settings_, seed, common.simd).axes);
        }
        Workers workers(common.threads);
        const Stopwatch stopwatch;
        IncubatorResult result = [&] {
            Progress progress("Growing " + spelling(word));
            return incubate(word, alphabet, settings_, seed, {workers, common.simd},
                            [&](const Generation<GaitCandidate>& generation) {
                                return progress.report(static_cast<double>(generation.number + 1) /
                                                       settings_.generations);
                            });
        }();
        const double seconds = stopwatch.seconds();
        Report mapped;
        if (settings_.method == Method::Map) {
            takeMap(result, alphabet, seed, mapped);
        }
        const GaitCandidate& champion = result.champion;
        if (settings_.style.form == Form::Ring && !champion.model->body.isRing()) {
            note("this body stays open: a ring needs three letters or more, and free joins");
        }
        const Genes genes = alphabet.genesOf(word);
        const auto writeCreature = [&](const std::string& path) {
            const Genome genome = genomeOf(champion, settings_.medium, seed, common.simd);
            writeYaml(path, creatureText(specimenOf(genome, alphabet)));
        };
        const auto draw = [&](const std::string& path) {
            writePicture(path, [&] {
                return gaitPicture(champion, settings_.medium, genes[Gene::Carnivore]);
            });
        };
        const auto film = [&](const std::string& path) {
            const Walker walker{champion.model, champion.gait, settings_.medium, spelling(word),
                                genes[Gene::Carnivore]};
            withFonts([&] { writeFile(path, trialGif({walker})); });
        };
        writeAll({{out_, writeCreature}, {png_, draw}, {gif_, film}});
        Report report = reportOf(result, genes, seconds, common.simd);
        if (mapped.json.contains("map")) {
            report.json["map"] = mapped.json["map"];
        }
        return report;
    }

private:
    void takeMap(IncubatorResult& result, const Alphabet& alphabet, std::uint64_t seed,
                 Report& report) const {
        ChampionMap map;
        copyMap(result, alphabet, settings_.medium, seed, map);
        if (const ChampionMap::Champion* const chosen = maps_.finish(map, report)) {
            result.champion = result.map.elites()[chosen - map.champions.data()].candidate;
        }
    }

    Report reportOf(const IncubatorResult& result, const Genes& genes, double seconds,
                    Simd simd) const {
        const Body& body = result.champion.model->body;
        const GaitTrial& trial = result.champion.trial;
        const SpringModel& model = *result.champion.model;
        Shape shape = body.meanShape();
        shape[Measure::Work] =
            workOf(model, compileGait(model, result.champion.gait, settings_.medium), simd);
        const QJsonArray curve = jsonOf(result.bestByGeneration);
        return {{{"word", spelling(body.word).c_str()},
                 {"genes", jsonOf(genes)},
                 {"shape", jsonOf(shape)},
                 {"particles", static_cast<int>(body.particles.size())},
                 {"springs", static_cast<int>(body.springCount())},
                 {"ring", body.isRing()},
                 {"distance", jsonOf(trial.advance.x)},
                 {"best_by_generation", curve},
                 {"evaluations", qint64{result.evaluations}},
                 {"max_strain", jsonOf(trial.maxStrain)},
                 {"hash", hexText(result.hash()).c_str()},
                 {"seconds", seconds}},
                spelling(body.word) + (settings_.medium == Medium::Land ? " walks " : " swims ") +
                    fixedText(trial.advance.x, 1) + " grid units in " + std::to_string(trialTicks) +
                    " ticks.\n" + "  body    " + (body.isRing() ? "a ring of " : "a snake of ") +
                    std::to_string(body.particles.size()) + " particles and " +
                    std::to_string(body.springCount()) + " springs, strained by at most " +
                    fixedText(100 * trial.maxStrain, 0) + "%\n  genes   " + genesText(genes) +
                    "\n  shape   " + shapeText(shape) + "\n  search  " +
                    std::to_string(result.evaluations) + " gaits in " + fixedText(seconds, 2) +
                    " s, hash " + hexText(result.hash()) + "\n"};
    }

    std::string typed_;
    IncubatorSettings settings_;
    MapOutputs maps_;
    std::optional<std::string> alphabet_, out_, png_, gif_;
};

} // namespace

std::unique_ptr<Subcommand> growCommand() {
    return std::make_unique<Grow>();
}

} // namespace morpheme
