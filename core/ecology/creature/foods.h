#pragma once

#include "core/base/enum_table.h"

namespace morpheme {

enum class Food : std::uint8_t { Paper, Meat };

struct FoodRow {
    Food key{};
    std::string_view name;
    std::string_view mealLabel;
    // The setting of how long a meal takes.
    std::string_view mealKey;
    float mealSeconds = 0;
    std::string_view mealHelp;
};

inline constexpr auto foodTable = tableOf<FoodRow>({
    {.key = Food::Paper,
     .name = "paper",
     .mealLabel = "A meal of paper",
     .mealKey = "food.paper",
     .mealSeconds = 12.5F,
     .mealHelp = "A full meal of paper, for a pure herbivore"},
    {.key = Food::Meat,
     .name = "meat",
     .mealLabel = "A meal of meat",
     .mealKey = "food.meat",
     .mealSeconds = 8,
     .mealHelp = "A full meal of meat, for a pure carnivore"},
});

inline constexpr auto foodNames = foodTable.column(&FoodRow::name);
constexpr Names namesOf(Food /*any*/) {
    return foodNames;
}

} // namespace morpheme
