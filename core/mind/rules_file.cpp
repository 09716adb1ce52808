#include "core/mind/rules_file.h"

#include "core/files/yaml_reader.h"
#include "core/mind/rule_text.h"

#include <algorithm>

namespace morpheme {
namespace {

Term readTerm(Input input, const Node::Entry& entry) {
    Term term{input, lowerCase(entry.key.text())};
    locating(entry.key.origin(), [&] { checkTermName(term.name); });
    term.corners = entry.value.numbers<4>({0, 1}, phrase("[starts, reaches 1, leaves 1, ends]"));
    if (!std::ranges::is_sorted(term.corners)) {
        entry.value.fail(phrase("the four numbers of %1 must not fall from one to the next",
                                inQuotes(term.name)));
    }
    return term;
}

void readTerms(const Node& variables, std::vector<Term>& terms) {
    for (const Node::Entry& variable : variables.entries()) {
        const auto input = static_cast<Input>(variable.key.choice(inputNames, "input"));
        for (const Node::Entry& entry : variable.value.entries()) {
            const Term term = readTerm(input, entry);
            const auto same = std::ranges::find_if(terms, [&](const Term& other) {
                return other.input == input && other.name == term.name;
            });
            if (same != terms.end()) {
                *same = term;
            } else if (terms.size() == mostTerms) {
                entry.key.fail(
                    phrase("more than the limit of %1 terms", std::to_string(mostTerms)));
            } else {
                terms.push_back(term);
            }
        }
    }
}

/// Either a rule, or {off: rule}. PyYAML writes that key back as false.
Rule readRule(const Node& node, std::span<const Term> terms) {
    const bool off = node.kind() == Node::Kind::Map;
    const std::string_view key = off && node.find("false") ? "false" : "off";
    if (off) {
        node.allowOnly({key});
    }
    const std::string text = (off ? node.require(key) : node).text();
    Rule rule = locating(node.origin(), [&] { return parseRule(text, terms); });
    rule.enabled = !off;
    return rule;
}

RuleBook readOver(RuleBook book, const Node& document) {
    checkFormat(document, "rules", 1);
    document.allowOnly({"format", "variables", "rules"});
    if (const auto variables = document.find("variables")) {
        readTerms(*variables, book.terms);
    }
    if (const auto rules = document.find("rules")) {
        if (rules->items().size() > mostRules) {
            rules->fail(phrase("more than the limit of %1 rules", std::to_string(mostRules)));
        }
        book.rules.clear();
        for (const Node& item : rules->items()) {
            book.rules.push_back(readRule(item, book.terms));
        }
    }
    return book;
}

} // namespace

const RuleBook& builtInRules() {
    static const RuleBook book = readOver({}, readYaml(":/rules.yaml"));
    return book;
}

RuleBook readRules(const Node& document) {
    return readOver(builtInRules(), document);
}

void writeRules(YamlWriter& out, const RuleBook& book) {
    using enum YamlWriter::Style;
    out.key("variables").map(Block, [&] {
        for (const std::string_view input : inputNames) {
            out.key(input).map(Flow, [&] {
                for (const Term& term : book.terms) {
                    if (nameOf(term.input) == input) {
                        out.key(term.name).numbers(term.corners);
                    }
                }
            });
        }
    });
    out.key("rules").list(book.rules.empty() ? Flow : Block, [&] {
        for (const Rule& rule : book.rules) {
            const std::string text = ruleText(rule, book.terms);
            if (rule.enabled) {
                out.text(text);
            } else {
                out.map(Block, [&] { out.key("off").text(text); });
            }
        }
    });
}

std::string rulesText(const RuleBook& book) {
    return yamlDocument("rules", [&](YamlWriter& out) { writeRules(out, book); });
}

constexpr FileKind rulesFileKind{"rules", [](const Node& document) {
                                     // A scenario has `rules` too, but there it is a map.
                                     const auto rules = document.find("rules");
                                     return document.find("variables") ||
                                            (rules && rules->kind() == Node::Kind::List &&
                                             !document.find("creatures"));
                                 }};

} // namespace morpheme
