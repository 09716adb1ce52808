#include "app/bench_opener.h"

#include "app/bench_switcher.h"
#include "app/benches/desk_bench.h"
#include "app/benches/experiments_bench.h"
#include "app/benches/lessons_bench.h"
#include "app/benches/letters_bench.h"
#include "app/benches/model_bench.h"
#include "app/benches/nursery_bench.h"
#include "app/benches/rules_bench.h"
#include "app/benches/search_bench.h"
#include "core/experiment/bench_subject.h"
#include "core/experiment/desk_model.h"
#include "core/experiment/incubator_model.h"
#include "core/files/yaml_reader.h"
#include "core/lessons/lesson_file.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/questions.h"

namespace morpheme {
namespace {

void drawAll(Design& design, const Alphabet& alphabet, const Word& letters) {
    for (const char32_t letter : letters) {
        design.setGlyph(letter, alphabet.glyph(letter));
    }
}

} // namespace

void BenchOpener::open(const FileContents& contents, const QString& path) {
    if (const auto* const specimen = std::get_if<Specimen>(&contents)) {
        benches_.switcher->open(benches_.desk);
        benches_.desk->release(*specimen);
    } else if (const auto* const alphabet = std::get_if<Alphabet>(&contents)) {
        // Over the open letters, which the founders' words may need.
        whenSafeToDraw(*alphabet, alphabet->letters(), [this, own = *alphabet] {
            document_.design().edit(DesignPart::Letters, tr("Open an Alphabet"),
                                    [&](Design& design) { drawAll(design, own, own.letters()); });
            benches_.switcher->open(benches_.letters);
            document_.design().applyEdits();
        });
    } else if (const auto* const file = std::get_if<ExperimentFile>(&contents)) {
        benches_.experiments->take([node = file->document] { return readExperiment(node); }, path);
    } else if (const auto* const benchFile = std::get_if<BenchFile>(&contents)) {
        openBenchFile(*benchFile, path, false);
    } else {
        openRules(std::get<RuleBook>(contents));
    }
}

void BenchOpener::showRun(const Subject& subject, std::uint64_t seed, double length) {
    if (const auto* const desk = dynamic_cast<const DeskSubject*>(&subject)) {
        Scenario scenario = desk->scenario;
        scenario.seed = seed;
        document_.prepare([scenario] { return scenario; });
    } else if (const auto* const incubator = dynamic_cast<const IncubatorSubject*>(&subject)) {
        whenSafeToDraw(incubator->alphabet, incubator->word, [=, this, own = *incubator] {
            document_.design().edit(DesignPart::Desk, tr("Watch a Run"), [&](Design& design) {
                design.nursery = own.settings;
                design.nursery.generations = static_cast<int>(length);
                design.nurserySeed = seed;
                drawAll(design, own.alphabet, own.word);
            });
            benches_.switcher->open(benches_.nursery);
            benches_.nursery->teachWord(textOf(own.word));
        });
    } else if (const auto* const other = dynamic_cast<const BenchSubject*>(&subject)) {
        openBenchFile({other->kind(), parseYaml(other->fileFor(seed, length), "")}, {}, true);
    }
}

void BenchOpener::openBenchFile(const BenchFile& file, const QString& path, bool thenRun) {
    try {
        if (file.kind == "lesson") {
            const Lesson lesson = readLesson(file.document);
            benches_.switcher->open(benches_.lessons);
            benches_.lessons->openLesson(lesson);
            return;
        }
        if (file.kind == "result") {
            benches_.lessons->gather({path});
            return;
        }
        if (file.kind == "map") {
            openMap(readChampionMap(file.document));
            return;
        }
        for (ModelBench* const bench : benches_.models) {
            if (bench->takes(file.kind)) {
                bench->take(file, path, thenRun ? [bench] { bench->run(); } : FileBench::Then());
                return;
            }
        }
    } catch (const InputError& error) {
        emit document_.failed(error.what());
    }
}

void BenchOpener::openMap(const ChampionMap& map) const {
    for (ModelBench* const bench : benches_.models) {
        if (auto* const searching = qobject_cast<SearchBench*>(bench);
            searching != nullptr && bench->takes(map.kind)) {
            searching->takeMap(map);
            return;
        }
    }
    benches_.switcher->open(benches_.nursery);
    benches_.nursery->openMap(map);
}

void BenchOpener::openRules(const RuleBook& rules) {
    const Design& now = document_.design().design();
    const int mind = benches_.rules->mind();
    const std::string name(now.scenario.mindName(mind));
    const auto replace = [=, this] {
        document_.design().edit(DesignPart::Rules, tr("Open Rules"), [&](Design& design) {
            design.scenario.rulesOf(design.scenario.mindNamed(name)) = rules;
            design.ruleTexts.erase(name);
        });
        benches_.switcher->open(benches_.rules);
        document_.design().applyEdits();
    };
    const RuleBook& own = now.scenario.rulesOf(mind);
    if (now.ruleTexts.contains(name) || (own != builtInRules() && own != rules)) {
        askToGoOn(benches_.switcher,
                  tr("This replaces the rules that are open, which are not the built-in ones."),
                  tr("Replace"), replace);
    } else {
        replace();
    }
}

void BenchOpener::whenSafeToDraw(const Alphabet& alphabet, const Word& letters,
                                 const std::function<void()>& then) {
    const Design& design = document_.design().design();
    Word drawn;
    for (const char32_t letter : design.letters()) {
        const Glyph own = design.glyph(letter);
        if (letters.find(letter) != Word::npos && own != alphabet.glyph(letter) &&
            own != (builtInAlphabet().has(letter) ? builtInAlphabet().glyph(letter) : Glyph())) {
            drawn += letter;
        }
    }
    if (drawn.empty()) {
        then();
    } else {
        askToGoOn(benches_.switcher, tr("This replaces your drawing of: %1").arg(textOf(drawn)),
                  tr("Replace"), then);
    }
}

} // namespace morpheme
