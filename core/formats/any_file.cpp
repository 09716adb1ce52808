#include "core/formats/any_file.h"

#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/experiment/experiment.h"
#include "core/files/disk.h"
#include "core/files/yaml_reader.h"
#include "core/formats/whole_creature.h"
#include "core/genetics/creature_file.h"
#include "core/grammar/grammar_file.h"
#include "core/history/world_file.h"
#include "core/lessons/lesson_file.h"
#include "core/lessons/student_result.h"
#include "core/letters/alphabet_file.h"
#include "core/mind/rules_file.h"
#include "core/spotlights/spotlights_file.h"
#include "core/swimmers/swimmer_file.h"

namespace morpheme {
namespace {

/// The first that claims a document has it. A spotlights save has a world's `state` too.
constexpr std::array allKinds{&spotlights::spotlightsFileKind,
                              &worldFileKind,
                              &mapFileKind,
                              &sampleFileKind,
                              &lessonFileKind,
                              &resultFileKind,
                              &experimentFileKind,
                              &grammar::grammarFileKind,
                              &swimmers::swimmerFileKind,
                              &swimmers::pathFileKind,
                              &creatureFileKind,
                              &alphabetFileKind,
                              &rulesFileKind,
                              &scenarioFileKind};

const FileKind* kindOf(const Node& document) {
    constexpr std::string_view prefix = "morpheme-";
    const auto format = document.find("format");
    if (!format) {
        return *std::ranges::find_if(allKinds,
                                     [&](const FileKind* kind) { return kind->claims(document); });
    }
    const std::string text = lowerCase(trimmed(format->text()));
    if (!text.starts_with(prefix)) {
        format->fail(phrase("%1 is no format of Morpheme's; they read like morpheme-scenario/1",
                            inQuotes(text)));
    }
    const std::string name = text.substr(prefix.size(), text.find('/') - prefix.size());
    auto names = mapped(allKinds, &FileKind::name);
    return allKinds[locating(format->origin(),
                             [&] { return lookUp(name, names, "kind of file"); })];
}

} // namespace

FileContents parseAnyFile(std::string_view bytes, const std::string& file) {
    if (startsAsWorld(bytes)) {
        return readRun(bytes, file);
    }
    const Node document = parseYaml(bytes, file);
    const FileKind* const kind = kindOf(document);
    if (kind == &worldFileKind) {
        checkFormat(document, "world", worldVersion);
        return readRun(bytes, file);
    }
    if (kind == &experimentFileKind) {
        return ExperimentFile{document};
    }
    if (kind == &sampleFileKind) {
        return readSample(document);
    }
    if (kind == &creatureFileKind) {
        return readWholeCreature(document);
    }
    if (kind == &alphabetFileKind) {
        return readAlphabet(document);
    }
    if (kind == &rulesFileKind) {
        return readRules(document);
    }
    if (kind == &scenarioFileKind) {
        return readScenario(document);
    }
    if (kind == &mapFileKind) {
        readCheckedMap(document);
    }
    return BenchFile{kind->name, document};
}

ChampionMap readCheckedMap(const Node& document) {
    return readChampionMap(document, [](std::string_view kind, const Node& champion) {
        if (kind == "grammar") {
            grammar::readGrammarFile(champion);
        } else if (kind == "swimmer") {
            swimmers::readSwimmerFile(champion);
        } else {
            readWholeCreature(champion);
        }
    });
}

FileContents readAnyFile(const std::string& path) {
    return parseAnyFile(readFile(path, sizeLimitFor), path);
}

std::string_view kindNameOf(const FileContents& contents) {
    if (const auto* const file = std::get_if<BenchFile>(&contents)) {
        return file->kind;
    }
    if (std::holds_alternative<FrozenSample>(contents)) {
        return sampleFileKind.name;
    }
    constexpr std::array inOrder{&scenarioFileKind, &creatureFileKind, &alphabetFileKind,
                                 &rulesFileKind,    &worldFileKind,    &experimentFileKind};
    return inOrder[contents.index()]->name;
}

FrozenSample readAsSample(const std::string& path, const RuleBook& rules) {
    const FileContents contents = readAnyFile(path);
    if (const auto* const sample = std::get_if<FrozenSample>(&contents)) {
        return *sample;
    }
    if (const auto* const specimen = std::get_if<Specimen>(&contents)) {
        return sampleOfCreature(*specimen, rules);
    }
    if (const auto* const saved = std::get_if<Run>(&contents)) {
        return locating({path}, [&] { return freeze(saved->world()); });
    }
    throw InputError({path},
                     phrase("this file's kind is %1; give a sample, a creature or a saved world",
                            inQuotes(kindNameOf(contents))));
}

} // namespace morpheme
