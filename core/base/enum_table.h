#pragma once

#include "core/base/enum_array.h"
#include <cstdint>
#include <optional>
#include <stdexcept>

namespace morpheme {

// A kind of thing is declared once, as an enum with a table, and the rest of the program reads the
// table. Its texts for people are in English, and the window translates them.

/// A row for each enumerator, which the row names as its `key`.
template <typename Row, std::size_t Count>
struct EnumTable {
    std::array<Row, Count> rows;

    constexpr const Row& operator[](decltype(Row::key) key) const {
        return rows[static_cast<std::size_t>(key)];
    }
    constexpr auto begin() const { return rows.begin(); }
    constexpr auto end() const { return rows.end(); }

    constexpr auto column(std::string_view Row::* member) const {
        std::array<std::string_view, Count> cells;
        for (std::size_t i = 0; i < Count; ++i) {
            cells[i] = rows[i].*member;
        }
        return cells;
    }
};

/// The compiler spells a value that has no name as a cast.
template <auto Value>
consteval bool isEnumerator() {
    return std::string_view(__PRETTY_FUNCTION__).find("= (") == std::string_view::npos;
}

/// Does not compile unless each enumerator has one row.
template <typename Row, std::size_t Count>
// NOLINTNEXTLINE(modernize-avoid-c-arrays): only so can the rows be counted
consteval EnumTable<Row, Count> tableOf(const Row (&rows)[Count]) {
    static_assert(!isEnumerator<static_cast<decltype(Row::key)>(Count)>(),
                  "an enumerator has no row");
    EnumTable<Row, Count> table{};
    for (const Row& row : rows) {
        Row& place = table.rows.at(static_cast<std::size_t>(row.key));
        place = place.name.empty() ? row : throw std::logic_error("an enumerator has two rows");
    }
    return table;
}

/// An enumerator of any of several enums, which are numbered one after another. It serves as an
/// enum itself, once it has a `namesOf`.
template <typename... Enums>
class AnyOf {
public:
    constexpr AnyOf() = default;
    constexpr explicit AnyOf(std::size_t index) : index_(static_cast<std::uint8_t>(index)) {}

    template <typename Enum>
        requires(std::is_same_v<Enum, Enums> || ...)
    constexpr AnyOf(Enum value) : AnyOf(startOf<Enum>() + static_cast<std::size_t>(value)) {}

    template <std::integral Index>
    constexpr explicit operator Index() const {
        return index_;
    }

    /// Nothing if it belongs to another of the enums.
    template <typename Enum>
    constexpr std::optional<Enum> as() const {
        const std::size_t own = index_ - startOf<Enum>();
        return own < every<Enum>.size() ? std::optional(static_cast<Enum>(own)) : std::nullopt;
    }

    friend constexpr auto operator<=>(AnyOf, AnyOf) = default;

    /// Joins a list of names for each of the enums.
    static constexpr auto
    joined(const std::array<std::string_view, every<Enums>.size()>&... lists) {
        std::array<std::string_view, (every<Enums>.size() + ...)> all;
        std::size_t next = 0;
        for (const Names list : {Names(lists)...}) {
            for (const std::string_view name : list) {
                all[next++] = name;
            }
        }
        return all;
    }

private:
    template <typename Enum>
    static constexpr std::size_t startOf() {
        std::size_t start = 0;
        (void)((std::is_same_v<Enum, Enums> || (start += every<Enums>.size(), false)) || ...);
        return start;
    }

    std::uint8_t index_ = 0;
};

/// How a clause of a rule reads for one term. %1 takes "not", and %2 a word such as "very" where
/// that makes sense. It is worded to follow "when" or "because".
struct TermWording {
    std::string_view term;
    std::string_view clause;
};

using Wordings = std::array<TermWording, 3>;

} // namespace morpheme
