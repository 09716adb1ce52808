#pragma once

#include "core/ecology/creature/creature.h"

namespace morpheme {

/// One creature's row in the pedigree. It is on the desk from the tick `born` until before `died`.
struct LifeRecord {
    CreatureId id = 0;
    CreatureId mother = 0; ///< 0 for a founder
    CreatureId father = 0;
    Tick born = 0;
    std::optional<Tick> died;
    std::optional<Death> cause; ///< nothing for one that the user took away
    bool female = false;
    SpeciesId species = 0;
    int generation = 0;
    float inbreeding = 0;
    Word word;
    Genes genes;
    Vec2 place;                      ///< where it died, or is now
    std::vector<AllelePair> alleles; ///< at each named locus, the mother's first
    std::uint64_t releases = 0;      ///< as in its ancestry
    CreatureId killer = 0;           ///< 0 unless it was killed, and in older saves

    std::optional<float> meanGeneration; ///< nothing in older saves

    /// Along its mean line of descent, as people are shown it.
    int shownGeneration() const {
        return meanGeneration ? static_cast<int>(std::lround(*meanGeneration)) : generation;
    }

    static void fields(auto& s, auto& field) {
        field("id", s.id);
        field("mother", s.mother);
        field("father", s.father);
        field("born", s.born);
        field("died", s.died);
        field("cause", s.cause);
        field("female", s.female);
        field("species", s.species);
        field("generation", s.generation);
        field("inbreeding", s.inbreeding);
        field("word", s.word);
        field("genes", s.genes);
        field("place", s.place);
        field("alleles", s.alleles);
        field("releases", s.releases);
        field("killer", s.killer);
        field("mean_generation", s.meanGeneration);
    }
};

} // namespace morpheme
