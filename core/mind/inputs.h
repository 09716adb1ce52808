#pragma once

#include "core/letters/genes.h"
#include "core/mind/states.h"

namespace morpheme {

// What a mind can know. docs/minds.md says what each input measures.

enum class Need : std::uint8_t { Injury, Hunger, Thirst, Tiredness, Sex };

struct NeedRow {
    Need key{};
    std::string_view name;
    std::string_view label;
    Wordings wordings{};
};

inline constexpr auto needTable = tableOf<NeedRow>({
    {.key = Need::Injury,
     .name = "injury",
     .label = "Injury",
     .wordings = {{{"high", "it is %1 %2 hurt"}}}},
    {.key = Need::Hunger,
     .name = "hunger",
     .label = "Hunger",
     .wordings = {{{"high", "it is %1 %2 hungry"}, {"desperate", "it is %1 starving"}}}},
    {.key = Need::Thirst,
     .name = "thirst",
     .label = "Thirst",
     .wordings = {{{"high", "it is %1 %2 thirsty"}}}},
    {.key = Need::Tiredness,
     .name = "tiredness",
     .label = "Tiredness",
     .wordings = {{{"high", "it is %1 %2 tired"}}}},
    {.key = Need::Sex, .name = "sex", .label = "Sex"},
});

inline constexpr auto needNames = needTable.column(&NeedRow::name);
constexpr Names namesOf(Need /*any*/) {
    return needNames;
}

constexpr bool isReleased(Need need) {
    return need <= Need::Sex;
}

/// What it can tell of its surroundings and its condition. core/ecology/behaviour/senses.cpp
/// measures each.
enum class Sense : std::uint8_t {
    Light,
    Paper,
    Meat,
    Coffee,
    Prey,
    Mate,
    Threat,
    Intruder,
    Depth,
    Drowning,
    Shadow,
    Attacked,
    Odds,
    Kin,
    Pregnancy,
    Fertility,
    Territory,
    Company,
    Young,
    Age,
    Cover,
    Hidden,
    Alarm,
    Sickness
};

struct SenseRow {
    Sense key{};
    std::string_view name;
    std::string_view thing; ///< for a sense of how near something is, which needs no other wording
    Wordings wordings{};
};

inline constexpr auto senseTable = tableOf<SenseRow>({
    {.key = Sense::Light,
     .name = "light",
     .wordings = {{{"low", "it is %1 %2 dark"}, {"high", "it is %1 %2 light"}}}},
    {.key = Sense::Paper, .name = "paper", .thing = "paper"},
    {.key = Sense::Meat, .name = "meat", .thing = "meat"},
    {.key = Sense::Coffee, .name = "coffee", .thing = "coffee"},
    {.key = Sense::Prey, .name = "prey", .thing = "prey"},
    {.key = Sense::Mate, .name = "mate", .thing = "a mate"},
    {.key = Sense::Threat, .name = "threat", .thing = "an enemy"},
    {.key = Sense::Intruder, .name = "intruder", .thing = "an intruder"},
    {.key = Sense::Depth,
     .name = "depth",
     .wordings = {{{"shallow", "the coffee is %1 %2 shallow"},
                   {"deep", "the coffee is %1 %2 deep"}}}},
    {.key = Sense::Drowning, .name = "drowning", .wordings = {{{"high", "it is %1 drowning"}}}},
    {.key = Sense::Shadow,
     .name = "shadow",
     .wordings = {{{"high", "it is %1 under a falling sheet"}}}},
    {.key = Sense::Attacked, .name = "attacked", .wordings = {{{"high", "it is %1 under attack"}}}},
    {.key = Sense::Odds,
     .name = "odds",
     .wordings = {{{"poor", "its odds in a fight are %1 %2 poor"},
                   {"good", "its odds in a fight are %1 %2 good"},
                   {"sure", "it is %1 sure to win"}}}},
    {.key = Sense::Kin,
     .name = "kin",
     .wordings = {{{"high", "its prey is %1 of its own species"}}}},
    {.key = Sense::Pregnancy, .name = "pregnancy", .wordings = {{{"high", "it is %1 pregnant"}}}},
    {.key = Sense::Fertility,
     .name = "fertility",
     .wordings = {{{"high", "it is %1 ready to mate"}}}},
    {.key = Sense::Territory,
     .name = "territory",
     .wordings = {{{"foreign", "it is %1 on foreign ground"},
                   {"own", "it is %1 on its own ground"}}}},
    {.key = Sense::Company,
     .name = "company",
     .wordings = {{{"low", "it is %1 alone"},
                   {"some", "it is %1 in company"},
                   {"high", "it is %1 in a crowd of its kind"}}}},
    {.key = Sense::Young, .name = "young", .thing = "a child of its own"},
    {.key = Sense::Age,
     .name = "age",
     .wordings = {{{"young", "it is %1 a child"}, {"old", "it is %1 %2 old"}}}},
    {.key = Sense::Cover, .name = "cover", .thing = "cover"},
    {.key = Sense::Hidden, .name = "hidden", .wordings = {{{"high", "it is %1 hidden"}}}},
    {.key = Sense::Alarm, .name = "alarm", .wordings = {{{"high", "a warning can %1 be heard"}}}},
    {.key = Sense::Sickness, .name = "sickness", .wordings = {{{"high", "it is %1 sick"}}}},
});

inline constexpr auto senseNames = senseTable.column(&SenseRow::name);
constexpr Names namesOf(Sense /*any*/) {
    return senseNames;
}

constexpr bool isReleased(Sense sense) {
    return sense <= Sense::Territory;
}

/// Each runs from 0 to 1. That of a state says how far the creature is already in it.
using Input = AnyOf<Need, Gene, Sense, State>;

inline constexpr auto inputNames =
    Input::joined(needNames, geneNames, senseNames, stateTable.column(&StateRow::input));
constexpr Names namesOf(Input /*any*/) {
    return inputNames;
}

using Inputs = EnumArray<Input, float>;

} // namespace morpheme
