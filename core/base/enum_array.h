#pragma once

#include "core/base/text.h"

#include <array>

namespace morpheme {

/// An enum that has a `namesOf` lists its enumerators there, in order.
template <typename Enum>
std::string_view nameOf(Enum value) {
    return namesOf(value)[static_cast<std::size_t>(value)];
}

/// All the enumerators, in order.
template <typename Enum>
inline constexpr auto every = [] {
    std::array<Enum, namesOf(Enum{}).size()> all{};
    for (std::size_t i = 0; i < all.size(); ++i) {
        all[i] = static_cast<Enum>(i);
    }
    return all;
}();

/// One value for each enumerator.
template <typename Enum, typename T>
struct EnumArray : std::array<T, namesOf(Enum{}).size()> {
    using Base = std::array<T, namesOf(Enum{}).size()>;
    using Base::operator[];

    static EnumArray filledWith(const T& value) {
        EnumArray array{};
        array.fill(value);
        return array;
    }

    /// What `valueOf` gives for each enumerator.
    static EnumArray from(auto valueOf) {
        EnumArray array{};
        for (const Enum key : every<Enum>) {
            array[key] = static_cast<T>(valueOf(key));
        }
        return array;
    }

    /// Stored by name, so that the enum can grow.
    static void fields(auto& s, auto& field) {
        for (std::size_t i = 0; i < s.size(); ++i) {
            field(namesOf(Enum{})[i], s[i]);
        }
    }

    T& operator[](Enum key) { return Base::operator[](static_cast<std::size_t>(key)); }
    const T& operator[](Enum key) const { return Base::operator[](static_cast<std::size_t>(key)); }
};

} // namespace morpheme
