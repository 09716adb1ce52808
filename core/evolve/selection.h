#pragma once

#include "core/base/random.h"

#include <span>
#include <vector>

namespace morpheme {

struct Score {
    float fitness = 0;
    float excess = 0; ///< how far the candidate broke the rules; 0 when it kept them
};

/// The smaller excess wins, and between equal ones the greater fitness.
inline bool beats(Score a, Score b) {
    return a.excess != b.excess ? a.excess < b.excess : a.fitness > b.fitness;
}

/// The index of the winner; the first of equals.
int bestOf(std::span<const Score> scores);

/// The best of `size` candidates drawn at random.
int tournament(std::span<const Score> scores, int size, Random& random);

/// All indices, best first.
std::vector<int> ranking(std::span<const Score> scores);

} // namespace morpheme
