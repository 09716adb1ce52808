#include "core/letters/substitution.h"
#include <utility>

namespace morpheme {
namespace {

class Substitution {
public:
    Substitution(const Word& word, Layout& layout, const Alphabet& alphabet)
        : word_(word), layout_(layout), alphabet_(alphabet) {}

    /// Makes room for the letter at `index`, which is new, and ties it to its neighbours.
    bool fit(std::size_t index) {
        const std::size_t last = word_.size() - 1;
        return moveAway(index, 0, index) && moveAway(index, index + 1, last + 1) && areAllApart() &&
               (index == 0 || tie(index - 1, index, layout_.joins[index - 1].seam)) &&
               (index == last || tie(index, index + 1, layout_.joins[index].seam)) &&
               (!layout_.closure || tie(last, 0, *layout_.closure));
    }

private:
    const Outline& outline(std::size_t index) const { return alphabet_.outline(word_[index]); }

    bool isApart(std::size_t one, std::size_t first, std::size_t end) const {
        for (std::size_t other = first; other < end; ++other) {
            if (!areApart(outline(one), layout_.poses[one], outline(other), layout_.poses[other],
                          letterGap)) {
                return false;
            }
        }
        return true;
    }

    bool areAllApart() const {
        for (std::size_t i = 1; i < word_.size(); ++i) {
            if (!isApart(i, 0, i)) {
                return false;
            }
        }
        return true;
    }

    /// Slides the letters from `first` to before `end`, as one piece, clear of the one at `index`.
    bool moveAway(std::size_t index, std::size_t first, std::size_t end) {
        constexpr float step = 0.25F;
        constexpr int mostSteps = 10; // past the width of a letter
        for (int steps = 0; !isApart(index, first, end); ++steps) {
            if (steps == mostSteps) {
                return false;
            }
            const std::size_t next = first > index ? first : end - 1;
            const Vec2 way = unit(layout_.poses[next].position - layout_.poses[index].position);
            for (std::size_t i = first; i < end; ++i) {
                layout_.poses[i].position += way * step;
            }
        }
        return true;
    }

    /// Keeps the seam if both letters still have its points.
    bool tie(std::size_t from, std::size_t to, Seam& seam) const {
        const auto has = [&](std::size_t index, const std::array<std::uint8_t, 2>& points) {
            return std::ranges::all_of(points, [&](int point) {
                return std::ranges::count(outline(index).points, point);
            });
        };
        if (has(from, seam.from) && has(to, seam.to)) {
            return true;
        }
        const auto firmest = firmestSeam(outline(from), layout_.poses[from], outline(to),
                                         layout_.poses[to], 2 * longestBridge);
        seam = firmest.value_or(seam);
        return firmest.has_value();
    }

    const Word& word_;
    Layout& layout_;
    const Alphabet& alphabet_;
};

} // namespace

std::optional<Layout> withLettersReplaced(Word before, const Word& after, Layout layout,
                                          const Alphabet& alphabet) {
    for (std::size_t i = 0; i < after.size(); ++i) {
        if (std::exchange(before[i], after[i]) != after[i] &&
            !Substitution(before, layout, alphabet).fit(i)) {
            return std::nullopt;
        }
    }
    // The first letter stays at the origin, or a word would creep off over the generations.
    const Vec2 origin = layout.poses.front().position;
    for (Pose& pose : layout.poses) {
        pose.position -= origin;
    }
    return layout;
}

} // namespace morpheme
