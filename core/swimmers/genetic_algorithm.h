#pragma once

#include "core/evolve/generations.h"

#include <array>

namespace morpheme::swimmers {

inline std::size_t survivorsOf(std::size_t population) {
    return std::max<std::size_t>(1, population / 5);
}

/// The published way of breeding, for both steps. A genome's crossOver and mutate are found by
/// name.
template <typename Genome>
struct GeneticAlgorithm {
    std::function<Genome(Random&)> fresh;
    std::function<Genome(const Genome&, const Genome&, Random&)> graft;
    std::vector<int> order; ///< the last generation, best first
    std::vector<float> wheel;

    /// `slice` gives a member's share of the roulette wheel, from its score and its rank from 0.
    template <typename Slice>
    void rank(std::span<const Score> scores, Slice slice) {
        order = ranking(scores);
        wheel.clear();
        for (const int member : order) {
            wheel.push_back((wheel.empty() ? 0 : wheel.back()) +
                            slice(scores[member], wheel.size()));
        }
    }

    bool survives(std::size_t rank) const {
        return !order.empty() && rank < survivorsOf(order.size());
    }

    /// A founder, until a generation has been ranked. `genomeOf` takes a member's index in that.
    template <typename GenomeOf>
    Genome child(GenomeOf genomeOf, Random& random) const {
        if (order.empty()) {
            return fresh(random);
        }
        const auto spin = [&] {
            return std::lower_bound(wheel.begin(), wheel.end() - 1,
                                    random.uniform() * wheel.back()) -
                   wheel.begin();
        };
        const std::array ranks{spin(), spin()};
        const auto parent = [&](std::ptrdiff_t place) -> const Genome& {
            return genomeOf(order[place]);
        };
        const float way = random.uniform();
        Genome genome;
        if (way < 0.3F) {
            genome =
                parent(random.chance(0.9F) ? std::ranges::min(ranks) : std::ranges::max(ranks));
        } else if (way < 0.6F) {
            genome = crossOver(parent(ranks[0]), parent(ranks[1]), random);
        } else {
            genome = way < 0.9F ? graft(parent(ranks[0]), parent(ranks[1]), random) : fresh(random);
        }
        mutate(genome, random);
        return genome;
    }
};

} // namespace morpheme::swimmers
