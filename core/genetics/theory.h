#pragma once

#include <array>
#include <span>
#include <vector>

// What the textbook expects, to set beside what a desk does. Nothing on a desk depends on it.
namespace morpheme {

/// Of the genotypes with none, one and two copies of an allele.
using Fitnesses = std::array<double, 3>;

/// An allele under selection, with a neutral one beside it, in an endless population that mates at
/// random.
struct TwoLocusModel {
    /// The shares of the gametes: with both alleles, the selected alone, the neutral alone,
    /// neither.
    std::array<double, 4> gametes{};
    Fitnesses fitnesses{1, 1, 1};
    double recombination = 0.5;
    double mutation = 0; ///< of the selected locus, either way

    double selected() const { return gametes[0] + gametes[1]; }
    double neutral() const { return gametes[0] + gametes[2]; }
    void advanceOneGeneration();
    /// Between whole generations it moves evenly.
    TwoLocusModel after(double generations) const;
};

/// By Haldane's formula.
double recombinationOver(double centimorgans);

/// Of a recessive lethal allele among the living, whose carriers all have one copy.
double lethalFrequencyAfter(double frequency, double generations);

/// The share of its heterozygosity that an ideal population keeps.
double heterozygosityKept(double size, double generations);

/// Two ideal populations of one size, in which a share `migration` of parents come from the other.
struct TwoIslandModel {
    double within = 0; ///< the kinship of two from the same population
    double between = 0;

    void advance(double size, double migration, double generations);
    double fst() const { return (within - between) / (1 - between); }
};

/// The lives of one time and place, by the copies of an allele that they had.
struct Cohort {
    std::array<double, 3> lives{};
    std::array<double, 3> children{};
};

/// Each genotype is set against the others of its own cohort, since good and bad times would
/// otherwise count for whichever was common then. The best has 1, and so has one that is missing.
Fitnesses fitnessesIn(std::span<const Cohort> cohorts);

} // namespace morpheme
