#include "app/cli/genetics_report.h"

#include "app/cli/console.h"
#include "core/ecology/world/effective_size.h"
#include "core/ecology/world/record_keeping.h"
#include "core/history/time_series.h"

namespace morpheme {
namespace {

/// Null for what is undefined.
QJsonValue figureJson(std::optional<double> value) {
    return value && std::isfinite(*value) ? QJsonValue(*value) : QJsonValue();
}

QJsonValue shareJson(double part, std::size_t whole) {
    return whole > 0 ? QJsonValue(part / static_cast<double>(whole)) : QJsonValue();
}

QJsonObject bandJson(DriftBand band, std::size_t creatures) {
    return {{"low", shareJson(band.low, 2 * creatures)},
            {"high", shareJson(band.high, 2 * creatures)}};
}

QJsonObject locusJson(Genotypes living, const GeneticMap& map, std::size_t index,
                      const LocusCounts& counts) {
    const Locus& locus = map.loci[index];
    std::map<AllelePair, int> seen;
    for (const Genotype* const genotype : living) {
        const auto [low, high] = std::ranges::minmax(genotype->at(index));
        ++seen[{low, high}];
    }
    const auto size = static_cast<double>(living.size());
    const auto frequencyOf = [&](std::size_t allele) {
        return counts.copies[allele] / std::max(1.0, 2 * size);
    };
    QJsonObject frequencies;
    QJsonObject genotypes;
    QJsonObject expected;
    QJsonObject bands;
    double he = 1;
    for (std::size_t a = 0; a < locus.alleles.size(); ++a) {
        const QString allele = locus.alleles[a].name.c_str();
        frequencies[allele] = shareJson(counts.copies[a], 2 * living.size());
        he -= frequencyOf(a) * frequencyOf(a);
        if (a < counts.bands.size()) {
            bands[allele] = bandJson(counts.bands[a], living.size());
        }
        for (std::size_t b = a; b < locus.alleles.size(); ++b) {
            const AllelePair pair{static_cast<AlleleId>(a), static_cast<AlleleId>(b)};
            const QString name = locus.genotypeName(pair).c_str();
            genotypes[name] = seen[pair];
            expected[name] = (a == b ? 1 : 2) * frequencyOf(a) * frequencyOf(b) * size;
        }
    }
    const bool any = !living.empty();
    return {{"frequencies", frequencies},
            {"genotypes", genotypes},
            {"expected_genotypes", expected},
            {"hardy_weinberg_p", figureJson(any ? hardyWeinbergP(living, map, index) : NAN)},
            {"ho", shareJson(counts.heterozygotes, living.size())},
            {"he", figureJson(any ? he : NAN)},
            {"fis", figureJson(any && he > 0 ? 1 - counts.heterozygotes / size / he : NAN)},
            {"drift_band", bands}};
}

QJsonArray linkageJson(Genotypes living, const GeneticMap& map) {
    constexpr std::size_t mostPaired = 20;
    const std::size_t loci = living.empty() ? 0 : std::min(mostPaired, map.loci.size());
    QJsonArray pairs;
    for (std::size_t a = 0; a < loci; ++a) {
        for (std::size_t b = a + 1; b < loci; ++b) {
            const auto [d, r2] = linkageBetween(living, a, b);
            pairs.append(QJsonObject{
                {"loci", QJsonArray{map.loci[a].name.c_str(), map.loci[b].name.c_str()}},
                {"d", d},
                {"r2", figureJson(r2)}});
        }
    }
    return pairs;
}

/// Each change is measured on the living, and not added up from its terms.
QJsonObject priceJson(const World& world) {
    Characters sums{};
    for (const Creature& creature : world.creatures) {
        std::ranges::transform(sums, charactersOf(creature), sums.begin(), std::plus());
    }
    const PriceLedger& ledger = world.record.price;
    const double living =
        world.creatures.empty() ? NAN : static_cast<double>(world.creatures.size());
    QJsonObject all;
    for (const Character character : every<Character>) {
        if (world.map->loci.empty() && !character.as<Gene>()) {
            continue;
        }
        const PriceTerms& terms = ledger.terms(character);
        all[std::string(nameOf(character)).c_str()] = QJsonObject{
            {"change", figureJson(sums[character] / living - ledger.meanAtStart(character))},
            {"within", terms.within},
            {"between", terms.between},
            {"transmission", terms.transmission},
            {"migration", terms.migration},
            {"heritability", figureJson(heritabilityOf(world, character))}};
    }
    return all;
}

std::string effectiveSizesText(const World& world) {
    std::string text;
    for (const Headcount& count : quickSampleOf(world).largest) {
        text += (text.empty() ? "" : ", ") + spelling(world.species[count.species - 1].name) + " " +
                figureText(effectiveSizeOf(world, count.species).value_or(NAN), 0);
    }
    return text.empty() ? "-" : text;
}

std::string geneticsText(const World& world, const GeneticStatistics& statistics) {
    constexpr std::size_t mostListed = 10;
    const auto text = [](std::optional<double> value, int decimals = 3) {
        return figureText(value.value_or(NAN), decimals);
    };
    std::string lines = "  kinship  " + text(statistics.kinship) + ", inbreeding " +
                        text(statistics.inbreeding) +
                        (statistics.estimated ? " (estimated, as on any crowd)\n" : "\n") +
                        "  Ne       " + effectiveSizesText(world) + "\n";
    if (world.map->markers > 0) {
        lines += "  markers  Ho " + text(statistics.observedHeterozygosity) + ", He " +
                 text(statistics.expectedHeterozygosity) + ", F_IS " + text(statistics.fis()) +
                 ", F_ST " + text(statistics.fst) + "\n";
    }
    const double copies =
        world.creatures.empty() ? NAN : 2 * static_cast<double>(world.creatures.size());
    for (std::size_t i = 0; i < std::min(mostListed, statistics.loci.size()); ++i) {
        const Locus& locus = world.map->loci[i];
        lines += "  locus    " + locus.name;
        for (std::size_t allele = 0; allele < locus.alleles.size(); ++allele) {
            lines += (allele == 0 ? ": " : ", ") + locus.alleles[allele].name + " " +
                     text(statistics.loci[i].copies[allele] / copies);
        }
        lines += "\n";
    }
    if (statistics.loci.size() > mostListed) {
        lines += "           --json lists the other loci\n";
    }
    return lines;
}

} // namespace

Report geneticsReportOf(const World& world, const GeneticStatistics& statistics) {
    const GeneticMap& map = *world.map;
    const std::vector<const Genotype*> living = genotypesOf(world.creatures);
    QJsonObject loci;
    for (std::size_t i = 0; i < map.loci.size(); ++i) {
        loci[map.loci[i].name.c_str()] = locusJson(living, map, i, statistics.loci[i]);
    }
    QJsonValue band;
    if (statistics.markerBand) {
        QJsonObject ends = bandJson(*statistics.markerBand, living.size());
        ends["markers_inside"] = figureJson(statistics.markersInBand);
        band = ends;
    }
    return {{{"loci", loci},
             {"ho", figureJson(statistics.observedHeterozygosity)},
             {"he", figureJson(statistics.expectedHeterozygosity)},
             {"fis", figureJson(statistics.fis())},
             {"fst", figureJson(statistics.fst)},
             {"drift_band", band},
             {"kinship", figureJson(statistics.kinship)},
             {"kinship_estimated", statistics.estimated},
             {"inbreeding", figureJson(statistics.inbreeding)},
             {"ne", figureJson(statistics.effectiveSize)},
             {"linkage", linkageJson(living, map)},
             {"price", priceJson(world)}},
            geneticsText(world, statistics)};
}

} // namespace morpheme
