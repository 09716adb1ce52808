#include "core/grammar/grammar_file.h"

#include "core/base/parameter_options.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"
#include "core/files/yaml_writer.h"
#include "core/grammar/parser.h"
#include "core/grammar/printer.h"

#include <sstream>

namespace morpheme::grammar {
namespace {

constexpr int grammarVersion = 2;

/// Appends the productions' lines to `text`, and returns where each one stands.
std::vector<Origin> readLines(const Node& document, std::string& text) {
    std::vector<Origin> origins;
    const auto add = [&](const std::string& lines, Origin origin) {
        origin.line += static_cast<int>(lines.find('\n') != std::string::npos); // after the |
        std::istringstream stream(lines.empty() ? "\n" : lines);
        for (std::string line; std::getline(stream, line); ++origin.line) {
            text.append(line).append("\n");
            origins.push_back(origin);
        }
    };
    const auto productions = document.find("productions");
    if (productions && productions->kind() == Node::Kind::Scalar) {
        add(productions->text(), productions->origin());
    } else if (productions) {
        for (const Node& item : productions->items()) {
            // Unquoted, the colon before a condition makes YAML see a map.
            const bool split = item.kind() == Node::Kind::Map && item.entries().size() == 1;
            add(split ? item.entries()[0].key.text() + " : " + item.entries()[0].value.text()
                      : item.text(),
                item.origin());
        }
    }
    return origins;
}

/// None, for a search that began from a creature.
std::string commandOf(const SearchPlan& plan, int generations) {
    GrammarFile usual;
    GrammarFile asRun{.laws = plan.laws, .breeding = plan.breeding};
    asRun.breeding.generations = generations;
    return plan.ancestor ? ""
                         : "morpheme grammar evolve" +
                               optionsBetween(parametersOf(usual), parametersOf(asRun));
}

} // namespace

Grammar GrammarFile::grammar() const {
    return parseGrammar(start, productions, rewrites);
}

Body GrammarFile::body() const {
    return build(expand(grammar()).commands, laws);
}

Parameters parametersOf(GrammarFile& file) {
    return joined({parametersOf(file.breeding), parametersOf(file.laws)});
}

GrammarFile fileOf(const Grammar& grammar, const SearchPlan& plan, int generations) {
    return {.madeBy = commandOf(plan, generations),
            .start = startText(grammar),
            .productions = productionsText(grammar),
            .rewrites = grammar.rewrites,
            .laws = plan.laws,
            .breeding = plan.breeding};
}

void copyMap(const EvolutionResult& evolution, const SearchPlan& plan, ChampionMap& map) {
    const auto generations = static_cast<int>(evolution.bestByGeneration.size());
    map.kind = "grammar";
    map.madeBy = commandOf(plan, generations);
    map.setRounds(evolution.bestByGeneration, evolution.meanByGeneration);
    copyElites(evolution.map, map, [&](const EliteMap<IndividualPtr>::Elite& champion) {
        GrammarFile file = fileOf(champion.candidate->grammar, plan, champion.generation);
        if (!file.madeBy.empty()) {
            file.madeBy += " --cell " + cellName(map.axes, champion.traits);
        }
        return fileText(file);
    });
}

bool isEvolved(const GrammarFile& file) {
    return !file.productions.empty() ? file.productions == productionsText(file.grammar())
                                     : file.start == startText(file.grammar());
}

GrammarFile readUnchecked(const Node& document) {
    GrammarFile file;
    checkFormat(document, "grammar", grammarVersion);
    document.readInto(parametersOf(file),
                      {"format", "name", "made_by", "start", "rewrites", "productions"});
    file.start = document.require("start").text();
    if (const auto name = document.find("name")) {
        file.name = name->text();
    }
    if (const auto madeBy = document.find("made_by")) {
        file.madeBy = madeBy->text();
    }
    if (const auto rewrites = document.find("rewrites")) {
        file.rewrites = rewrites->integer({0, mostRewrites});
    }
    readLines(document, file.productions);
    return file;
}

GrammarFile readGrammarFile(const Node& document, std::optional<int> rewrites) {
    GrammarFile file = readUnchecked(document);
    file.rewrites = rewrites.value_or(file.rewrites);
    try {
        file.body();
    } catch (const SyntaxError& error) {
        std::string text;
        throw InputError(error.place.line == 0 ? document.require("start").origin()
                                               : readLines(document, text)[error.place.line - 1],
                         error.what());
    } catch (const InputError& error) {
        throw InputError({document.origin().file}, error.what());
    }
    return file;
}

GrammarFile loadGrammarFile(const std::string& nameOrPath) {
    return readGrammarFile(readYaml(locateShipped(nameOrPath, "grammars", "creature")));
}

std::string fileText(GrammarFile file) {
    return yamlDocument(
        "grammar",
        [&](YamlWriter& out) {
            if (!file.name.empty()) {
                out.key("name").text(file.name);
            }
            if (!file.madeBy.empty()) {
                out.key("made_by").text(file.madeBy);
            }
            out.key("start").text(file.start);
            out.key("rewrites").integer(file.rewrites);
            out.key("productions")
                .list(file.productions.empty() ? YamlWriter::Style::Flow : YamlWriter::Style::Block,
                      [&] {
                          std::istringstream stream(file.productions);
                          for (std::string line; std::getline(stream, line);) {
                              out.text(line);
                          }
                      });
            out.settings(parametersOf(file));
        },
        grammarVersion);
}

constexpr FileKind grammarFileKind{
    "grammar", [](const Node& document) { return hasAnyKey(document, {"start"}); }};

} // namespace morpheme::grammar
