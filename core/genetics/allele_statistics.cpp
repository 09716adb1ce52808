#include "core/genetics/allele_statistics.h"

#include "core/base/lists.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace morpheme {
namespace {

/// How many gametes have each bit set. A word's bits are added eight at a time, one in each byte.
std::vector<int> countBits(Genotypes genotypes, AlleleBits Gamete::* bits, std::size_t words) {
    constexpr std::size_t batch = 127; // creatures, whose two copies cannot overflow a byte
    constexpr std::uint64_t lowBits = 0x0101010101010101;
    std::vector<int> counts(words * bitsInWord);
    std::vector<std::array<std::uint64_t, 8>> sums(words);
    for (std::size_t first = 0; words > 0 && first < genotypes.size(); first += batch) {
        for (const Genotype* const genotype :
             genotypes.subspan(first, std::min(batch, genotypes.size() - first))) {
            const AlleleBits& maternal = genotype->copies[0].*bits;
            const AlleleBits& paternal = genotype->copies[1].*bits;
            for (std::size_t word = 0; word < words; ++word) {
                const std::uint64_t a = maternal[word];
                const std::uint64_t b = paternal[word];
                for (std::size_t shift = 0; shift < 8; ++shift) {
                    sums[word][shift] += (a >> shift & lowBits) + (b >> shift & lowBits);
                }
            }
        }
        for (std::size_t i = 0; i < counts.size(); ++i) {
            const std::size_t bit = i % bitsInWord;
            counts[i] += static_cast<int>(sums[i / bitsInWord][bit % 8] >> (bit / 8 * 8) & 255U);
        }
        std::ranges::fill(sums, std::array<std::uint64_t, 8>{});
    }
    return counts;
}

} // namespace

std::vector<int> alleleCopies(Genotypes genotypes, const GeneticMap& map, std::size_t locus) {
    std::vector<int> copies(map.loci[locus].alleles.size());
    for (const Genotype* const genotype : genotypes) {
        for (const AlleleId allele : genotype->at(locus)) {
            ++copies[allele];
        }
    }
    return copies;
}

MarkerCounts::MarkerCounts(Genotypes genotypes, const GeneticMap& map)
    : creatures(genotypes.size()),
      copies(countBits(genotypes, &Gamete::markers, map.markerWords())) {
    copies.resize(map.markers);
    for (const Genotype* const genotype : genotypes) {
        for (std::size_t word = 0; word < map.markerWords(); ++word) {
            heterozygotes += std::popcount(genotype->copies[0].markers[word] ^
                                           genotype->copies[1].markers[word]);
        }
    }
}

MarkerCounts& MarkerCounts::operator+=(const MarkerCounts& other) {
    creatures += other.creatures;
    heterozygotes += other.heterozygotes;
    std::ranges::transform(copies, other.copies, copies.begin(), std::plus());
    return *this;
}

double MarkerCounts::observedHeterozygosity() const {
    return static_cast<double>(heterozygotes) / static_cast<double>(creatures * copies.size());
}

double MarkerCounts::expectedHeterozygosity() const {
    double sum = 0;
    for (const int count : copies) {
        const double p = count / (2 * static_cast<double>(creatures));
        sum += 2 * p * (1 - p);
    }
    return sum / static_cast<double>(copies.size());
}

std::optional<double> fixationIndex(std::span<const MarkerCounts> groups) {
    double r = 0;
    double total = 0;
    double squares = 0;
    double heterozygotes = 0;
    for (const MarkerCounts& group : groups) {
        const auto size = static_cast<double>(group.creatures);
        r += size > 0 ? 1 : 0;
        total += size;
        squares += size * size;
        heterozygotes += static_cast<double>(group.heterozygotes);
    }
    if (r < 2 || total <= r) {
        return std::nullopt;
    }
    // The paper's symbols, each summed over the markers: its components are linear in them.
    const double n = total / r;
    const double nc = (total - squares / total) / (r - 1);
    const double h = heterozygotes / total;
    double pq = 0;
    double s2 = 0;
    for (std::size_t marker = 0; marker < groups.front().copies.size(); ++marker) {
        double p = 0;
        for (const MarkerCounts& group : groups) {
            p += group.copies[marker];
        }
        p /= 2 * total;
        pq += p * (1 - p);
        for (const MarkerCounts& group : groups) {
            const auto size = static_cast<double>(group.creatures);
            const double gap = size > 0 ? group.copies[marker] / (2 * size) - p : 0;
            s2 += size * gap * gap / ((r - 1) * n);
        }
    }
    const double within = pq - (r - 1) / r * s2;
    const double a = n / nc * (s2 - (within - h / 4) / (n - 1));
    const double b = n / (n - 1) * (within - (2 * n - 1) / (4 * n) * h);
    const double c = h / 2;
    return pq > 0 && a + b + c > 0 ? std::optional(a / (a + b + c)) : std::nullopt;
}

std::optional<double> fixationIndex(std::span<const std::vector<int>> copies,
                                    double heterozygosity) {
    // Each allele is a marker, and a heterozygote is one for two of them.
    return fixationIndex(mapped(copies, [&](const std::vector<int>& own) {
        MarkerCounts group({}, {{}, 0, 0});
        group.copies = own;
        group.creatures = sumOf<std::size_t>(own, std::identity()) / 2;
        group.heterozygotes =
            std::llround(2 * heterozygosity * static_cast<double>(group.creatures));
        return group;
    }));
}

double hardyWeinbergP(int creatures, int copies, int heterozygotes) {
    constexpr double tie = 1 + 1e-9; // counts that are equally likely may round apart
    const int rare = std::min(copies, 2 * creatures - copies);
    // The chance of two more heterozygotes over that of `count`, which take a homozygote of each.
    const auto ratio = [&](int count) {
        const double rareHomozygotes = (rare - count) / 2.0;
        const double commonHomozygotes = creatures - count - rareHomozygotes;
        return 4 * rareHomozygotes * commonHomozygotes / ((count + 1.0) * (count + 2.0));
    };
    // Outward from the likeliest count, so that nothing overflows.
    int likeliest = rare % 2;
    while (likeliest < rare && ratio(likeliest) > 1) {
        likeliest += 2;
    }
    std::vector<double> chances(rare + 1);
    chances[likeliest] = 1;
    for (int count = likeliest; count < rare; count += 2) {
        chances[count + 2] = chances[count] * ratio(count);
    }
    for (int count = likeliest - 2; count >= 0; count -= 2) {
        chances[count] = chances[count + 2] / ratio(count);
    }
    double all = 0;
    double unlikely = 0;
    for (const double chance : chances) {
        all += chance;
        unlikely += chance <= tie * chances[heterozygotes] ? chance : 0;
    }
    return std::max(unlikely / all, std::numeric_limits<double>::min()); // never quite 0
}

double hardyWeinbergP(Genotypes genotypes, const GeneticMap& map, std::size_t locus) {
    const std::vector<int> copies = alleleCopies(genotypes, map, locus);
    const auto commonest = static_cast<AlleleId>(std::ranges::max_element(copies) - copies.begin());
    const auto heterozygotes = std::ranges::count_if(genotypes, [&](const Genotype* genotype) {
        return std::ranges::count(genotype->at(locus), commonest) == 1;
    });
    return hardyWeinbergP(static_cast<int>(genotypes.size()), copies[commonest],
                          static_cast<int>(heterozygotes));
}

LinkageDisequilibrium linkageBetween(Genotypes genotypes, std::size_t first, std::size_t second) {
    std::array<std::array<int, 2>, 2> gametes{};
    for (const Genotype* const genotype : genotypes) {
        for (const Gamete& gamete : genotype->copies) {
            ++gametes[gamete.alleles[first] == 0 ? 0 : 1][gamete.alleles[second] == 0 ? 0 : 1];
        }
    }
    const double total = 2 * static_cast<double>(genotypes.size());
    const double p = (gametes[0][0] + gametes[0][1]) / total;
    const double q = (gametes[0][0] + gametes[1][0]) / total;
    const double d = gametes[0][0] / total - p * q;
    const double variances = p * (1 - p) * q * (1 - q);
    return {d, variances > 0 ? std::optional(d * d / variances) : std::nullopt};
}

std::vector<DriftBand> driftBands(Genotypes genotypes, const GeneticMap& map) {
    constexpr std::ptrdiff_t tail = neutralLociInBand / 40; // 2.5% at each end
    std::vector<int> counts = countBits(genotypes, &Gamete::neutral, map.neutralWords());
    std::vector<DriftBand> bands;
    for (auto first = counts.begin(); first != counts.end(); first += neutralLociInBand) {
        const auto end = first + neutralLociInBand;
        std::nth_element(first, first + tail, end);
        std::nth_element(first + tail + 1, end - tail - 1, end);
        bands.push_back({first[tail], end[-tail - 1]});
    }
    return bands;
}

} // namespace morpheme
