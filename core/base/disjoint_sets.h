#pragma once

#include <numeric>
#include <vector>

namespace morpheme {

/// Sorts the numbers below a count into groups.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : above_(count) {
        std::iota(above_.begin(), above_.end(), 0);
    }

    /// The smallest member of its group.
    int leaderOf(int member) {
        while (above_[member] != member) {
            member = above_[member] = above_[above_[member]];
        }
        return member;
    }

    void unite(int a, int b) {
        a = leaderOf(a);
        b = leaderOf(b);
        above_[std::max(a, b)] = std::min(a, b);
    }

private:
    std::vector<int> above_;
};

} // namespace morpheme
