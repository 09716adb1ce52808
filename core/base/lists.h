#pragma once

#include <algorithm>
#include <functional>
#include <vector>

// Clang before 16 cannot compile GCC's views and subranges, so these stand in for them.
namespace morpheme {

/// What `of` gives for each item, in a list of the given type.
template <typename Result>
Result mappedTo(const auto& list, auto of) {
    Result result;
    if constexpr (requires { result.reserve(std::size(list)); }) {
        result.reserve(std::size(list));
    }
    for (const auto& item : list) {
        result.push_back(std::invoke(of, item));
    }
    return result;
}

/// The same in a vector.
template <typename List, typename Of>
auto mapped(const List& list, Of of) {
    using Item = decltype(std::invoke(of, *std::begin(list)));
    return mappedTo<std::vector<std::remove_cvref_t<Item>>>(list, of);
}

/// Added up in order, as a `Sum`.
template <typename Sum>
Sum sumOf(const auto& list, auto of) {
    Sum sum = 0;
    for (const auto& item : list) {
        sum += std::invoke(of, item);
    }
    return sum;
}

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
