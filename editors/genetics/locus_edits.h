#pragma once

#include "core/ecology/scenario/scenario.h"

// The changes that forms make to loci and regions. Each keeps the founders' genotypes in step, and
// throws an InputError for what a file could not hold either.
namespace morpheme {

enum class GeneKind : std::uint8_t {
    Neutral,
    Dominant,
    Recessive,
    HeterozygoteAdvantage,
    Lethal,
    Camouflage
};

/// Under a name that no other has. The allele to watch is listed first.
void addLocus(Scenario& scenario, GeneKind kind);
void removeLocus(Scenario& scenario, std::size_t locus);
void renameLocus(Scenario& scenario, std::size_t locus, std::string_view name);

/// With a frequency of a tenth.
void addAllele(Scenario& scenario, std::size_t locus);
void removeAllele(Scenario& scenario, std::size_t locus, AlleleId allele);
void renameAllele(Scenario& scenario, std::size_t locus, AlleleId allele, std::string_view name);
/// The others share the rest as they did.
void setFrequency(Locus& locus, AlleleId allele, float frequency);

/// `genotype` has the lower allele first.
float factorOf(const Locus& locus, AllelePair genotype, Trait trait);
void setFactor(Locus& locus, AllelePair genotype, Trait trait, float factor);

/// For a form: its chromosome, its place on that and its mutation rate.
Parameters parametersOf(Locus& locus);

/// The first halves the desk into west and east; a later one lies in the middle, over the others.
void addRegion(Scenario& scenario);
void renameRegion(Scenario& scenario, std::size_t region, std::string_view name);
Parameters parametersOf(Region& region);

} // namespace morpheme
