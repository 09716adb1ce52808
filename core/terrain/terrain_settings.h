#pragma once

#include "core/base/geometry.h"
#include "core/base/parameters.h"

namespace morpheme {

inline constexpr float largestDesk = 6000;
inline constexpr int mostSheets = 20'000;
inline constexpr int mostSheetPieces = 100;
inline constexpr int mostPaperPieces = 180'000; ///< on the whole desk

/// parametersOf gives each one's unit and meaning.
struct TerrainSettings {
    Vec2 size{300, 170};

    std::optional<int> sheets;
    float sheetSize = 1;
    int sheetPieces = 4;
    float paperDelay = 45;
    float paperLifetime = 150;
    float scraps = 0;
    float barren = 0;

    float spillSize = 1;
    float smallestSpill = 0.85F;
    float refillSeconds = 40;

    float daySeconds = 150;
    float nightSeconds = 45;

    float woodDarkness = 0;

    float talus = 0.7F;
    float slump = 0.4F;
    bool slumpDiagonally = true;

    friend bool operator==(const TerrainSettings&, const TerrainSettings&) = default;
};

Parameters parametersOf(TerrainSettings& settings);

} // namespace morpheme
