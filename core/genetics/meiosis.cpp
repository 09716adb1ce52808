#include "core/genetics/meiosis.h"

#include "core/base/portable_math.h"
#include <cmath>

namespace morpheme {
namespace {

/// In (0, 1], and fine enough for a mutation in a billion gametes.
double fineUniform(Random& random) {
    return static_cast<double>((random.seed() >> 11U) + 1) * 0x1p-53;
}

/// Walks along one chromosome. Crossovers are a Poisson process, with one in each morgan.
class Crossovers {
public:
    explicit Crossovers(Random random)
        : random_(random), copy_(random_.chance(0.5F) ? 1 : 0), next_(gap()) {}

    /// For rising places.
    std::uint8_t copyAt(float centimorgans) {
        while (next_ < centimorgans) {
            copy_ ^= 1U;
            next_ += gap();
        }
        return copy_;
    }

private:
    double gap() { return -100 * portable::log(fineUniform(random_)); }

    Random random_;
    std::uint8_t copy_;
    double next_;
};

AlleleBits coinTosses(std::size_t words, Random random) {
    AlleleBits bits(words);
    std::ranges::generate(bits, [&] { return random.seed(); });
    return bits;
}

AlleleBits pickedBy(AlleleBits choices, const AlleleBits& first, const AlleleBits& second) {
    for (std::size_t i = 0; i < choices.size(); ++i) {
        choices[i] = (first[i] & ~choices[i]) | (second[i] & choices[i]);
    }
    return choices;
}

AlleleId perhapsMutated(AlleleId allele, const Locus& locus, float scale, Random random) {
    if (fineUniform(random) > double{locus.mutation} * scale ||
        locus.alleles[allele].name == absentAllele || locus.realAlleles() < 2) {
        return allele;
    }
    auto other = static_cast<AlleleId>(random.below(locus.realAlleles() - 1));
    const auto [low, high] =
        std::minmax({allele, locus.alleleNamed(absentAllele).value_or(UINT8_MAX)});
    for (const AlleleId skipped : {low, high}) {
        other += other >= skipped ? 1 : 0;
    }
    return other;
}

/// A band's loci mutate as its allele does: a copy always away from it, and to it from any of the
/// locus's other alleles alike.
void mutateBands(AlleleBits& neutral, const GeneticMap& map, float scale, Random random) {
    for (std::size_t band = 0; band < map.banded.size(); ++band) {
        const Locus& locus = map.loci[map.banded[band].locus];
        const double chance = double{locus.mutation} * scale;
        if (chance <= 0 || locus.alleles[map.banded[band].allele].name == absentAllele ||
            locus.realAlleles() < 2) {
            continue;
        }
        // From one mutation to the next, since they are few among so many loci.
        const double logOfNone = chance < 1 ? portable::log(1 - chance) : 0;
        const auto gap = [&] {
            if (chance >= 1) {
                return std::size_t{0};
            }
            const double loci =
                logOfNone < 0 ? portable::log(fineUniform(random)) / logOfNone : INFINITY;
            return static_cast<std::size_t>(std::min<double>(loci, neutralLociInBand));
        };
        for (std::size_t i = gap(); i < neutralLociInBand; i += 1 + gap()) {
            const std::size_t at = band * neutralLociInBand + i;
            if (bitAt(neutral, at) || random.below(locus.realAlleles() - 1) == 0) {
                neutral[at / bitsInWord] ^= std::uint64_t{1} << (at % bitsInWord);
            }
        }
    }
}

Gamete gameteOf(const Genotype& parent, const GeneticMap& map, std::uint64_t number,
                float mutationScale) {
    const auto& [first, second] = parent.copies;
    Segregation taken(map, number);
    Gamete gamete{
        .markers = pickedBy(std::move(taken.markers), first.markers, second.markers),
        .neutral = pickedBy(coinTosses(map.neutralWords(), Random(map.seed, "drift band", number)),
                            first.neutral, second.neutral)};
    for (std::size_t i = 0; i < map.loci.size(); ++i) {
        gamete.alleles.push_back(perhapsMutated(parent.at(i)[taken.loci[i]], map.loci[i],
                                                mutationScale,
                                                map.streamOf(i, "allele's mutation", number)));
    }
    mutateBands(gamete.neutral, map, mutationScale, Random(map.seed, "band's mutation", number));
    const std::uint64_t choices = Random(map.seed, "descent", number).seed();
    for (std::size_t i = 0; i < descentLoci; ++i) {
        gamete.descent[i] = parent.copies[choices >> i & 1U].descent[i];
    }
    return gamete;
}

} // namespace

Segregation::Segregation(const GeneticMap& map, std::uint64_t gamete)
    : loci(map.loci.size()),
      markers(coinTosses(map.markerWords(), Random(map.seed, "markers", gamete))) {
    std::optional<Crossovers> crossovers;
    int chromosome = 0;
    for (const std::size_t i : map.order) {
        const Locus& locus = map.loci[i];
        if (locus.chromosome == 0) {
            loci[i] = map.streamOf(i, "segregation", gamete).chance(0.5F) ? 1 : 0;
            continue;
        }
        if (std::exchange(chromosome, locus.chromosome) != locus.chromosome) {
            crossovers.emplace(
                Random(Hash().add(map.seed, chromosome).value(), "crossovers", gamete));
        }
        loci[i] = crossovers->copyAt(locus.at);
    }
}

Genotype childGenotype(const GeneticMap& map, std::int64_t child, const Genotype& mother,
                       const Genotype& father, float mutationScale) {
    return {{gameteOf(mother, map, copyNumber(child, 0), mutationScale),
             gameteOf(father, map, copyNumber(child, 1), mutationScale)}};
}

} // namespace morpheme
