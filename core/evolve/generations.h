#pragma once

#include "core/base/workers.h"
#include "core/evolve/selection.h"

#include <algorithm>
#include <functional>
#include <span>
#include <vector>

namespace morpheme {

template <typename Candidate>
struct Generation {
    int number = -1; ///< from 0; the generation before the first is empty
    std::vector<Candidate> members;
    std::vector<Score> scores;
    int best = 0;

    const Candidate& champion() const { return members[best]; }

    /// Of those who kept the rules as well as the best did. One that broke them may score more.
    double meanFitness() const {
        double sum = 0;
        int count = 0;
        for (const Score& score : scores) {
            if (score.excess == scores[best].excess) {
                sum += score.fitness;
                ++count;
            }
        }
        return sum / count;
    }
};

/// A run of members that one thread breeds and scores together.
template <typename Candidate>
struct Brood {
    std::size_t first = 0; ///< index in the generation
    std::span<Candidate> members;
    std::span<Score> scores;
    Random random;
};

template <typename Candidate>
struct Search {
    int population = 0;
    int generations = 0;
    int broodSize = 1;
    std::uint64_t seed = 0;

    /// Fills and scores a brood. Broods run in parallel, breeding included.
    std::function<void(const Generation<Candidate>& parents, Brood<Candidate>& brood)> raise;

    /// Optional. Sees each generation, and returns false to stop after it.
    std::function<bool(const Generation<Candidate>&)> watch;
};

/// The loop that every search shares. Each brood has a random stream of its own, so the result
/// does not depend on the threads. Returns the last generation.
template <typename Candidate>
Generation<Candidate> evolve(const Search<Candidate>& search, Workers& workers) {
    const auto size = static_cast<std::size_t>(search.population);
    const auto step = static_cast<std::size_t>(search.broodSize);
    const std::size_t broods = (size + step - 1) / step;
    Generation<Candidate> parents;
    Generation<Candidate> children;
    for (int number = 0; number < search.generations; ++number) {
        children.number = number;
        children.members.resize(size);
        children.scores.resize(size);
        workers.forEach(broods, [&](std::size_t index) {
            const std::size_t first = index * step;
            const std::size_t count = std::min(step, size - first);
            Brood<Candidate> brood{first, std::span(children.members).subspan(first, count),
                                   std::span(children.scores).subspan(first, count),
                                   Random(search.seed, "brood", number * broods + index)};
            search.raise(parents, brood);
        });
        children.best = bestOf(children.scores);
        std::swap(parents, children);
        if (search.watch && !search.watch(parents)) {
            break;
        }
    }
    return parents;
}

} // namespace morpheme
