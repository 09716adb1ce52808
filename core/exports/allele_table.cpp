#include "core/exports/allele_table.h"

#include "core/files/csv.h"

#include <numeric>

namespace morpheme {
namespace {

void addAlleleRows(Csv& csv, const DeskSample& sample, const std::string& region,
                   const Locus& locus, const std::vector<int>& copies,
                   std::span<const DriftBand> bands) {
    const double total = std::accumulate(copies.begin(), copies.end(), 0.0);
    const auto share = [total](int count) { return total > 0 ? count / total : NAN; };
    for (std::size_t i = 0; i < std::min(copies.size(), locus.alleles.size()); ++i) {
        csv.number(static_cast<double>(sample.tick)).number(secondsIn(sample.tick) / 60);
        csv.number(sample.population > 0 ? sample.generation : NAN);
        csv.text(region).text(locus.name).text(locus.alleles[i].name);
        csv.number(copies[i]).number(share(copies[i]));
        csv.number(i < bands.size() ? share(bands[i].low) : NAN);
        csv.number(i < bands.size() ? share(bands[i].high) : NAN);
        csv.number(sample.population > 0 ? sample.meanGeneration() : NAN);
        csv.endRow();
    }
}

} // namespace

std::string alleleTableHeading() {
    return "tick,minutes,generation,region,locus,allele,copies,frequency,band_low,band_high,mean_"
           "generation\n";
}

std::string alleleRowsOf(const DeskSample& sample, const World& world) {
    const std::vector<Locus>& loci = world.map->loci;
    const std::vector<Region>& regions = world.scenario->regions;
    // An edit comes after the sample of its tick.
    const auto isSince = [&](Tick edit) {
        return sample.tick > edit || edit == world.record.since;
    };
    if (!sample.genetics || sample.genetics->loci.size() != loci.size() ||
        !isSince(world.record.lociSince)) {
        return {};
    }
    Csv csv;
    for (std::size_t i = 0; i < loci.size(); ++i) {
        const LocusCounts& counts = sample.genetics->loci[i];
        addAlleleRows(csv, sample, "", loci[i], counts.copies, counts.bands);
        if (counts.byRegion.size() == regions.size() && isSince(world.record.regionsSince)) {
            for (std::size_t region = 0; region < regions.size(); ++region) {
                addAlleleRows(csv, sample, regions[region].name, loci[i], counts.byRegion[region],
                              {});
            }
        }
    }
    return csv.take();
}

} // namespace morpheme
