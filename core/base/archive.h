#pragma once

#include "core/base/error.h"

#include <bit>
#include <cmath>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <variant>

// State as bytes, for hashes, checkpoints and saves alike, so that nothing can be hashed but not
// saved. A struct lists its members in `static auto fields(auto& s)`, and an enum has `namesOf`.
// Those lists are the saved world's format: see docs/architecture.md before changing one.
namespace morpheme {

static_assert(std::endian::native == std::endian::little);

/// Members that came with version 2 are listed in `added`; older bytes leave them at their
/// defaults.
inline constexpr int archiveVersion = 2;

template <typename T, template <typename...> typename Template>
inline constexpr bool isA = false;
template <template <typename...> typename Template, typename... Parts>
inline constexpr bool isA<Template<Parts...>, Template> = true;

template <typename T>
concept Resizable = requires(T list) { list.resize(0); };

class Packer {
public:
    template <typename... Values>
    void operator()(const Values&... values) {
        (put(values), ...);
    }

    std::string take() { return std::move(bytes_); }

private:
    template <typename T>
    void put(const T& value) {
        if constexpr (std::is_arithmetic_v<T> || std::is_enum_v<T>) {
            bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
        } else if constexpr (isA<T, std::optional>) {
            put(value.has_value());
            if (value) {
                put(*value);
            }
        } else if constexpr (isA<T, std::shared_ptr>) {
            put(*value);
        } else if constexpr (isA<T, std::variant>) {
            put(static_cast<std::uint8_t>(value.index()));
            std::visit(*this, value);
        } else if constexpr (requires { T::fields(value); }) {
            std::apply(*this, T::fields(value));
            if constexpr (requires { T::added(value); }) {
                std::apply(*this, T::added(value));
            }
        } else {
            if constexpr (Resizable<T>) {
                put(static_cast<std::uint32_t>(value.size()));
            }
            if constexpr (std::is_same_v<T, std::string>) {
                bytes_ += value;
            } else {
                for (const auto& element : value) {
                    put(element);
                }
            }
        }
    }

    std::string bytes_;
};

template <typename... Values>
std::string pack(const Values&... values) {
    Packer packer;
    packer(values...);
    return packer.take();
}

/// Refuses unpacked state that this program could not have written.
inline void requireSound(bool condition, std::string_view what) {
    if (!condition) {
        throw InputError(
            phrase("the stored state is damaged (%1); use another copy", std::string(what)));
    }
}

/// Trusts nothing: lengths are bounded by the bytes left, and numbers are finite and moderate.
class Unpacker {
public:
    explicit Unpacker(std::string_view bytes, int version = archiveVersion)
        : rest_(bytes), version_(version) {}

    template <typename... Values>
    void operator()(Values&... values) {
        (get(values), ...);
    }

    template <typename T>
    T next() {
        T value{};
        get(value);
        return value;
    }

    void finish() const { requireSound(rest_.empty(), "bytes left over"); }

private:
    template <typename T>
    void getNumber(T& value) {
        requireSound(rest_.size() >= sizeof value, "cut short");
        rest_.copy(reinterpret_cast<char*>(&value), sizeof value);
        rest_.remove_prefix(sizeof value);
        if constexpr (std::is_floating_point_v<T>) {
            requireSound(std::abs(value) < 1e12F, "a number out of range");
        } else if constexpr (std::is_signed_v<T> && sizeof value >= 4) {
            constexpr T most = T{1} << (sizeof value * 8 - 3); // leaves room to count on
            requireSound(value > -most && value < most, "a count out of range");
        }
    }

    std::uint8_t nextBelow(std::size_t count) {
        const auto index = next<std::uint8_t>();
        requireSound(index < count, "an unknown choice");
        return index;
    }

    template <typename... Parts>
    void getVariant(std::variant<Parts...>& value) {
        int index = nextBelow(sizeof...(Parts));
        ((index-- == 0 ? void(value = next<Parts>()) : void()), ...);
    }

    template <typename T>
    void getList(T& list) {
        const auto count = next<std::uint32_t>();
        requireSound(count <= rest_.size(), "cut short");
        if constexpr (std::is_same_v<T, std::string>) {
            list = rest_.substr(0, count);
            rest_.remove_prefix(count);
        } else {
            list.clear();
            for (std::uint32_t i = 0; i < count; ++i) {
                list.push_back(next<typename T::value_type>());
            }
        }
    }

    template <typename T>
    void getFields(T& value) {
        std::apply(*this, T::fields(value));
        if constexpr (requires { T::added(value); }) {
            if (version_ >= 2) {
                std::apply(*this, T::added(value));
            }
        }
    }

    template <typename T>
    void get(T& value) {
        if constexpr (std::is_same_v<T, bool>) {
            value = nextBelow(2) == 1;
        } else if constexpr (std::is_enum_v<T>) {
            static_assert(sizeof value == 1);
            value = static_cast<T>(nextBelow(namesOf(value).size()));
        } else if constexpr (std::is_arithmetic_v<T>) {
            getNumber(value);
        } else if constexpr (isA<T, std::optional>) {
            value = next<bool>() ? T(next<typename T::value_type>()) : T();
        } else if constexpr (isA<T, std::shared_ptr>) {
            using Pointee = std::remove_const_t<typename T::element_type>;
            value = std::make_shared<Pointee>(next<Pointee>());
        } else if constexpr (isA<T, std::variant>) {
            getVariant(value);
        } else if constexpr (requires { T::fields(value); }) {
            getFields(value);
        } else if constexpr (Resizable<T>) {
            getList(value);
        } else {
            for (auto& element : value) {
                get(element);
            }
        }
    }

    std::string_view rest_;
    int version_;
};

} // namespace morpheme
