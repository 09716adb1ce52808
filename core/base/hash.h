#pragma once

#include "core/base/geometry.h"

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>

namespace morpheme {

/// Digests state bit for bit, to prove that two runs agree. Not for security.
class Hash {
public:
    /// Takes numbers, enums, Vec2s and ranges of those.
    template <typename... Values>
    Hash& add(const Values&... values) {
        (addOne(values), ...);
        return *this;
    }

    std::uint64_t value() const { return state_; }

private:
    template <typename T>
    void addOne(const T& item) {
        if constexpr (std::is_same_v<T, float>) {
            stir(std::bit_cast<std::uint32_t>(item));
        } else if constexpr (std::is_same_v<T, double>) {
            stir(std::bit_cast<std::uint64_t>(item));
        } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
            stir(static_cast<std::uint64_t>(item));
        } else if constexpr (std::is_same_v<T, Vec2>) {
            add(item.x, item.y);
        } else {
            stir(item.size());
            for (const auto& element : item) {
                addOne(element);
            }
        }
    }

    void stir(std::uint64_t word) {
        state_ = (state_ ^ word) * 0x9E3779B97F4A7C15ULL;
        state_ ^= state_ >> 29U;
    }

    std::uint64_t state_ = 0x6D6F727068656D65ULL;
};

inline std::uint64_t hashOf(std::string_view bytes) {
    Hash hash;
    hash.add(bytes.size());
    for (std::size_t at = 0; at < bytes.size(); at += 8) {
        std::uint64_t word = 0;
        bytes.copy(reinterpret_cast<char*>(&word), sizeof word, at);
        hash.add(word);
    }
    return hash.value();
}

/// Sixteen hexadecimal digits.
inline std::string hexText(std::uint64_t value) {
    std::string text(16, '0');
    for (auto digit = text.rbegin(); digit != text.rend(); ++digit, value >>= 4U) {
        *digit = "0123456789abcdef"[value & 15U];
    }
    return text;
}

} // namespace morpheme
