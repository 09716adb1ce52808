#pragma once

#include "core/base/enum_table.h"
#include "core/base/parameters.h"

namespace morpheme {

/// What a genotype can multiply.
enum class Trait : std::uint8_t {
    Speed,
    Sight,
    Hunger,
    Thirst,
    Lifespan,
    Toughness,
    Litter,
    Visibility,
    Ink
};

struct TraitRow {
    Trait key{};
    std::string_view name;
    std::string_view label;
    bool isDivisor = false; ///< something is divided by it, so its factor cannot be 0
};

inline constexpr auto traitTable = tableOf<TraitRow>({
    {.key = Trait::Speed, .name = "speed", .label = "Speed"},
    {.key = Trait::Sight, .name = "sight", .label = "Sight", .isDivisor = true},
    {.key = Trait::Hunger, .name = "hunger", .label = "Hunger"},
    {.key = Trait::Thirst, .name = "thirst", .label = "Thirst"},
    {.key = Trait::Lifespan, .name = "lifespan", .label = "Life span"},
    {.key = Trait::Toughness, .name = "toughness", .label = "Toughness", .isDivisor = true},
    {.key = Trait::Litter, .name = "litter", .label = "Litter size"},
    {.key = Trait::Visibility, .name = "visibility", .label = "Visibility"},
    {.key = Trait::Ink, .name = "ink", .label = "Darkness of ink", .isDivisor = true},
});

inline constexpr auto traitNames = traitTable.column(&TraitRow::name);
constexpr Names namesOf(Trait /*any*/) {
    return traitNames;
}

using TraitFactors = EnumArray<Trait, float>;

inline constexpr int largestFactor = 10;

/// Of one genotype's factor, and of the product over all loci.
constexpr Range factorRangeOf(Trait trait) {
    return {traitTable[trait].isDivisor ? 0.01 : 0, largestFactor};
}

} // namespace morpheme
