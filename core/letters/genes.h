#pragma once

#include "core/base/enum_table.h"

namespace morpheme {

enum class Gene : std::uint8_t { Mass, Land, Carnivore, Attack };

struct GeneRow {
    Gene key{};
    std::string_view name;
    std::string_view label;
    std::uint32_t colour = 0; ///< in charts, as 0xRRGGBB
    /// The ends of the legend, when the desk is coloured by it. One that the usual ink shows has
    /// none.
    std::string_view low, high;
    Wordings wordings{};
    bool isInLetters = true; ///< so that a word has the mean of its letters'
};

inline constexpr auto geneTable = tableOf<GeneRow>({
    {.key = Gene::Mass,
     .name = "mass",
     .label = "Mass",
     .colour = 0x0072b2,
     .low = "Small",
     .high = "Large",
     .wordings = {{{"low", "it is %1 %2 small"}, {"high", "it is %1 %2 large"}}},
     .isInLetters = false},
    {.key = Gene::Land,
     .name = "land",
     .label = "Land",
     .colour = 0x009e73,
     .low = "Swimmer",
     .high = "Walker",
     .wordings = {{{"low", "it is %1 %2 suited to swimming"},
                   {"high", "it is %1 %2 suited to land"}}}},
    {.key = Gene::Carnivore,
     .name = "carnivore",
     .label = "Carnivore",
     .colour = 0xd55e00,
     .wordings = {{{"high", "it is %1 %2 carnivorous"}, {"pure", "it is %1 a pure carnivore"}}}},
    {.key = Gene::Attack,
     .name = "attack",
     .label = "Attack",
     .colour = 0xcc79a7,
     .low = "Enduring",
     .high = "Hard-hitting",
     .wordings = {{{"high", "it is %1 %2 fierce"}}}},
});

inline constexpr auto geneNames = geneTable.column(&GeneRow::name);
constexpr Names namesOf(Gene /*any*/) {
    return geneNames;
}

/// Tables have the columns of any later gene at their ends, so that the others keep their places.
constexpr bool isReleased(Gene gene) {
    return gene <= Gene::Attack;
}

/// Each from 0 to 1, and 0 unless it is set.
struct Genes : EnumArray<Gene, float> {
    Genes(const EnumArray& values = {}) : EnumArray(values) {}
};

} // namespace morpheme
