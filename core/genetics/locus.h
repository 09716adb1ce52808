#pragma once

#include "core/base/parameters.h"
#include "core/genetics/trait.h"

namespace morpheme {

inline constexpr std::size_t mostLoci = 200;
inline constexpr std::size_t mostAlleles = 32;
inline constexpr int mostMarkers = 20'000;
inline constexpr Range chromosomeRange{1, 1000};
inline constexpr Range centimorganRange{0, 1000};

/// An index into a locus's alleles.
using AlleleId = std::uint8_t;
using AllelePair = std::array<AlleleId, 2>;

/// The further allele of those who lack a locus that a sample has brought. It neither mutates nor
/// arises by mutation, and does not count toward the limit.
inline constexpr std::string_view absentAllele = "(none)";

struct Allele {
    std::string name;
    float frequency = 0; ///< among founders

    friend bool operator==(const Allele&, const Allele&) = default;
};

struct GenotypeEffect {
    AllelePair alleles{}; ///< the lower first
    TraitFactors factors = TraitFactors::filledWith(1);

    friend bool operator==(const GenotypeEffect&, const GenotypeEffect&) = default;
};

struct Locus {
    std::string name;
    std::vector<Allele> alleles;
    int chromosome = 0; ///< 0 for a locus that is linked to no other
    float at = 0;       ///< centimorgans
    float mutation = 0; ///< the chance in each gamete
    std::vector<GenotypeEffect> effects;

    friend bool operator==(const Locus&, const Locus&) = default;

    /// Letter case counts: A is not a.
    std::optional<AlleleId> alleleNamed(std::string_view wanted) const;
    /// How many it has beside `absentAllele`.
    std::size_t realAlleles() const { return alleles.size() - (alleleNamed(absentAllele) ? 1 : 0); }
    /// Such as "A/a".
    std::string genotypeName(AllelePair pair, char between = '/') const;
    /// Reads such a name. Throws an InputError that lists the alleles.
    AllelePair parseGenotype(std::string_view text) const;
};

/// Every pair of its alleles, the lower first.
std::vector<AllelePair> genotypesAt(const Locus& locus);

/// The locus as a desk gains it from a sample: founders have `absentAllele`. Beside another allele
/// that acts as the locus's one plain allele does, so that what was dominant stays so.
Locus lackedByFounders(Locus locus);
/// Whether an allele kills in two copies, and the locus does nothing else.
bool isRecessiveLethal(const Locus& locus, AlleleId allele);

bool affectsInk(const Locus& locus);

/// In any letter case.
std::optional<int> findLocus(std::span<const Locus> loci, std::string_view name);

/// Throws an InputError for a name that would not stand whole in a VCF or a table.
void checkPlainName(std::string_view name);

/// The same, and for one that a marker has.
void checkLocusName(std::string_view name);

} // namespace morpheme
