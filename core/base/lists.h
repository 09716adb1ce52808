#pragma once

#include <algorithm>
#include <functional>

// Clang before 16 cannot compile GCC's views and subranges, so these stand in for two of them.
namespace morpheme {

/// Keeps the first of each run of neighbours that are the same.
template <typename List, typename Same = std::equal_to<>>
void eraseRepeats(List& list, Same same = {}) {
    list.erase(std::unique(list.begin(), list.end(), same), list.end());
}

/// For a loop from last to first.
template <typename List>
class Reversed {
public:
    explicit Reversed(const List& list) : list_(list) {}

    auto begin() const { return list_.rbegin(); }
    auto end() const { return list_.rend(); }

private:
    const List& list_;
};

} // namespace morpheme
