#pragma once

#include "core/ecology/creature/creature.h"

#include <span>

namespace morpheme {

/// A group that breaks away counts as a species from this size; a lone mutant does not.
inline constexpr int smallestSpecies = 3;

struct Species {
    SpeciesId parent = 0; ///< that it split from; 0 for founders
    Word name;            ///< its commonest word
    Tick began = 0;
    std::optional<Tick> ended; ///< by dying out, or by merging into another
    int members = 0;           ///< at the last census
    int peak = 0;
    std::optional<int> release; ///< the index of the released word that founded it

    static void fields(auto& s, auto& field) {
        field("parent", s.parent);
        field("name", s.name);
        field("began", s.began);
        field("ended", s.ended);
        field("members", s.members);
        field("peak", s.peak);
        field("release", s.release);
    }
};

/// Every species there has been. Its id is its index plus 1.
using SpeciesList = std::vector<Species>;

/// Groups the living by chains of possible mates. A species' id stays with the group that holds
/// most of its members.
void takeCensus(SpeciesList& roll, std::span<Creature> creatures, float kinship, Tick tick);

inline constexpr int distinctSpeciesColours = 12;
/// The first of those, which colour-blind eyes tell apart too.
inline constexpr int safeSpeciesColours = 6;
inline constexpr int distinctReleaseColours = 8;

/// A number for each species' colour, which none that lived at the same time has. It never changes,
/// and is under `safeSpeciesColours` unless more than that many lived at once. One that a
/// released word founded has that word's own colour: its index plus 1, negated.
std::vector<int> colourNumbersOf(const SpeciesList& roll);

} // namespace morpheme
