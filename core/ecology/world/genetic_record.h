#pragma once

#include "core/ecology/creature/creature.h"
#include "core/genetics/kinship.h"
#include "core/genetics/price_equation.h"

namespace morpheme {

/// Once more than this are alive, kinship is estimated for the rest of the run.
inline constexpr std::size_t mostWithExactKinship = 1000;

inline constexpr std::size_t mostReleasedWords = 64;

/// Where a species began, for its effective size.
struct SpeciesStart {
    SpeciesId species = 0;
    double kinship = 0;
    double generation = 0; ///< along the mean line
    bool closed = true;    ///< no genes have come in from outside since

    static void fields(auto& s, auto& field) {
        field("species", s.species);
        field("kinship", s.kinship);
        field("generation", s.generation);
        field("closed", s.closed);
    }
};

/// What a world keeps of its past for the statistics of the living. Nothing that happens on the
/// desk depends on it.
struct GeneticRecord {
    /// Those who were on the desk by then count as founders. Older saves have none.
    std::optional<Tick> since;
    Tick lociSince = 0; ///< when an edit last changed what genotypes mean
    Tick regionsSince = 0;
    /// Of the living, the fathers of litters, and `away`. Nothing once it is estimated.
    std::optional<KinshipMatrix> kinship;
    std::vector<CreatureId> away; ///< whom the user has removed, and may put back
    double firstKinship = 0;      ///< 0 until there is a creature
    double firstGeneration = 0;
    PriceLedger price;
    /// Those that were typed, thawed or released by an event, as they read. Each has the bit of its
    /// index in the ancestry of its descendants.
    std::vector<std::string> releasedWords;
    /// Of the living species. Older saves have none.
    std::optional<std::vector<SpeciesStart>> starts;
    /// With the traits as creatures have them in place of their loci's factors, for heritability.
    PriceLedger traits;
    CreatureId lastExact = 0; ///< once kinship is estimated, the last whose inbreeding was not

    static void fields(auto& s, auto& field) {
        field("since", s.since);
        field("loci_since", s.lociSince);
        field("regions_since", s.regionsSince);
        field("kinship", s.kinship);
        field("away", s.away);
        field("first_kinship", s.firstKinship);
        field("first_generation", s.firstGeneration);
        field("price", s.price);
        field("released_words", s.releasedWords);
        field("starts", s.starts);
        field("traits", s.traits);
        field("last_exact", s.lastExact);
    }
};

} // namespace morpheme
