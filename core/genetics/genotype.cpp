#include "core/genetics/genotype.h"

#include <algorithm>

namespace morpheme {
namespace {

/// The bits of one word that belong to the first `count` loci.
std::uint64_t bitsBelow(std::size_t count, std::size_t word) {
    const std::size_t inWord = count - std::min(count, word * bitsInWord);
    return inWord >= bitsInWord ? ~std::uint64_t{0} : (std::uint64_t{1} << inWord) - 1;
}

AlleleId drawnAllele(const Locus& locus, Random random) {
    const auto total = sumOf<double>(locus.alleles, &Allele::frequency);
    double left = random.uniform() * total;
    std::size_t chosen = 0;
    while (chosen + 1 < locus.alleles.size() && left >= locus.alleles[chosen].frequency) {
        left -= locus.alleles[chosen++].frequency;
    }
    return static_cast<AlleleId>(chosen);
}

/// Each band's neutral loci start as copies of what the band is for. So a band has no width at
/// first, and allows for founders whose genotypes were given.
AlleleBits neutralLociFor(const Gamete& gamete, const GeneticMap& map) {
    constexpr std::size_t wordsInBand = neutralLociInBand / bitsInWord;
    AlleleBits bits;
    for (const auto [locus, allele] : map.banded) {
        bits.insert(bits.end(), wordsInBand,
                    gamete.alleles[locus] == allele ? ~std::uint64_t{0} : 0);
    }
    const std::size_t first = bits.size();
    bits.resize(map.neutralWords());
    for (std::size_t i = 0; map.markers > 0 && i < neutralLociInBand; ++i) {
        const std::uint64_t bit = bitAt(gamete.markers, i % map.markers) ? 1 : 0;
        bits[first + i / bitsInWord] |= bit << (i % bitsInWord);
    }
    return bits;
}

} // namespace

KnownAlleles knownUnder(std::span<const Locus> wanted, const Genotype& genotype,
                        std::span<const Locus> own, std::size_t markers) {
    KnownAlleles known{std::vector<std::optional<AllelePair>>(wanted.size()),
                       {genotype.copies[0].markers, genotype.copies[1].markers},
                       markers};
    for (std::size_t i = 0; i < own.size(); ++i) {
        const bool inPlace = i < wanted.size() && wanted[i].name == own[i].name;
        if (const auto locus = inPlace ? static_cast<int>(i) : findLocus(wanted, own[i].name)) {
            const auto first = wanted[*locus].alleleNamed(own[i].alleles[genotype.at(i)[0]].name);
            const auto second = wanted[*locus].alleleNamed(own[i].alleles[genotype.at(i)[1]].name);
            if (first && second) {
                known.loci[*locus] = {*first, *second};
            }
        }
    }
    return known;
}

Genotype founderGenotype(const GeneticMap& map, std::int64_t creature, const KnownAlleles& known) {
    Genotype genotype;
    for (std::size_t copy = 0; copy < 2; ++copy) {
        Gamete& gamete = genotype.copies[copy];
        const std::uint64_t number = copyNumber(creature, copy);
        for (std::size_t i = 0; i < map.loci.size(); ++i) {
            gamete.alleles.push_back(
                i < known.loci.size() && known.loci[i]
                    ? (*known.loci[i])[copy]
                    : drawnAllele(map.loci[i], map.streamOf(i, "founder's allele", number)));
        }
        Random random(map.seed, "founder's markers", number);
        for (std::size_t word = 0; word < map.markerWords(); ++word) {
            const std::uint64_t given = bitsBelow(known.markerCount, word);
            const std::uint64_t kept = given == 0 ? 0 : known.markers[copy][word];
            gamete.markers.push_back((kept | (random.seed() & ~given)) &
                                     bitsBelow(map.markers, word));
        }
        gamete.neutral = neutralLociFor(gamete, map);
        gamete.descent.fill(static_cast<std::uint32_t>(number));
    }
    return genotype;
}

bool fits(const Genotype& genotype, const GeneticMap& map) {
    return std::ranges::all_of(genotype.copies, [&](const Gamete& gamete) {
        const std::size_t words = map.markerWords();
        return gamete.markers.size() == words && gamete.neutral.size() == map.neutralWords() &&
               (words == 0 || (gamete.markers.back() & ~bitsBelow(map.markers, words - 1)) == 0) &&
               std::ranges::equal(gamete.alleles, map.loci,
                                  [](AlleleId allele, const Locus& locus) {
                                      return allele < locus.alleles.size();
                                  });
    });
}

TraitFactors factorsOf(const Genotype& genotype, const GeneticMap& map) {
    auto products = EnumArray<Trait, double>::filledWith(1);
    for (std::size_t i = 0; i < map.loci.size(); ++i) {
        AllelePair pair = genotype.at(i);
        std::ranges::sort(pair);
        const std::vector<GenotypeEffect>& effects = map.loci[i].effects;
        if (const auto effect = std::ranges::find(effects, pair, &GenotypeEffect::alleles);
            effect != effects.end()) {
            std::ranges::transform(products, effect->factors, products.begin(), std::multiplies());
        }
    }
    TraitFactors factors{};
    for (std::size_t i = 0; i < factors.size(); ++i) {
        const Range range = factorRangeOf(static_cast<Trait>(i));
        factors[i] = static_cast<float>(std::clamp(products[i], range.low, range.high));
    }
    return factors;
}

} // namespace morpheme
