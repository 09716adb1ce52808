#include "core/mind/rules_file.h"

#include "core/files/shipped.h"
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

/// A rule alone, or a map with `rule` or `off`, and perhaps `comment`.
Rule readRule(const Node& node, std::span<const Term> terms) {
    const bool isMap = node.kind() == Node::Kind::Map;
    std::string_view key = "rule";
    if (isMap) {
        for (const char* const off :
             {"off", "false"}) { // PyYAML writes the first back as the second
            key = node.find(off) ? off : key;
        }
        node.allowOnly({key, "comment"});
    }
    const std::string text = (isMap ? node.require(key) : node).text();
    Rule rule = locating(node.origin(), [&] { return parseRule(text, terms); });
    rule.enabled = key == "rule";
    if (const auto comment = isMap ? node.find("comment") : std::nullopt) {
        const std::string& said = comment->text();
        locating(comment->origin(), [&] { addToComment(rule.comment, said); });
    }
    return rule;
}

void addRules(const Node& list, RuleBook& book) {
    if (book.rules.size() + list.items().size() > mostRules) {
        list.fail(phrase("more than the limit of %1 rules", std::to_string(mostRules)));
    }
    for (const Node& item : list.items()) {
        book.rules.push_back(readRule(item, book.terms));
    }
}

RuleBook readOver(RuleBook book, const Node& document, std::vector<std::string_view> keys) {
    checkFormat(document, "rules", 1);
    keys.insert(keys.end(), {"format", "variables", "rules", "extra_rules"});
    document.allowOnly(keys);
    if (const auto variables = document.find("variables")) {
        readTerms(*variables, book.terms);
    }
    if (const auto rules = document.find("rules")) {
        book.rules.clear();
        addRules(*rules, book);
    }
    if (const auto extra = document.find("extra_rules")) {
        addRules(*extra, book);
    }
    return book;
}

} // namespace

const RuleBook& builtInRules() {
    static const RuleBook book = readOver({}, readYaml(":/rules.yaml"), {});
    return book;
}

RuleBook readRules(const Node& document, std::initializer_list<std::string_view> others) {
    return readOver(builtInRules(), document, others);
}

RuleBook shippedMind(std::string_view name) {
    return readRules(readYaml(shippedFile(std::string(name), "minds", "mind")));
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
            if (rule.enabled && rule.comment.empty()) {
                out.text(text);
                continue;
            }
            out.map(Block, [&] {
                out.key(rule.enabled ? "rule" : "off").text(text);
                if (!rule.comment.empty()) {
                    out.key("comment").text(rule.comment);
                }
            });
        }
    });
}

std::string rulesText(const RuleBook& book) {
    return yamlDocument("rules", [&](YamlWriter& out) { writeRules(out, book); });
}

constexpr FileKind rulesFileKind{
    "rules", [](const Node& document) {
        // A scenario has `rules` too, but there it is a map.
        const auto rules = document.find("rules");
        return document.find("variables") || document.find("extra_rules") ||
               (rules && rules->kind() == Node::Kind::List && !document.find("creatures"));
    }};

} // namespace morpheme
