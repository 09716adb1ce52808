#include "core/grammar/sheet.h"

#include "core/base/options.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"
#include "core/files/yaml_writer.h"
#include "core/grammar/parser.h"
#include "core/grammar/spelling.h"

#include <sstream>

namespace morpheme::grammar {
namespace {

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

} // namespace

Grammar Sheet::grammar() const {
    return parseGrammar(start, productions, rewrites);
}

Body Sheet::body() const {
    return build(expand(grammar()).commands, laws);
}

Parameters parametersOf(Sheet& sheet) {
    return joined({parametersOf(sheet.breeding), parametersOf(sheet.laws)});
}

Sheet sheetOf(const Grammar& grammar, const Plan& plan, int generations) {
    Sheet sheet{.start = startText(grammar),
                .productions = productionsText(grammar),
                .rewrites = grammar.rewrites,
                .laws = plan.laws,
                .breeding = plan.breeding};
    if (!plan.ancestor) {
        Sheet usual;
        Sheet asRun = sheet;
        asRun.breeding.generations = generations;
        sheet.madeBy =
            "morpheme grammar evolve" + optionsBetween(parametersOf(usual), parametersOf(asRun));
    }
    return sheet;
}

Sheet readDraft(const Node& document) {
    checkFormat(document, "grammar", 1);
    Sheet sheet;
    document.readInto(parametersOf(sheet),
                      {"format", "name", "made_by", "start", "rewrites", "productions"});
    sheet.start = document.require("start").text();
    if (const auto name = document.find("name")) {
        sheet.name = name->text();
    }
    if (const auto madeBy = document.find("made_by")) {
        sheet.madeBy = madeBy->text();
    }
    if (const auto rewrites = document.find("rewrites")) {
        sheet.rewrites = rewrites->integer({0, mostRewrites});
    }
    readLines(document, sheet.productions);
    return sheet;
}

Sheet readSheet(const Node& document, std::optional<int> rewrites) {
    Sheet sheet = readDraft(document);
    sheet.rewrites = rewrites.value_or(sheet.rewrites);
    try {
        sheet.body();
    } catch (const SyntaxError& error) {
        std::string text;
        throw InputError(error.place.line == 0 ? document.require("start").origin()
                                               : readLines(document, text)[error.place.line - 1],
                         error.what());
    } catch (const InputError& error) {
        throw InputError({document.origin().file}, error.what());
    }
    return sheet;
}

Sheet loadSheet(const std::string& nameOrPath) {
    return readSheet(readYaml(locateShipped(nameOrPath, "grammars", "creature")));
}

std::string sheetText(Sheet sheet) {
    return yamlDocument("grammar", [&](YamlWriter& out) {
        if (!sheet.name.empty()) {
            out.key("name").text(sheet.name);
        }
        if (!sheet.madeBy.empty()) {
            out.key("made_by").text(sheet.madeBy);
        }
        out.key("start").text(sheet.start);
        out.key("rewrites").integer(sheet.rewrites);
        out.key("productions")
            .list(sheet.productions.empty() ? YamlWriter::Style::Flow : YamlWriter::Style::Block,
                  [&] {
                      std::istringstream stream(sheet.productions);
                      for (std::string line; std::getline(stream, line);) {
                          out.text(line);
                      }
                  });
        out.settings(parametersOf(sheet));
    });
}

} // namespace morpheme::grammar
