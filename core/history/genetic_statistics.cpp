#include "core/history/genetic_statistics.h"

#include "core/ecology/world/effective_size.h"
#include "core/ecology/world/record_keeping.h"

namespace morpheme {
namespace {

/// In the order that saves store them, in which any later gene comes last.
constexpr auto charactersInSeries = [] {
    std::array<Character, every<Gene>.size() + 1> all;
    auto* next = std::ranges::copy_if(every<Gene>, all.data(), [](Gene gene) {
                     return isReleased(gene);
                 }).out;
    *next++ = FirstLocus::Allele;
    std::ranges::copy_if(every<Gene>, next, [](Gene gene) { return !isReleased(gene); });
    return all;
}();

/// Those in each region, and last those in none.
using GenotypesByRegion = std::vector<std::vector<const Genotype*>>;

GenotypesByRegion genotypesByRegion(const World& world, Members members) {
    const std::vector<Region>& regions = world.scenario->regions;
    GenotypesByRegion groups(regions.size() + 1);
    for (const Creature* creature : members) {
        groups[regionAt(regions, creature->position())].push_back(creature->genotype.get());
    }
    return groups;
}

void addMarkers(GeneticStatistics& statistics, const GenotypesByRegion& groups,
                const GeneticMap& map, DriftBand band) {
    MarkerCounts all(groups.back(), map);
    std::vector<MarkerCounts> regions;
    for (const auto& group : std::span(groups).first(groups.size() - 1)) {
        all += regions.emplace_back(group, map);
    }
    statistics.observedHeterozygosity = all.observedHeterozygosity();
    statistics.expectedHeterozygosity = all.expectedHeterozygosity();
    statistics.fst = fixationIndex(regions);
    statistics.markerBand = band;
    const auto inside =
        std::ranges::count_if(all.copies, [band](int copies) { return band.holds(copies); });
    statistics.markersInBand = static_cast<float>(inside) / static_cast<float>(map.markers);
}

LocusCounts countLocus(Genotypes all, const GenotypesByRegion& groups, const GeneticMap& map,
                       std::size_t locus) {
    LocusCounts counts{alleleCopies(all, map, locus)};
    for (const auto& group : std::span(groups).first(groups.size() - 1)) {
        counts.byRegion.push_back(alleleCopies(group, map, locus));
    }
    counts.heterozygotes = static_cast<int>(std::ranges::count_if(
        all, [&](const Genotype* one) { return one->at(locus)[0] != one->at(locus)[1]; }));
    counts.name = map.loci[locus].name;
    counts.shared.resize(locus < lociWithLinkage ? locus : 0);
    for (std::size_t other = 0; other < counts.shared.size(); ++other) {
        for (const Genotype* const genotype : all) {
            for (const Gamete& gamete : genotype->copies) {
                counts.shared[other] +=
                    (gamete.alleles[locus] | gamete.alleles[other]) == 0 ? 1 : 0;
            }
        }
    }
    return counts;
}

std::vector<WordCount> commonestWords(Members members) {
    constexpr std::size_t mostWords = 12;
    std::map<std::u32string_view, int> counts;
    for (const Creature* creature : members) {
        ++counts[creature->word()];
    }
    std::vector<std::pair<std::u32string_view, int>> ranked(counts.begin(), counts.end());
    std::ranges::stable_sort(ranked, std::greater(), [](const auto& one) { return one.second; });
    std::vector<WordCount> words(std::min(mostWords, ranked.size()));
    for (std::size_t i = 0; i < words.size(); ++i) {
        words[i] = {Word(ranked[i].first), ranked[i].second};
    }
    return words;
}

void addBands(std::vector<LocusCounts>& loci, std::span<const DriftBand> bands,
              const GeneticMap& map, int copies) {
    for (std::size_t i = 0; i < map.banded.size(); ++i) {
        const Locus& declared = map.loci[map.banded[i].locus];
        LocusCounts& locus = loci[map.banded[i].locus];
        // A band cannot tell the copies that never mutate from those that do.
        if (const auto absent = declared.alleleNamed(absentAllele);
            absent && locus.copies[*absent] > 0 && declared.mutation > 0) {
            continue;
        }
        locus.bands.push_back(bands[i]);
        if (locus.copies.size() == 2) {
            locus.bands.push_back({copies - bands[i].high, copies - bands[i].low});
        }
    }
}

void addPedigreeFigures(GeneticStatistics& statistics, const World& world, Members members) {
    const GeneticRecord& record = world.record;
    const auto inbreeding = sumOf<double>(members, &Creature::inbreeding);
    statistics.kinship = meanKinship(world, members);
    statistics.inbreeding = inbreeding / static_cast<double>(members.size());
    statistics.meanGeneration = meanGeneration(members);
    const SpeciesId species = members.front()->species;
    if (std::ranges::count(members, species, &Creature::species) == std::ssize(members) &&
        std::ranges::count(world.creatures, species, &Creature::species) == std::ssize(members)) {
        statistics.effectiveSize = effectiveSizeOf(world, species);
    }
    if (members.size() < world.creatures.size()) {
        return;
    }
    for (const Character character : charactersInSeries) {
        statistics.changes.push_back(
            {record.price.terms(character), heritabilityOf(world, character)});
    }
}

} // namespace

const CharacterChange* GeneticStatistics::changeOf(Character character) const {
    const std::size_t place =
        std::ranges::find(charactersInSeries, character) - charactersInSeries.begin();
    return place < changes.size() && (character != FirstLocus::Allele || !loci.empty())
               ? &changes[place]
               : nullptr;
}

std::optional<double> GeneticStatistics::fis() const {
    return observedHeterozygosity && expectedHeterozygosity > 0
               ? std::optional(1 - double{*observedHeterozygosity} / *expectedHeterozygosity)
               : std::nullopt;
}

const LocusCounts* GeneticStatistics::countsOf(const Locus& locus) const {
    const auto found = std::ranges::find(loci, locus.name, &LocusCounts::name);
    return found != loci.end() && found->copies.size() == locus.alleles.size() ? &*found : nullptr;
}

std::size_t GeneticStatistics::weight() const {
    constexpr std::size_t listOverhead = 12; // numbers that would fit in its place
    return sumOf<std::size_t>(loci, [&](const LocusCounts& locus) {
        return (locus.copies.size() + listOverhead) * (locus.byRegion.size() + 3);
    });
}

GeneticStatistics geneticStatisticsOf(const World& world) {
    return geneticStatisticsOf(world, pointersTo(world.creatures));
}

GeneticStatistics geneticStatisticsOf(const World& world, Members members) {
    const GeneticMap& map = *world.map;
    const std::vector<const Genotype*> all = genotypesOf(members);
    const GenotypesByRegion groups = genotypesByRegion(world, members);
    GeneticStatistics statistics{.estimated = !world.record.kinship};
    for (std::size_t locus = 0; locus < map.loci.size(); ++locus) {
        statistics.loci.push_back(countLocus(all, groups, map, locus));
    }
    if (all.empty()) {
        return statistics;
    }
    const std::vector<DriftBand> bands = driftBands(all, map);
    addBands(statistics.loci, bands, map, 2 * static_cast<int>(all.size()));
    addPedigreeFigures(statistics, world, members);
    statistics.words = commonestWords(members);
    if (map.markers > 0) {
        addMarkers(statistics, groups, map, bands.back());
    }
    if (!map.loci.empty()) {
        statistics.hardyWeinbergP = hardyWeinbergP(all, map, 0);
    }
    if (map.loci.size() > 1) {
        const LinkageDisequilibrium linkage = linkageBetween(all, 0, 1);
        statistics.linkageD = linkage.d;
        statistics.linkageR2 = linkage.r2;
    }
    return statistics;
}

std::vector<std::pair<std::string, double>> geneticColumnsOf(const GeneticStatistics& statistics,
                                                             int population) {
    std::vector<std::pair<std::string, double>> columns;
    const auto add = [&](const std::string& name, std::optional<double> value) {
        columns.emplace_back(name, value.value_or(NAN));
    };
    const double copies = population > 0 ? 2.0 * population : NAN;
    const auto addBand = [&](const std::string& name, const DriftBand* band) {
        add(name + "_band_low", band != nullptr ? band->low / copies : NAN);
        add(name + "_band_high", band != nullptr ? band->high / copies : NAN);
    };
    add("ho", statistics.observedHeterozygosity);
    add("he", statistics.expectedHeterozygosity);
    add("fis", statistics.fis());
    add("fst", statistics.fst);
    addBand("marker", statistics.markerBand ? &*statistics.markerBand : nullptr);
    add("markers_in_band", statistics.markersInBand);
    add("kinship", statistics.kinship);
    add("inbreeding", statistics.inbreeding);
    add("ne", statistics.effectiveSize);
    add("kinship_estimated", statistics.estimated ? 1 : 0);

    const LocusCounts none;
    const LocusCounts& first = statistics.loci.empty() ? none : statistics.loci.front();
    add("allele_frequency", first.copies.empty() ? NAN : first.copies.front() / copies);
    addBand("allele", first.bands.empty() ? nullptr : first.bands.data());
    add("heterozygotes", first.copies.empty() ? NAN : 2.0 * first.heterozygotes / copies);
    add("hardy_weinberg_p", statistics.hardyWeinbergP);
    add("linkage_d", statistics.linkageD);
    add("linkage_r2", statistics.linkageR2);

    for (const Character character : charactersInSeries) {
        const CharacterChange* const recorded = statistics.changeOf(character);
        const CharacterChange change =
            recorded != nullptr ? *recorded : CharacterChange{{NAN, NAN, NAN, NAN}};
        const std::string name(nameOf(character));
        const auto term = [&](std::string_view tag, double value) {
            add(("price_" + name + "_").append(tag), value);
        };
        PriceTerms::fields(change.price, term);
        add("heritability_" + name, change.heritability);
        if (character == FirstLocus::Allele) { // the end of the released columns
            add("mean_generation", statistics.meanGeneration);
        }
    }
    return columns;
}

} // namespace morpheme
