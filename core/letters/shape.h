#pragma once

#include "core/base/enum_table.h"
#include "core/letters/glyph.h"
#include <functional>

namespace morpheme {

/// What a body's form is good for, and what it costs.
enum class Measure : std::uint8_t { Ink, Points, Armour, Work };

struct MeasureRow {
    Measure key{};
    std::string_view name;
    std::string_view label;
    std::uint32_t colour = 0; ///< in charts, as 0xRRGGBB
    bool isOfLetters = true;  ///< a letter has it by itself, with no gait
};

inline constexpr auto measureTable = tableOf<MeasureRow>({
    {.key = Measure::Ink, .name = "ink", .label = "Ink", .colour = 0xe69f00},
    {.key = Measure::Points, .name = "points", .label = "Points", .colour = 0xd55e00},
    {.key = Measure::Armour, .name = "armour", .label = "Armour", .colour = 0x0072b2},
    {.key = Measure::Work,
     .name = "work",
     .label = "Work",
     .colour = 0x009e73,
     .isOfLetters = false},
});
inline constexpr auto measureNames = measureTable.column(&MeasureRow::name);
constexpr Names namesOf(Measure /*any*/) {
    return measureNames;
}
constexpr bool isReleased(Measure /*any*/) {
    return false;
}

/// Each is for one letter, and is about 1 in the mean over the built-in alphabet.
using Shape = EnumArray<Measure, float>;

/// Has no work. The glyph has a spring.
Shape shapeOf(const Glyph& glyph);

/// All 0 for an empty list.
template <typename List, typename ShapeOf>
Shape meanShapeOf(const List& list, ShapeOf shapeOfItem) {
    EnumArray<Measure, double> sums{};
    for (const auto& item : list) {
        const Shape shape = std::invoke(shapeOfItem, item);
        for (const Measure measure : every<Measure>) {
            sums[measure] += shape[measure];
        }
    }
    const auto count = static_cast<double>(std::max<std::size_t>(1, list.size()));
    return Shape::from([&](Measure measure) { return sums[measure] / count; });
}

} // namespace morpheme
