#include "core/ecology/territory.h"

namespace morpheme {

void Territories::update(std::span<const Creature> creatures, float seconds) {
    constexpr float memorySeconds = 60;
    if (cells_.empty()) {
        return;
    }
    for (Cell& cell : cells_) {
        for (Stake& stake : cell) {
            stake.influence =
                stake.influence < 1e-3F ? 0 : stake.influence * (1 - seconds / memorySeconds);
        }
    }
    for (const Creature& creature : creatures) {
        grid_.forEachIn(Box::around(creature.position(), grid_.cell / 2), [&](int index) {
            Cell& cell = cells_[index];
            auto* stake = std::ranges::find(cell, creature.species, &Stake::species);
            if (stake == cell.end()) {
                stake = std::ranges::min_element(cell, {}, &Stake::influence);
                *stake = {creature.species, 0};
            }
            stake->influence += seconds;
        });
    }
}

float Territories::claim(SpeciesId species, Vec2 point) const {
    constexpr float doubt = 15; // creature-seconds; a passer-by makes no claim
    if (cells_.empty()) {
        return 0.5F;
    }
    float own = 0;
    float rival = 0;
    for (const Stake& stake : cells_[grid_.at(point)]) {
        float& side = stake.species == species ? own : rival;
        side = std::max(side, stake.influence);
    }
    return (own + doubt / 2) / (own + rival + doubt);
}

SpeciesId Territories::owner(int cell) const {
    if (cells_.empty()) {
        return 0;
    }
    const SpeciesId strongest = std::ranges::max(cells_[cell], {}, &Stake::influence).species;
    return claim(strongest, grid_.centre(cell)) > 0.6F ? strongest : 0;
}

} // namespace morpheme
