#include "core/genetics/genetic_map.h"

#include <algorithm>
#include <numeric>

namespace morpheme {

GeneticMap::GeneticMap(std::vector<Locus> named, int markerCount, std::uint64_t runSeed)
    : loci(std::move(named)), markers(markerCount), seed(runSeed), order(loci.size()) {
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) {
        return std::tuple(loci[i].chromosome == 0, loci[i].chromosome, loci[i].at);
    });
    for (std::size_t locus = 0; locus < loci.size(); ++locus) {
        const std::size_t alleles = loci[locus].alleles.size();
        for (std::size_t allele = 0;
             allele < (alleles == 2 ? 1 : alleles) && banded.size() < mostAllelesWithBand;
             ++allele) {
            banded.push_back({locus, static_cast<AlleleId>(allele)});
        }
    }
}

bool GeneticMap::hasLayoutOf(const GeneticMap& other) const {
    return markers == other.markers && seed == other.seed &&
           std::ranges::equal(loci, other.loci, [](const Locus& a, const Locus& b) {
               return a.name == b.name && a.chromosome == b.chromosome && a.at == b.at &&
                      std::ranges::equal(a.alleles, b.alleles, {}, &Allele::name, &Allele::name);
           });
}

} // namespace morpheme
