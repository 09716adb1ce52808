#pragma once

#include "core/base/error.h"
#include "core/base/fields.h"
#include "core/base/hash.h"

#include <bit>
#include <cmath>
#include <cstdint>
#include <string_view>
#include <type_traits>

// Values as bytes: little-endian numbers in the order of their field lists, with no tags. A save
// carries the tags once, in a schema (schema.h).
namespace morpheme {

static_assert(std::endian::native == std::endian::little);

class Packer {
public:
    enum class Purpose : std::uint8_t { Store, Hash };

    explicit Packer(Purpose purpose = Purpose::Store) : purpose_(purpose) {}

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
            if (value) {
                put(*value);
            } else {
                put(typename T::element_type{});
            }
        } else if constexpr (isA<T, std::variant>) {
            put(static_cast<std::uint8_t>(value.index()));
            std::visit(*this, value);
        } else if constexpr (HasFields<T>) {
            const auto field = [&](std::string_view /*tag*/, const auto& member) { put(member); };
            T::fields(value, field);
        } else {
            putElements(value);
        }
    }

    template <typename T>
    void putElements(const T& list) {
        if (Resizable<T> && !(isA<T, ImpliedList> && purpose_ == Purpose::Hash)) {
            put(static_cast<std::uint32_t>(list.size()));
        }
        if constexpr (std::is_same_v<T, std::string>) {
            bytes_ += list;
        } else {
            for (const auto& element : list) {
                put(element);
            }
        }
    }

    Purpose purpose_;
    std::string bytes_;
};

template <typename... Values>
std::string pack(const Values&... values) {
    Packer packer;
    packer(values...);
    return packer.take();
}

template <typename T>
std::uint64_t hashOfFields(const T& value) {
    Packer packer(Packer::Purpose::Hash);
    packer(value);
    return hashOf(packer.take());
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
    explicit Unpacker(std::string_view bytes) : rest_(bytes) {}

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
            // A double may be a sum of squares over a whole run.
            requireSound(std::abs(value) < (std::is_same_v<T, float> ? 1e12 : 1e30),
                         "a number out of range");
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
        } else if constexpr (HasFields<T>) {
            const auto field = [&](std::string_view /*tag*/, auto& member) { get(member); };
            T::fields(value, field);
        } else if constexpr (Resizable<T>) {
            getList(value);
        } else {
            for (auto& element : value) {
                get(element);
            }
        }
    }

    std::string_view rest_;
};

/// Throws an InputError unless the bytes are exactly one T.
template <typename T>
T unpack(std::string_view bytes) {
    Unpacker unpacker(bytes);
    T value = unpacker.next<T>();
    unpacker.finish();
    return value;
}

} // namespace morpheme
