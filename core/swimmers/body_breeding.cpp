#include "core/swimmers/body_breeding.h"
#include "core/swimmers/genetic_algorithm.h"
#include "core/swimmers/variation.h"

namespace morpheme::swimmers {
namespace {

/// The published search: the best fifth survive, and a roulette wheel picks the parents.
class GeneticBreeding final : public BodyBreeding {
public:
    explicit GeneticBreeding(Founder founder)
        : algorithm_{.fresh = std::move(founder), .graft = graft} {}

    std::optional<int> survivorAt(std::size_t place) const override {
        return algorithm_.survives(place) ? std::optional(algorithm_.order[place]) : std::nullopt;
    }

    Genotype child(const BreedingStock<Swimmer>& stock, Random& random) const override {
        return algorithm_.child(
            [&](int member) -> const Genotype& { return stock.last.members[member].genotype; },
            random);
    }

    float fitnessToBeat(const MapTraits& /*traits*/,
                        const EliteMap<Swimmer>& /*map*/) const override {
        return worstSurvivor_;
    }

    bool givesUpAt(int eighths, bool isSecondTrial) const override {
        return eighths <= 2 && !isSecondTrial;
    }

    Standing judge(const Generation<Swimmer>& generation,
                   const EliteMap<Swimmer>& /*map*/) override {
        constexpr float leastSlice = 1e-6F; // so that a generation of failures can still breed
        algorithm_.rank(generation.scores, [](Score score, std::size_t /*rank*/) {
            return score.fitness + leastSlice;
        });
        const int last = algorithm_.order[survivorsOf(algorithm_.order.size()) - 1];
        worstSurvivor_ = generation.scores[last].fitness;
        return {generation.champion(), generation.meanFitness()};
    }

private:
    GeneticAlgorithm<Genotype> algorithm_;
    float worstSurvivor_ = 0;
};

/// MAP-Elites: the parents are the champions of the map's cells.
class MapBreeding final : public BodyBreeding {
public:
    explicit MapBreeding(Founder founder) : founder_(std::move(founder)) {}

    std::optional<int> survivorAt(std::size_t /*place*/) const override { return std::nullopt; }

    Genotype child(const BreedingStock<Swimmer>& stock, Random& random) const override {
        constexpr float founderShare = 0.05F;
        constexpr float crossedShare = 0.15F; // and as many again are grafted
        if (stock.map.empty() || random.chance(founderShare)) {
            return founder_(random);
        }
        Genotype genotype = stock.map.draw(random).genotype;
        if (const float way = random.uniform(); way < 2 * crossedShare) {
            const Genotype& mate = stock.map.draw(random).genotype;
            genotype = way < crossedShare ? crossOver(genotype, mate, random)
                                          : graft(genotype, mate, random);
        }
        mutate(genotype, random);
        return genotype;
    }

    float fitnessToBeat(const MapTraits& traits, const EliteMap<Swimmer>& map) const override {
        constexpr float leastGain = 1.05F; // a smaller one is not worth the second trial
        return leastGain * map.fitnessToBeat(traits);
    }

    bool givesUpAt(int /*eighths*/, bool /*isSecondTrial*/) const override { return true; }

    Standing judge(const Generation<Swimmer>& generation, const EliteMap<Swimmer>& map) override {
        return {map.empty() ? generation.champion() : map.best().candidate, map.meanFitness()};
    }

private:
    Founder founder_;
};

} // namespace

std::unique_ptr<BodyBreeding> breedingFor(SearchMethod method, BodyBreeding::Founder founder) {
    if (method == SearchMethod::Genetic) {
        return std::make_unique<GeneticBreeding>(std::move(founder));
    }
    return std::make_unique<MapBreeding>(std::move(founder));
}

} // namespace morpheme::swimmers
