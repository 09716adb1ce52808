#include "core/genetics/meiosis.h"

#include "core/base/portable_math.h"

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
    if (fineUniform(random) > double{locus.mutation} * scale) {
        return allele;
    }
    const auto other = static_cast<AlleleId>(random.below(locus.alleles.size() - 1));
    return static_cast<AlleleId>(other < allele ? other : other + 1);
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
