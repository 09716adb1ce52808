#pragma once

#include "core/base/archive.h"

namespace morpheme {

/// Says how a value was packed: its types, and the tag of each field, enumerator and alternative.
///
/// A save holds its schema once, as Avro files do. With a tag before each value, as in plain CBOR,
/// every checkpoint would be larger and slower to make.
struct Schema {
    enum class Kind : std::uint8_t {
        Bool,
        U8,
        U16,
        U32,
        U64,
        I8,
        I16,
        I32,
        I64,
        F32,
        F64,
        Text,     ///< a 32-bit length, then bytes
        Enum,     ///< a byte that indexes the tags
        Optional, ///< a bool, then the part if it is true
        List,     ///< a 32-bit length, then the part so many times
        Array,    ///< the part `count` times
        Record,   ///< each part in turn
        Variant   ///< a byte that indexes the parts, then that part
    };
    using Fields = std::vector<std::pair<std::string, Schema>>;

    /// For a number or a text.
    explicit Schema(Kind plain) : kind(plain) {}
    static Schema enumOf(std::vector<std::string> tags);
    static Schema optionalOf(Schema part);
    static Schema listOf(Schema part);
    static Schema arrayOf(Schema part, std::size_t count);
    static Schema recordOf(Fields fields);
    static Schema variantOf(Fields alternatives);

    bool isNumber() const { return kind <= Kind::F64; }
    /// Whether the two pack alike.
    bool operator==(const Schema& other) const;

    Kind kind;
    std::vector<std::string> tags;
    std::vector<Schema> parts;
    std::size_t count = 0;

    // These are known only for this program's own types, and are not saved.
    std::string defaultBytes;
    std::vector<std::string> retiredTags; ///< of fields that a record no longer has or needs
};

inline constexpr std::array<std::string_view, 18> schemaKindNames{
    "bool", "u8",  "u16",  "u32",  "u64",      "i8",   "i16",   "i32",    "i64",
    "f32",  "f64", "text", "enum", "optional", "list", "array", "record", "variant"};

constexpr Names namesOf(Schema::Kind /*any*/) {
    return schemaKindNames;
}

/// The schema of a type. Its defaults are the values in `usual`.
template <typename T>
Schema schemaOf(const T& usual = T{});

template <typename T>
constexpr Schema::Kind numberKindOf() {
    using enum Schema::Kind;
    if constexpr (std::is_same_v<T, bool>) {
        return Bool;
    } else if constexpr (std::is_floating_point_v<T>) {
        return sizeof(T) == 4 ? F32 : F64;
    } else {
        constexpr auto kinds =
            std::is_signed_v<T> ? std::array{I8, I16, I32, I64} : std::array{U8, U16, U32, U64};
        return kinds[std::countr_zero(sizeof(T))];
    }
}

template <typename... Alternatives>
Schema variantSchemaOf(const std::variant<Alternatives...>& /*usual*/) {
    return Schema::variantOf({{std::string(Alternatives::tag), schemaOf<Alternatives>()}...});
}

template <typename T>
Schema recordSchemaOf(const T& usual) {
    Schema::Fields fields;
    const auto field = [&](std::string_view tag, const auto& member) {
        fields.emplace_back(tag, schemaOf(member));
    };
    T::fields(usual, field);
    Schema record = Schema::recordOf(std::move(fields));
    if constexpr (requires { T::retiredTags; }) {
        record.retiredTags.assign(T::retiredTags.begin(), T::retiredTags.end());
    }
    return record;
}

template <typename T>
Schema schemaOf(const T& usual) {
    Schema schema(Schema::Kind::Text);
    if constexpr (std::is_arithmetic_v<T>) {
        schema.kind = numberKindOf<T>();
    } else if constexpr (std::is_enum_v<T>) {
        schema = Schema::enumOf({namesOf(usual).begin(), namesOf(usual).end()});
    } else if constexpr (isA<T, std::optional>) {
        schema = Schema::optionalOf(schemaOf<typename T::value_type>());
    } else if constexpr (isA<T, std::shared_ptr>) {
        schema = schemaOf<std::remove_const_t<typename T::element_type>>();
    } else if constexpr (isA<T, std::variant>) {
        schema = variantSchemaOf(usual);
    } else if constexpr (HasFields<T>) {
        schema = recordSchemaOf(usual);
    } else if constexpr (!Resizable<T>) {
        schema = Schema::arrayOf(schemaOf(usual.front()), usual.size());
    } else if constexpr (!std::is_same_v<T, std::string>) {
        schema = Schema::listOf(schemaOf<typename T::value_type>());
    }
    schema.defaultBytes = pack(usual);
    return schema;
}

} // namespace morpheme
