#include "core/terrain/terrain_settings.h"

namespace morpheme {

Parameters parametersOf(TerrainSettings& settings) {
    TerrainSettings& s = settings;
    return {
        number("desk.width", s.size.x, {40, largestDesk}, "units",
               "Width of the desk; a letter is 2 by 3"),
        number("desk.height", s.size.y, {40, largestDesk}, "units", "Height of the desk"),
        number("paper.sheets", s.sheets, {0, mostSheets}, "sheets",
               "Sheets that the fax machine keeps up; auto suits the area"),
        number("paper.size", s.sheetSize, {0.1, 2}, "times",
               "Length and width of a new sheet, against 24 by 32 units"),
        number("paper.pieces", s.sheetPieces, {1, mostSheetPieces}, "a sheet",
               "Each sheet comes in up to this many pieces, which land apart and spread the herds"),
        number("paper.delay", s.paperDelay, {0, 100'000}, "s",
               "Mean wait before a finished sheet is replaced"),
        number("paper.lifetime", s.paperLifetime, {10, 100'000}, "s",
               "What is left of a sheet blows away after this long"),
        number("paper.scraps", s.scraps, {0, 10}, "times",
               "Paper that comes besides in scraps of four bites, against that in the sheets; at "
               "most 20,000 scraps"),
        number("paper.barren", s.barren, {0, 0.9}, "share",
               "The part of the desk, at its right, that gets all the scraps and no sheets"),
        number("coffee.size", s.spillSize, {0, 10}, "times", "Reach and width of every spill"),
        number("coffee.smallest", s.smallestSpill, {0.2, 1}, "share",
               "A spill refills when it is drunk down to this much of its reach"),
        number("coffee.refill", s.refillSeconds, {1, 10'000}, "s",
               "Time from the smallest size back to full"),
        number("lamp.day", s.daySeconds, {1, 100'000}, "s", "How long the lamp stays on"),
        number("lamp.night", s.nightSeconds, {0, 100'000}, "s",
               "How long it stays off; 0 for endless day"),
        number("wood.darkness", s.woodDarkness, {0, 1}, "share",
               "Under one half the wood hides pale ink from hunters, and over it dark ink"),
        number("sugar.talus", s.talus, {0.05, 5}, "slope",
               "The steepest slope at which sugar lies still"),
        number("sugar.slump", s.slump, {0, 0.5}, "share",
               "How much of the excess slides at each step"),
        toggle("sugar.diagonals", s.slumpDiagonally, "Sugar slides to eight neighbours, not four"),
    };
}

} // namespace morpheme
