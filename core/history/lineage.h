#pragma once

#include "core/ecology/world/world.h"

namespace morpheme {

/// A word that has lived on the desk, with the first creature that was seen to bear it.
struct WordRecord {
    Word word;
    Word parent; ///< the likelier of its parents' words; empty for a founder or newcomer
    Tick began = 0;
    Tick seen = 0; ///< last
    int peak = 0;
    int generation = 0;
    SpeciesId species = 0;
    std::shared_ptr<const Specimen> specimen;

    static void fields(auto& s, auto& field) {
        field("word", s.word);
        field("parent", s.parent);
        field("began", s.began);
        field("seen", s.seen);
        field("peak", s.peak);
        field("generation", s.generation);
        field("species", s.species);
        field("specimen", s.specimen);
    }
};

/// In order of first appearance, so a parent comes before its children.
using Lineage = std::vector<WordRecord>;

inline constexpr std::size_t mostAncestors = 1000;

/// Adds the words that are new. Past the limit, the rarest dead ends are forgotten.
void observe(Lineage& lineage, const World& world);

/// Whether the records lead back from a word to another.
bool comesFrom(const Word& word, const Word& ancestor, const Lineage& lineage);

/// Forgets what came after a moment.
void cutOff(Lineage& lineage, Tick tick);

} // namespace morpheme
