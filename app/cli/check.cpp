#include "app/cli/subcommand.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/experiment/sweep_plan.h"
#include "core/formats/any_file.h"
#include "core/grammar/grammar_file.h"
#include "core/lessons/lesson_file.h"
#include "core/lessons/student_result.h"
#include "core/letters/truss.h"
#include "core/spotlights/spotlights_file.h"
#include "core/swimmers/anatomy.h"
#include "core/swimmers/swimmer_file.h"

namespace morpheme {
namespace {

std::string summaryOf(const Scenario& scenario) {
    const auto count = sumOf<int>(scenario.founders, &Founders::count);
    return inQuotes(scenario.name) + ", " + std::to_string(count) + " creatures on a desk of " +
           numberText(scenario.terrain.size.x) + " by " + numberText(scenario.terrain.size.y) +
           (scenario.events.empty() ? "" : ", events: " + std::to_string(scenario.events.size()));
}

std::string summaryOf(const Specimen& specimen) {
    return spelling(specimen.genome.word) + (specimen.rules.empty() ? "" : ", with its own rules");
}

std::string summaryOf(const FrozenSample& sample) {
    return std::to_string(sample->creatures.size()) + " creatures from " + inQuotes(sample->name) +
           ", most often " + spelling(sample.commonestWord());
}

std::string summaryOf(const Alphabet& alphabet) {
    Word floppy = alphabet.letters();
    std::erase_if(floppy,
                  [&](char32_t letter) { return freeMotions(alphabet.glyph(letter)) == 0; });
    return std::to_string(alphabet.letters().size()) + " letters, " +
           (floppy.empty() ? "all rigid"
                           : "of which these need more braces to be rigid: " + spelling(floppy));
}

std::string summaryOf(const RuleBook& book) {
    return std::to_string(book.rules.size()) + " rules";
}

std::string summaryOf(const Run& run) {
    const World& world = run.world();
    return inQuotes(world.scenario->name) + " at tick " + std::to_string(world.tick) + ", " +
           std::to_string(world.creatures.size()) + " alive";
}

std::string summaryOf(const ExperimentFile& file) {
    const SweepPlan plan(readExperiment(file.document));
    return inQuotes(plan.experiment().name) + ", " + std::to_string(plan.arms().size()) +
           " treatments, " + std::to_string(plan.runCount()) + " runs";
}

std::string summaryOf(const BenchFile& file) {
    if (file.kind == "map") {
        const ChampionMap map = readChampionMap(file.document);
        return std::to_string(map.champions.size()) + " of " + std::to_string(map.axes.cells()) +
               " cells hold a " + map.kind;
    }
    if (file.kind == "lesson") {
        const Lesson lesson = readLesson(file.document);
        return inQuotes(lesson.name) + ", " + std::to_string(lesson.treatments.size()) +
               " treatments";
    }
    if (file.kind == "result") {
        const StudentResult result = readStudentResult(file.document);
        return inQuotes(result.lessonName) + ", by " + inQuotes(result.student);
    }
    if (file.kind == "path") {
        return std::to_string(swimmers::readPath(file.document).points.size()) + " points";
    }
    if (file.kind == "swimmer") {
        const swimmers::SwimmerFile swimmer = swimmers::readSwimmerFile(file.document);
        return std::to_string(develop(swimmer.genotype).parts.size()) + " parts, " +
               (swimmer.network ? "trained" : "not trained");
    }
    if (file.kind == "spotlights") {
        const spotlights::SpotlightsSimulation simulation =
            spotlights::readSpotlightsFile(file.document).simulation();
        return std::to_string(simulation.state().prey.size()) + " prey and " +
               std::to_string(simulation.state().predators.size()) + " predators in generation " +
               std::to_string(simulation.state().generation);
    }
    const grammar::Body body = grammar::readGrammarFile(file.document).body();
    return std::to_string(body.bars.size()) + " bars and " + std::to_string(body.joints.size()) +
           " joints";
}

class Check final : public Subcommand {
public:
    Options options() override {
        return {{"file", "FILE", "Any file that Morpheme reads",
                 [this](const std::string& text) { path_ = text; }, Option::Kind::Required}};
    }

    Report run(const CommonOptions& /*common*/) override {
        const FileContents contents = readAnyFile(locateScenario(path_));

        const std::string kind(kindNameOf(contents));
        const std::string summary =
            std::visit([](const auto& held) { return summaryOf(held); }, contents);
        return {{{"file", path_.c_str()},
                 {"kind", kind.c_str()},
                 {"ok", true},
                 {"summary", summary.c_str()}},
                path_ + ": a sound " + kind + " file: " + summary + "\n"};
    }

private:
    std::string path_;
};

} // namespace

std::unique_ptr<Subcommand> checkCommand() {
    return std::make_unique<Check>();
}

} // namespace morpheme
