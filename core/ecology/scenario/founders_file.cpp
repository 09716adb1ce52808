#include "core/ecology/scenario/founders_file.h"

#include "core/ecology/scenario/furniture_file.h"
#include "core/ecology/scenario/sample_import.h"
#include "core/letters/word.h"

namespace morpheme {
namespace {

/// Reads all but who they are.
void readDetails(const Node& details, Founders& founders, Scenario& scenario) {
    details.readInto({number("count", founders.count, {0, mostCreatures}, "", ""),
                      number("side", founders.side, sideRange, "", "")},
                     {"word", "sample", "at", "mind", "minds", "genotype"});
    if (const auto at = details.find("at")) {
        founders.at = readPlace(*at);
    }
    if (const auto mind = details.find("mind")) {
        const std::string& name = mind->text();
        const int chosen = locating(mind->origin(), [&] { return findOrAddMind(scenario, name); });
        founders.mind = chosen == 0 ? "" : scenario.mindName(chosen);
    }
    const auto genotypes = details.find("genotype");
    for (const Node::Entry& entry : genotypes ? genotypes->entries() : std::vector<Node::Entry>()) {
        const GivenGenotype given{entry.key.text(), entry.value.text()};
        locating(entry.key.origin(), [&] { resolve(given, scenario); });
        founders.genotypes.push_back(given);
    }
}

/// `details` is a count or a map.
Founders readFounders(const Node& word, const std::optional<Node>& details, Scenario& scenario) {
    Founders founders;
    if (details && details->kind() == Node::Kind::Scalar) {
        founders.count = details->integer({0, mostCreatures});
    } else if (details) {
        readDetails(*details, founders, scenario);
        if (hasAnyKey(*details, {"sample", "minds"})) {
            details->fail(phrase("a group is of a word or from a sample; give one of the two"));
        }
    }
    const std::string& typed = word.text();
    founders.word = locating(word.origin(), [&] { return parseWord(typed, scenario.alphabet); });
    return founders;
}

Founders readThawed(const Node& item, Scenario& scenario, SampleFinder& samples) {
    const FrozenSample sample = samples(item.require("sample"));
    Founders founders{.word = sample.commonestWord(),
                      .count = static_cast<int>(sample->creatures.size()),
                      .sample = sample};
    locating(item.origin(), [&] { bringLoci(scenario, sample); });
    readDetails(item, founders, scenario);
    const auto listed = item.find("minds");
    const std::vector<Node> names = listed ? listed->oneOrMore() : std::vector<Node>();
    for (std::size_t i = 0; i < sample->minds.size() && (listed || !item.find("mind")); ++i) {
        const auto known =
            i < names.size() ? findName(names[i].text(), scenario.mindNames()) : std::nullopt;
        founders.sampleMinds.push_back(
            known ? std::string(scenario.mindName(*known))
                  : locating(item.origin(), [&] { return bringMind(scenario, sample->minds[i]); }));
    }
    return founders;
}

/// Whether a map reads like {SHEEP: 30, WOLF: {count: 4}}, and not like {word: SHEEP, count: 30}.
bool isKeyedByWords(const Node& map) {
    return std::ranges::all_of(map.entries(), [](const Node::Entry& entry) {
        const std::string& key = entry.key.text();
        const Node& value = entry.value;
        const bool isSample = value.kind() == Node::Kind::Scalar
                                  ? value.text().ends_with(".yaml")
                                  : value.kind() == Node::Kind::Map && value.find("genomes");
        const bool counts = value.kind() == Node::Kind::Scalar
                                ? trimmed(value.text()).find_first_of("+-0123456789") == 0
                                : value.kind() == Node::Kind::Map && !value.find("word");
        return counts && !isSample && key != "count" && lowerCase(key) != "word";
    });
}

} // namespace

std::vector<Founders> readGroups(const Node& node, Scenario& scenario, SampleFinder& samples) {
    std::vector<Founders> groups;
    for (const Node& item : node.kind() == Node::Kind::Map ? std::vector{node} : node.oneOrMore()) {
        if (item.kind() != Node::Kind::Map) {
            groups.push_back(readFounders(item, {}, scenario));
        } else if (isKeyedByWords(item)) {
            for (const Node::Entry& entry : item.entries()) {
                groups.push_back(readFounders(entry.key, entry.value, scenario));
            }
        } else {
            item.allowOnly({"word", "sample", "count", "at", "mind", "minds", "genotype", "side"});
            groups.push_back(item.find("sample") && !item.find("word")
                                 ? readThawed(item, scenario, samples)
                                 : readFounders(item.require("word"), item, scenario));
        }
    }
    return groups;
}

void writeFounders(YamlWriter& out, const Founders& founders,
                   std::span<const FrozenSample> samples) {
    using enum YamlWriter::Style;
    out.map(Flow, [&] {
        if (founders.sample) {
            out.key("sample").text(nameInTable(samples, *founders.sample));
        } else {
            out.key("word").text(spelling(founders.word));
        }
        out.key("count").integer(founders.count);
        if (founders.at) {
            out.key("at").numbers({founders.at->x, founders.at->y});
        }
        if (!founders.mind.empty() || (founders.sample && founders.sampleMinds.empty())) {
            out.key("mind").text(founders.mind.empty() ? usualMind : founders.mind);
        }
        if (!founders.genotypes.empty()) {
            out.key("genotype").map(Flow, [&] {
                for (const GivenGenotype& given : founders.genotypes) {
                    out.key(given.locus).text(given.alleles);
                }
            });
        }
        if (founders.side != 0) {
            out.key("side").integer(founders.side);
        }
        if (!founders.sampleMinds.empty()) {
            out.key("minds").list(Flow, [&] {
                for (const std::string& name : founders.sampleMinds) {
                    out.text(name);
                }
            });
        }
    });
}

} // namespace morpheme
