#pragma once

#include "core/ecology/behaviour/spatial_index.h"

namespace morpheme {

inline constexpr float longestReach = 6; ///< units from the middle of a letter to a carcass

/// A creature in its turn to change the desk and others, and what it can do them with.
struct Actor {
    struct Touch {
        Creature* other;
        int ownLetter; ///< the two that are nearest
        int letter;
        Vec2 from; ///< their middles
        Vec2 to;
        bool isClose; ///< enough to stand, since a jostle will not part them
    };

    /// Tries each letter as a mouth, and the middle of the body, which a ring's letters do not
    /// reach.
    template <typename Attempt>
    bool withAnyMouth(Attempt attempt) const {
        return std::ranges::any_of(neighbours.letters(index), attempt) ||
               attempt(neighbours[index].position);
    }

    /// Meat from a carcass, or else paper. Returns how much fitted in its stomach.
    float eat(float amount, const Carcass* carcass = nullptr) const;
    /// Moves its goal to where its target now is. Returns the target's index, or -1 if it has none.
    int followTarget() const;
    /// The same, but nothing until they touch.
    std::optional<Touch> touchTarget() const;
    /// With a share of its full force, if they touch and it has drawn back from its last blow.
    /// Returns whether it is close enough to stand.
    bool strikeTarget(float force) const;

    Creature& creature;
    std::size_t index;
    World& world;
    const SpatialIndex& neighbours;
};

/// Whether it gets a turn in this pulse. Most do not, which spares the one thread that gives them.
bool getsTurn(const Creature& creature, const Terrain& terrain);

/// In order of birth, each that has a turn does what its state has it do. Its feet may kick up
/// sugar too.
void takeTurns(World& world, const SpatialIndex& neighbours);

} // namespace morpheme
