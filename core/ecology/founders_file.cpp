#include "core/ecology/founders_file.h"

#include "core/ecology/furniture_file.h"
#include "core/letters/word.h"

namespace morpheme {
namespace {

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

} // namespace

std::vector<Founders> readGroups(const Node& node, const Scenario& scenario) {
    std::vector<Founders> groups;
    for (const Node& item : node.kind() == Node::Kind::Map ? std::vector{node} : node.oneOrMore()) {
        if (item.kind() != Node::Kind::Map) {
            groups.push_back(readFounders(item, {}, scenario));
        } else if (isKeyedByWords(item)) {
            for (const Node::Entry& entry : item.entries()) {
                groups.push_back(readFounders(entry.key, entry.value, scenario));
            }
        } else {
            item.allowOnly({"word", "count", "at", "mind"});
            groups.push_back(readFounders(item.require("word"), item, scenario));
        }
    }
    return groups;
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

} // namespace morpheme
