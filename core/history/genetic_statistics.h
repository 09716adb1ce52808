#pragma once

#include "core/ecology/world/world.h"
#include "core/genetics/allele_statistics.h"

namespace morpheme {

/// Linkage is recorded among so many of the first loci.
inline constexpr std::size_t lociWithLinkage = 12;

struct WordCount {
    Word word;
    int count = 0;

    static void fields(auto& s, auto& field) {
        field("word", s.word);
        field("count", s.count);
    }
};

/// One named locus among the living.
struct LocusCounts {
    std::vector<int> copies;                ///< of each allele
    std::vector<std::vector<int>> byRegion; ///< the same in each region
    int heterozygotes = 0;
    std::vector<DriftBand> bands; ///< of its first alleles, as far as they have one
    std::string name;             ///< empty in older saves
    /// For each locus before it, the gametes that have the first allele of both.
    std::vector<int> shared;

    static void fields(auto& s, auto& field) {
        field("copies", s.copies);
        field("by_region", s.byRegion);
        field("heterozygotes", s.heterozygotes);
        field("bands", s.bands);
        field("name", s.name);
        field("shared", s.shared);
    }
};

struct CharacterChange {
    PriceTerms price;
    std::optional<float> heritability;

    static void fields(auto& s, auto& field) {
        field("price", s.price);
        field("heritability", s.heritability);
    }
};

/// The population genetics of the living at one moment. What is undefined is empty.
struct GeneticStatistics {
    // Over the markers.
    std::optional<float> observedHeterozygosity;
    std::optional<float> expectedHeterozygosity;
    std::optional<float> fst;
    std::optional<DriftBand> markerBand;
    std::optional<float> markersInBand;

    // From the pedigree.
    std::optional<float> kinship;
    std::optional<float> inbreeding;
    std::optional<float> effectiveSize; ///< only of one whole species
    bool estimated = false;

    std::vector<LocusCounts> loci;
    std::optional<double> hardyWeinbergP; ///< of the first locus
    std::optional<float> linkageD;        ///< of the first two
    std::optional<float> linkageR2;
    std::vector<CharacterChange> changes; ///< read them with `changeOf`

    std::optional<float> meanGeneration; ///< along the mean line of descent
    std::vector<WordCount> words;        ///< the commonest, commonest first

    std::optional<double> fis() const;
    /// Null if it had no locus of that name with as many alleles.
    const LocusCounts* countsOf(const Locus& locus) const;
    /// Null unless it was recorded, as it is for the genes and the first allele on the whole desk.
    const CharacterChange* changeOf(Character character) const;
    /// How many numbers its loci take.
    std::size_t weight() const;

    static void fields(auto& s, auto& field) {
        field("ho", s.observedHeterozygosity);
        field("he", s.expectedHeterozygosity);
        field("fst", s.fst);
        field("marker_band", s.markerBand);
        field("markers_in_band", s.markersInBand);
        field("kinship", s.kinship);
        field("inbreeding", s.inbreeding);
        field("ne", s.effectiveSize);
        field("estimated", s.estimated);
        field("loci", s.loci);
        field("hardy_weinberg_p", s.hardyWeinbergP);
        field("linkage_d", s.linkageD);
        field("linkage_r2", s.linkageR2);
        field("changes", s.changes);
        field("mean_generation", s.meanGeneration);
        field("words", s.words);
    }
};

GeneticStatistics geneticStatisticsOf(const World& world);
/// The Price terms are left out, unless these are all of the living.
GeneticStatistics geneticStatisticsOf(const World& world, Members members);

/// Its numbers under their names in the time series, always in the same order. NaN is undefined.
std::vector<std::pair<std::string, double>> geneticColumnsOf(const GeneticStatistics& statistics,
                                                             int population);

} // namespace morpheme
