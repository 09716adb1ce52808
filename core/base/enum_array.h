#pragma once

#include "core/base/text.h"

#include <array>

namespace morpheme {

/// An enum that has a `namesOf` lists its enumerators there, in order.
template <typename Enum>
std::string_view nameOf(Enum value) {
    return namesOf(value)[static_cast<std::size_t>(value)];
}

/// One value for each enumerator.
template <typename Enum, typename T>
struct EnumArray : std::array<T, namesOf(Enum{}).size()> {
    using Base = std::array<T, namesOf(Enum{}).size()>;
    using Base::operator[];

    T& operator[](Enum key) { return Base::operator[](static_cast<std::size_t>(key)); }
    const T& operator[](Enum key) const { return Base::operator[](static_cast<std::size_t>(key)); }
};

} // namespace morpheme
