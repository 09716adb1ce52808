#include "core/ecology/world/territory.h"

#include "core/base/archive.h"

namespace morpheme {

void Territories::update(std::span<const Creature> creatures, float seconds) {
    constexpr float memorySeconds = 60;
    constexpr float forgotten = 1e-3F; // creature-seconds; frees the slot, and avoids denormals
    if (cells_.empty()) {
        return;
    }
    for (Cell& cell : cells_) {
        for (Influence& stake : cell) {
            stake.influence =
                stake.influence < forgotten ? 0 : stake.influence * (1 - seconds / memorySeconds);
        }
    }
    for (const Creature& creature : creatures) {
        grid_.forEachIn(Box::around(creature.position(), grid_.cell / 2), [&](int index) {
            Cell& cell = cells_[index];
            auto* stake = std::ranges::find(cell, creature.species, &Influence::species);
            if (stake == cell.end()) {
                stake = std::ranges::min_element(cell, {}, &Influence::influence);
                *stake = {creature.species, 0};
            }
            stake->influence += seconds;
        });
    }
}

float Territories::claim(SpeciesId species, Vec2 point) const {
    constexpr float doubt = 15; // creature-seconds; a passer-by makes no claim
    if (cells_.empty()) {
        return unclaimed;
    }
    float own = 0;
    float rival = 0;
    for (const Influence& stake : cells_[grid_.at(point)]) {
        float& side = stake.species == species ? own : rival;
        side = std::max(side, stake.influence);
    }
    return (own + doubt / 2) / (own + rival + doubt);
}

void Territories::restore(std::vector<Cell> cells) {
    requireSound(cells.empty() || std::ssize(cells) == grid_.count(), "the territories");
    cells_ = std::move(cells);
}

SpeciesId Territories::owner(int cell) const {
    constexpr float firmHold = 0.6F; // clear of even, so that the map does not flicker
    if (cells_.empty()) {
        return 0;
    }
    const SpeciesId strongest = std::ranges::max(cells_[cell], {}, &Influence::influence).species;
    return claim(strongest, grid_.centre(cell)) > firmHold ? strongest : 0;
}

} // namespace morpheme
