#pragma once

#include "core/ecology/commands.h"

#include <functional>

namespace morpheme {

/// Two threads, shared by all tests.
Execution testExecution();

/// A word of the built-in alphabet with both gaits; kept, since growing it takes a while.
const Specimen& specimenFor(const Word& word);

/// An endless day with no paper but what is listed, on which needs barely rise and nobody mates.
Scenario quietDesk(Vec2 size, std::vector<Piece> furniture = {});

Piece sized(Piece piece, Vec2 size);
Piece mugAt(Vec2 at, float angle, Vec2 spill, float depth = 1);

/// A small desk on which all things happen soon, with learning and territories on.
Scenario busyDesk(std::uint64_t seed);
/// The busy desk with markers, two regions, and three loci of which the first two are linked.
Scenario deskWithLoci(std::uint64_t seed);
World found(Scenario scenario);

/// A few creatures, put where a test wants them.
class SmallWorld {
public:
    explicit SmallWorld(Scenario scenario);

    /// An adult with no needs. Odd ids are female.
    CreatureId add(const Word& word, Vec2 at, float facingDegrees = 0);

    Creature& operator[](CreatureId id) { return world.creatures.at(world.indexOf(id)); }
    bool lives(CreatureId id) const { return world.find(id) != nullptr; }

    void run(float seconds);

    /// Looks after each pulse, and returns whether `done` came true in time.
    bool runUntil(float seconds, const std::function<bool()>& done);

    World world;
};

} // namespace morpheme
