#pragma once

#include "core/ecology/creature/creature.h"

#include <span>

namespace morpheme {

/// An influence map: a fading count of each species on a coarse grid.
class Territories {
public:
    struct Influence {
        SpeciesId species = 0;
        float influence = 0;

        static void fields(auto& s, auto& field) {
            field("species", s.species);
            field("influence", s.influence);
        }
    };
    using Cell = std::array<Influence, 4>; ///< a fifth species displaces the weakest

    static constexpr float unclaimed = 0.5F;

    /// Empty, and all ground is nobody's, unless `enabled`.
    Territories(Vec2 desk, bool enabled)
        : grid_(desk, cellSize), cells_(enabled ? grid_.count() : 0) {}

    void update(std::span<const Creature> creatures, float seconds);

    /// 1 on a species' own ground, 0 on another's and `unclaimed` on nobody's.
    float claim(SpeciesId species, Vec2 point) const;

    /// The species with a firm hold on a cell, or 0.
    SpeciesId owner(int cell) const;

    const GridGeometry& grid() const { return grid_; }
    const std::vector<Cell>& cells() const { return cells_; }
    /// Throws an InputError if they do not fit the desk.
    void restore(std::vector<Cell> cells);

private:
    static constexpr float cellSize = 20; ///< units; about one body across

    GridGeometry grid_;
    std::vector<Cell> cells_;
};

} // namespace morpheme
