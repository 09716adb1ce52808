#include "core/evolve/selection.h"

#include <algorithm>
#include <numeric>

namespace morpheme {

int bestOf(std::span<const Score> scores) {
    return static_cast<int>(std::ranges::min_element(scores, beats) - scores.begin());
}

int tournament(std::span<const Score> scores, int size, Random& random) {
    int winner = random.below(scores.size());
    for (int round = 1; round < size; ++round) {
        const int rival = random.below(scores.size());
        if (beats(scores[rival], scores[winner])) {
            winner = rival;
        }
    }
    return winner;
}

std::vector<int> ranking(std::span<const Score> scores) {
    std::vector<int> order(scores.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](int a, int b) { return beats(scores[a], scores[b]); });
    return order;
}

} // namespace morpheme
