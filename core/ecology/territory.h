#pragma once

#include "core/ecology/creature.h"

#include <span>

namespace morpheme {

/// An influence map: a fading count of each species on a coarse grid.
class Territories {
public:
    /// Empty, and all ground is nobody's, unless `enabled`.
    Territories(Vec2 desk, bool enabled) : grid_(desk, 20), cells_(enabled ? grid_.count() : 0) {}

    void update(std::span<const Creature> creatures, float seconds);

    /// 1 on a species' own ground, 0 on another's and 0.5 on nobody's.
    float claim(SpeciesId species, Vec2 point) const;

    /// The species with a firm hold on a cell, or 0.
    SpeciesId owner(int cell) const;

    const Grid& grid() const { return grid_; }
    bool isSound() const { return cells_.empty() || std::ssize(cells_) == grid_.count(); }
    static auto fields(auto& s) { return std::tie(s.cells_); }

private:
    struct Stake {
        SpeciesId species = 0;
        float influence = 0;

        static auto fields(auto& s) { return std::tie(s.species, s.influence); }
    };
    using Cell = std::array<Stake, 4>; ///< a fifth species displaces the weakest

    Grid grid_;
    std::vector<Cell> cells_;
};

} // namespace morpheme
