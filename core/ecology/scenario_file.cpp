#include "core/ecology/scenario_file.h"

#include "core/base/parameter_options.h"
#include "core/files/disk.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"
#include "core/letters/word.h"

namespace morpheme {
namespace {

Vec2 readPair(const Node& node, Range range, std::string_view form) {
    const auto [x, y] = node.numbers<2>(range, form);
    return {x, y};
}

Vec2 readPlace(const Node& node) {
    return readPair(node, {0, largestDesk}, "[x, y]");
}

Piece readPiece(const Node& node) {
    node.allowOnly({"kind", "at", "angle", "size", "spill", "depth"});
    const auto thing = static_cast<PieceKind>(node.require("kind").choice(pieceKindNames, "kind"));
    Piece piece = pieceAt(thing, readPlace(node.require("at")));
    if (const auto angle = node.find("angle")) {
        piece.angle = static_cast<float>(angle->number({-360, 360}));
    }
    if (const auto size = node.find("size")) {
        piece.size = readPair(*size, sizeRangeOf(thing), phrase("[length, width]"));
    }
    for (const std::string_view key : {"spill", "depth"}) {
        if (const auto value = node.find(key); value && thing != PieceKind::Mug) {
            value->fail(phrase("only a mug has a %1; remove the key", inQuotes(key)));
        }
    }
    if (const auto spill = node.find("spill")) {
        piece.spill = readPair(*spill, {0, largestDesk}, phrase("[reach, width]"));
    }
    if (const auto depth = node.find("depth")) {
        piece.depth = static_cast<float>(depth->number(depthRange));
    }
    return piece;
}

/// `details` is a count, or {count, at, mind}.
Founders readFounders(const Node& word, const std::optional<Node>& details,
                      const Scenario& scenario) {
    Founders founders;
    if (details && details->kind() == Node::Kind::Scalar) {
        founders.count = details->integer({0, mostCreatures});
    } else if (details) {
        details->readInto({number("count", founders.count, {0, mostCreatures}, "", "")},
                          {"word", "at", "mind"});
        if (const auto at = details->find("at")) {
            founders.at = readPlace(*at);
        }
        if (const auto mind = details->find("mind")) {
            const int chosen = mind->choice(scenario.mindNames(), "mind");
            founders.mind = chosen == 0 ? "" : scenario.mindName(chosen);
        }
    }
    const std::string& typed = word.text();
    founders.word = locating(word.origin(), [&] { return parseWord(typed, scenario.alphabet); });
    return founders;
}

/// Whether a map reads like {SHEEP: 30, WOLF: {count: 4}}, and not like {word: SHEEP, count: 30}.
bool isKeyedByWords(const Node& map) {
    return std::ranges::all_of(map.entries(), [](const Node::Entry& entry) {
        const std::string& key = entry.key.text();
        const Node& value = entry.value;
        const bool counts = value.kind() == Node::Kind::Scalar
                                ? trimmed(value.text()).find_first_of("+-0123456789") == 0
                                : value.kind() == Node::Kind::Map && !value.find("word");
        return counts && key != "count" && lowerCase(key) != "word";
    });
}

/// Takes a word alone, {word, count, at, mind}, or words with their counts.
void addFounders(const Node& node, Scenario& scenario) {
    if (node.kind() != Node::Kind::Map) {
        scenario.founders.push_back(readFounders(node, {}, scenario));
    } else if (isKeyedByWords(node)) {
        for (const Node::Entry& entry : node.entries()) {
            scenario.founders.push_back(readFounders(entry.key, entry.value, scenario));
        }
    } else {
        node.allowOnly({"word", "count", "at", "mind"});
        scenario.founders.push_back(readFounders(node.require("word"), node, scenario));
    }
}

/// They add to those of the base scenario, or replace them.
void readMinds(const Node& minds, Scenario& scenario) {
    for (const Node::Entry& entry : minds.entries()) {
        const RuleBook rules = readRules(entry.value);
        const std::string& name = entry.key.text();
        if (const int known = scenario.mindNamed(lowerCase(name)); known != 0) {
            scenario.rulesOf(known) = rules;
        } else {
            locating(entry.key.origin(), [&] { addMind(scenario, name, rules); });
        }
    }
}

void writePiece(YamlWriter& out, const Piece& piece) {
    out.map(YamlWriter::Style::Flow, [&] {
        out.key("kind").text(nameOf(piece.thing)).key("at").numbers({piece.at.x, piece.at.y});
        out.key("angle").number(piece.angle).key("size").numbers({piece.size.x, piece.size.y});
        if (piece.thing == PieceKind::Mug) {
            out.key("spill")
                .numbers({piece.spill.x, piece.spill.y})
                .key("depth")
                .number(piece.depth);
        }
    });
}

void writeFounders(YamlWriter& out, const Founders& founders) {
    out.map(YamlWriter::Style::Flow, [&] {
        out.key("word").text(spelling(founders.word)).key("count").integer(founders.count);
        if (founders.at) {
            out.key("at").numbers({founders.at->x, founders.at->y});
        }
        if (!founders.mind.empty()) {
            out.key("mind").text(founders.mind);
        }
    });
}

template <typename Item>
void writeList(YamlWriter& out, const std::vector<Item>& items,
               void (*write)(YamlWriter&, const Item&)) {
    out.list(items.empty() ? YamlWriter::Style::Flow : YamlWriter::Style::Block, [&] {
        for (const Item& item : items) {
            write(out, item);
        }
    });
}

} // namespace

Scenario readScenario(const Node& document) {
    checkFormat(document, "scenario", 1);
    Scenario scenario;
    if (const auto base = document.find("base")) {
        const std::string& name = base->text();
        scenario = locating(base->origin(), [&] { return shippedScenario(name); });
    }
    document.readInto(parametersOf(scenario),
                      {"format", "base", "name", "watch", "seed", "creatures", "furniture",
                       "alphabet", "rules", "minds"});
    for (const auto& [key, text] :
         {std::pair("name", &scenario.name), std::pair("watch", &scenario.watch)}) {
        if (const auto value = document.find(key)) {
            *text = value->text();
        }
    }
    if (const auto seed = document.find("seed")) {
        scenario.seed = seed->seed();
    }
    if (const auto alphabet = document.find("alphabet")) {
        scenario.alphabet = readAlphabet(*alphabet);
    }
    if (const auto rules = document.find("rules")) {
        scenario.rules = readRules(*rules);
    }
    if (const auto minds = document.find("minds")) {
        readMinds(*minds, scenario);
    }
    if (const auto furniture = document.find("furniture")) {
        if (furniture->items().size() > mostPieces) {
            furniture->fail(phrase("more than the limit of %1 pieces of furniture",
                                   std::to_string(mostPieces)));
        }
        scenario.furniture.emplace();
        for (const Node& item : furniture->items()) {
            scenario.furniture->push_back(readPiece(item));
        }
    }
    if (const auto creatures = document.find("creatures")) {
        scenario.founders.clear();
        for (const Node& item : creatures->kind() == Node::Kind::Map ? std::vector{*creatures}
                                                                     : creatures->oneOrMore()) {
            addFounders(item, scenario);
        }
    }
    locating({document.origin().file}, [&] { checkScenario(scenario); });
    return scenario;
}

void writeScenario(YamlWriter& out, Scenario scenario) {
    out.key("name")
        .text(scenario.name)
        .key("watch")
        .text(scenario.watch)
        .key("seed")
        .integer(scenario.seed);
    writeList(out.key("creatures"), scenario.founders, writeFounders);
    if (scenario.furniture) {
        writeList(out.key("furniture"), *scenario.furniture, writePiece);
    }
    out.settings(parametersOf(scenario));
    out.key("rules").map(YamlWriter::Style::Block, [&] { writeRules(out, scenario.rules); });
    if (!scenario.minds.empty()) {
        out.key("minds").map(YamlWriter::Style::Block, [&] {
            for (const NamedMind& mind : scenario.minds) {
                out.key(mind.name).map(YamlWriter::Style::Block,
                                       [&] { writeRules(out, mind.rules); });
            }
        });
    }
    out.key("alphabet").map(YamlWriter::Style::Block, [&] {
        writeAlphabet(out, scenario.alphabet);
    });
}

std::string scenarioText(const Scenario& scenario) {
    return yamlDocument("scenario", [&](YamlWriter& out) { writeScenario(out, scenario); });
}

std::string locateScenario(const std::string& nameOrPath) {
    return locateShipped(nameOrPath, "scenarios", "scenario");
}

Scenario shippedScenario(const std::string& name) {
    return readScenario(readYaml(shippedFile(name, "scenarios", "scenario")));
}

void applySetting(Scenario& scenario, std::string_view assignment) {
    Parameters table = parametersOf(scenario);
    table.push_back(seedParameter(scenario.seed));
    assignPair(table, assignment);
}

/// Every key of a scenario is optional, so it is whatever no other kind claims.
constexpr FileKind scenarioFileKind{"scenario", [](const Node& /*document*/) { return true; }};

} // namespace morpheme
