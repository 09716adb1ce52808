#pragma once

#include "core/ecology/life_settings.h"
#include "core/letters/alphabet_file.h"
#include "core/mind/rules_file.h"
#include "core/terrain/furniture.h"
#include "core/terrain/terrain_settings.h"

#include <memory>

namespace morpheme {

/// Some creatures of one word, half of them female.
struct Founders {
    Word word;
    int count = 1;
    std::optional<Vec2> at; ///< anywhere on the desk if empty

    friend bool operator==(const Founders&, const Founders&) = default;
};

/// All that decides a run, apart from the user's commands.
struct Scenario {
    std::string name = "Untitled desk";
    std::string watch; ///< what to watch for
    std::uint64_t seed = 1;
    TerrainSettings terrain;
    LifeSettings life;
    std::optional<std::vector<Piece>> furniture; ///< scattered if empty
    std::vector<Founders> founders;
    Alphabet alphabet = builtInAlphabet();
    RuleBook rules = builtInRules();
};

using ScenarioPtr = std::shared_ptr<const Scenario>;

Parameters parametersOf(Scenario& scenario);

/// Throws an InputError where settings that are each in range do not fit together.
void checkScenario(const Scenario& scenario);

std::vector<Piece> furnitureOf(const Scenario& scenario);

} // namespace morpheme
