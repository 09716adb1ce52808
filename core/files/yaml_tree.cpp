#include "core/files/yaml_tree.h"

#include <algorithm>
#include <set>

namespace morpheme {
namespace {

/// The index of an entry's key, which is `key` with those of the maps round it. A key that has
/// slipped in or out of a map is told so, not taken for a misspelling.
int lookUpKey(const Node& map, const Node::Entry& entry, const std::string& key, Names known) {
    if (const auto index = findName(key, known)) {
        return *index;
    }
    const std::string own = lowerCase(entry.key.text());
    if (own != lowerCase(key) && findName(own, known)) {
        entry.key.fail(phrase("%1 does not belong under %2; take away its indent", inQuotes(own),
                              inQuotes(key.substr(0, key.size() - own.size() - 1))));
    }
    const auto before = std::span(map.entries().data(), &entry);
    for (const Node::Entry& other : before) {
        if (findName(other.key.text() + "." + own, known)) {
            entry.key.fail(phrase("%1 belongs under %2; indent it", inQuotes(own),
                                  inQuotes(other.key.text())));
        }
    }
    if (!before.empty() && before.back().value.kind() != Node::Kind::Scalar &&
        !nearestName(key, known)) {
        entry.key.fail(phrase("unknown key %1; if it belongs under %2, indent it", inQuotes(key),
                              inQuotes(before.back().key.text())));
    }
    return locating(entry.key.origin(), [&] { return lookUp(key, known, "key"); });
}

/// Walks nested maps, building dotted keys.
struct SettingsReader {
    const Parameters& table;
    std::vector<std::string_view> known; ///< the table's keys, then the caller's
    std::set<int> seen;

    bool isGroup(const std::string& key) const {
        return std::ranges::any_of(
            known, [&](std::string_view other) { return other.starts_with(key + "."); });
    }

    void read(const Node& map, const std::string& prefix) {
        for (const Node::Entry& entry : map.entries()) {
            const std::string key = prefix + lowerCase(entry.key.text());
            if (isGroup(key)) {
                read(entry.value, key + ".");
                continue;
            }
            const int index = lookUpKey(map, entry, key, withGroups());
            if (!seen.insert(index).second) {
                entry.key.fail(phrase("duplicate key %1; keep one", inQuotes(key)));
            }
            if (index < std::ssize(table)) {
                const std::string& text = entry.value.text();
                locating(entry.value.origin(), [&] { assign(table, key, text); });
            }
        }
    }

    std::vector<std::string_view> withGroups() const {
        std::vector<std::string_view> names = known;
        for (const std::string_view name : known) {
            const std::string_view group = name.substr(0, name.find('.'));
            if (std::ranges::find(names, group) == names.end()) {
                names.push_back(group); // so that a misspelt group is suggested too
            }
        }
        return names;
    }
};

} // namespace

Node::Kind Node::kind() const {
    return data_->kind;
}
Origin Node::origin() const {
    return {*data_->file, data_->line};
}
std::size_t Node::weight() const {
    return data_->weight;
}
int Node::depth() const {
    return data_->depth;
}

bool Node::lacksColon() const {
    return data_->lacksColon;
}

Node Node::with(const std::string& key, const Node& value) const {
    Data map = *data_;
    std::erase_if(map.entries, [&](const Entry& entry) { return entry.key.text() == key; });
    map.entries.push_back(
        {Node(std::make_shared<const Data>(Data{Kind::Scalar, map.file, map.line, key})), value});
    map.kind = Kind::Map;
    map.weight += 1 + value.weight();
    map.depth = std::max(map.depth, value.depth() + 1);
    return Node(std::make_shared<const Data>(std::move(map)));
}

Node Node::emptyMap() const {
    return Node(std::make_shared<const Data>(Data{Kind::Map, data_->file, data_->line}));
}

void Node::fail(const std::string& cause) const {
    throw InputError(origin(), cause);
}

const std::string& Node::text() const {
    if (kind() == Kind::Empty) {
        fail(phrase("a value is missing; give one, or remove the key"));
    }
    if (kind() != Kind::Scalar) {
        fail(phrase("expected a single value here, not a list or a map"));
    }
    return data_->text;
}

double Node::number(Range range) const {
    const std::string& spelling = text();
    return locating(origin(), [&] { return parseWithin(spelling, range); });
}

int Node::integer(Range range) const {
    const std::string& spelling = text();
    return static_cast<int>(locating(origin(), [&] { return parseWithin(spelling, range, true); }));
}

std::uint64_t Node::seed() const {
    const std::string& spelling = text();
    return locating(origin(), [&] { return parseSeed(spelling); });
}

int Node::choice(Names known, std::string_view what) const {
    const std::string& name = text();
    return locating(origin(), [&] { return lookUp(trimmed(name), known, what); });
}

void Node::requireList(std::size_t count, std::string_view form) const {
    if (kind() != Kind::List || items().size() != count) {
        fail(phrase("expected %1 numbers here, as %2%3", std::to_string(count), std::string(form),
                    (kind() == Kind::List && items().size() > count
                         ? phrase("; write a decimal comma as a point")
                         : "")));
    }
}

const std::vector<Node>& Node::items() const {
    if (kind() != Kind::List && kind() != Kind::Empty) {
        fail(phrase("expected a list here, such as [a, b] or lines that start with '- '"));
    }
    return data_->items;
}

const std::vector<Node::Entry>& Node::entries() const {
    const bool emptyList = kind() == Kind::List && data_->items.empty();
    if (kind() != Kind::Map && kind() != Kind::Empty && !emptyList) {
        fail(kind() == Kind::Scalar && text().find(':') != std::string::npos
                 ? phrase("%1 needs a colon and a space after its key", inQuotes(text()))
                 : phrase("expected 'key: value' pairs here"));
    }
    return data_->entries;
}

std::vector<Node> Node::oneOrMore() const {
    return kind() == Kind::Scalar ? std::vector{*this} : items();
}

void Node::refuseDecimalCommas() const {
    const std::vector<Node>& list = data_->items;
    const auto isWhole = [](const Node& item) {
        return item.kind() == Kind::Scalar &&
               item.text().find_first_not_of("-0123456789") == std::string::npos;
    };
    if (list.size() < 2 || !std::ranges::all_of(list, isWhole)) {
        return;
    }
    const bool spaced = std::ranges::any_of(
        std::span(list).subspan(1), [](const Node& item) { return !item.data_->touchesComma; });
    for (std::size_t i = 1; i < list.size(); ++i) {
        const std::string& digits = list[i].text();
        if (list[i].data_->touchesComma && (spaced || (digits.size() > 1 && digits[0] == '0'))) {
            list[i].fail(phrase("%1 is ambiguous: it may be one number or two; write one without a "
                                "comma, or put a space after the comma",
                                inQuotes(list[i - 1].text() + "," + digits)));
        }
    }
}

std::optional<Node> Node::find(std::string_view key) const {
    for (const Entry& entry : entries()) {
        if (lowerCase(entry.key.text()) == key) {
            return entry.value;
        }
    }
    return std::nullopt;
}

Node Node::require(std::string_view key) const {
    if (auto value = find(key)) {
        return *value;
    }
    fail(phrase("the key %1 is missing", inQuotes(key)));
}

void Node::allowOnly(Names keys) const {
    for (const Entry& entry : entries()) {
        lookUpKey(*this, entry, entry.key.text(), keys);
    }
}

void Node::allowOnly(std::initializer_list<std::string_view> keys) const {
    allowOnly(Names(keys.begin(), keys.size()));
}

void Node::readInto(const Parameters& table, std::initializer_list<std::string_view> others) const {
    SettingsReader reader{table, keysOf(table)};
    reader.known.insert(reader.known.end(), others);
    reader.read(*this, "");
}

int checkFormat(const Node& document, std::string_view kind, int newest) {
    const auto format = document.find("format");
    if (!format) {
        return 1;
    }
    const std::string prefix = "morpheme-" + std::string(kind) + "/";
    const std::string text = lowerCase(trimmed(format->text()));
    if (!text.starts_with(prefix)) {
        format->fail(phrase("the format is %1, but %2%3 is needed here", inQuotes(text), prefix,
                            std::to_string(newest)));
    }
    const double version = locating(
        format->origin(), [&] { return parseWithin(text.substr(prefix.size()), {1, 1e9}, true); });
    if (version > newest) {
        format->fail(
            phrase("%1 comes from a newer version of Morpheme; update to open it", inQuotes(text)));
    }
    return static_cast<int>(version);
}

} // namespace morpheme
