#pragma once

#include "core/base/error.h"
#include "core/base/parameters.h"

#include <array>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace morpheme {

inline constexpr int deepestNesting = 64;
inline constexpr std::size_t mostNodes = 500'000; ///< with aliases expanded

/// A node of a checked YAML document: aliases and merges are resolved, no key stands twice, and
/// every scalar keeps its spelling. Each accessor throws an InputError with the file and line.
class Node {
public:
    enum class Kind : std::uint8_t { Empty, Scalar, List, Map };
    struct Entry;
    struct Data;

    explicit Node(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

    Kind kind() const;
    Origin origin() const;
    [[noreturn]] void fail(const std::string& cause) const;

    const std::string& text() const;
    double number(Range range) const;
    int integer(Range range) const;

    std::uint64_t seed() const;

    /// The index of this name in `known`. `what` says what it names.
    int choice(Names known, std::string_view what) const;

    /// A list of exactly `Count` numbers. `form` shows one in the error, such as "[x, y]".
    template <std::size_t Count>
    std::array<float, Count> numbers(Range range, std::string_view form) const {
        requireList(Count, form);
        std::array<float, Count> values{};
        for (std::size_t i = 0; i < Count; ++i) {
            values[i] = static_cast<float>(items()[i].number(range));
        }
        return values;
    }
    void requireList(std::size_t count, std::string_view form) const;

    /// An empty node counts as an empty list or map.
    const std::vector<Node>& items() const;
    const std::vector<Entry>& entries() const;

    /// The items of a list, or a single value as a list of one.
    std::vector<Node> oneOrMore() const;

    /// For a list of any length, where counting cannot tell: refuses [0,5, 1,2], which may hold two
    /// numbers or four.
    void refuseDecimalCommas() const;

    /// `key` is in lower case and matches any.
    std::optional<Node> find(std::string_view key) const;
    Node require(std::string_view key) const;

    /// Refuses any key but these, suggesting what was meant.
    void allowOnly(Names keys) const;
    void allowOnly(std::initializer_list<std::string_view> keys) const;

    /// Sets the parameters that this map names, where `a: {b: 1}` is the key "a.b". Keys in
    /// `others` are left to the caller, and any other is refused.
    void readInto(const Parameters& table,
                  std::initializer_list<std::string_view> others = {}) const;

    /// The nodes in and under this one, and their greatest depth.
    std::size_t weight() const;
    int depth() const;
    /// Whether it is the empty value of a key that has no colon after it.
    bool lacksColon() const;

    /// A copy of this map in which `key` has another value, or is added.
    Node with(const std::string& key, const Node& value) const;
    /// An empty map that stands where this node does.
    Node emptyMap() const;
    /// The same for a node and each alias of it.
    const void* identity() const { return data_.get(); }

private:
    std::shared_ptr<const Data> data_;
};

struct Node::Entry {
    Node key;
    Node value;
};

struct Node::Data {
    Kind kind = Kind::Empty;
    std::shared_ptr<const std::string> file;
    int line = 0;
    std::string text;
    bool lacksColon = false;
    bool touchesComma = false; ///< as the 5 does in [0,5]
    std::vector<Node> items;
    std::vector<Entry> entries;
    std::size_t weight = 1;
    int depth = 0;
};

/// Refuses a document whose `format` key, if it has one, is not "morpheme-KIND/N" with N up to
/// `newest`. Returns N, which is 1 without the key.
int checkFormat(const Node& document, std::string_view kind, int newest);

} // namespace morpheme
