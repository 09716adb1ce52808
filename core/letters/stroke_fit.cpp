#include "core/letters/stroke_fit.h"

#include "core/base/random.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <span>

namespace morpheme {
namespace {

constexpr std::size_t mostSamples = 96;
constexpr std::size_t sampleLanes = 8;
constexpr float strokeCost = 0.015F;
constexpr float endCost = 0.05F; ///< of a gap in a line, or a bridge over a gap
constexpr float strayWeight = 1.8F;
constexpr float tipLength = 0.3F;     ///< a line's end or a dot counts as this much more line
constexpr float closestPoints = 0.3F; ///< any closer, and their spring would have no room to move
constexpr float furthestOut = 0.15F;  ///< sideways, or neighbouring letters would touch
constexpr float onTheLine = 0.15F;    ///< within a stroke's width
constexpr float mostLine = 17;        ///< units; any more runs together into a blot

using Samples = std::array<float, mostSamples>;

/// What a unit of line costs at some distance from where it should be.
float missCost(float squared) {
    return squared + 0.5F * std::sqrt(squared);
}

/// The skeleton, made quick to compare with strokes.
class FitTarget {
public:
    explicit FitTarget(const Skeleton& skeleton) {
        for (float spacing = 0.11F; !sample(skeleton, spacing);) {
            spacing *= 1.1F;
        }
        for (const auto& [place, isTip] : skeleton.points) {
            tips_.insert(tips_.end(), isTip ? 1 : 0, place);
        }
        for (int cell = 0; cell < std::ssize(field_); ++cell) {
            const int row = cell / columns;
            const Vec2 place =
                Vec2{static_cast<float>(cell % columns) + 0.5F, static_cast<float>(row) + 0.5F} /
                    cellsInUnit -
                reach;
            float least = 100;
            for (const Skeleton::Point& point : skeleton.points) {
                least = std::min(least, lengthSquared(point.place - place));
            }
            field_[cell] = missCost(least);
        }
    }

    /// How many of the strokes' free ends are not at a tip of the skeleton, and of its tips have
    /// none.
    float wrongEnds(std::span<const Vec2> ends) const {
        const auto unmatched = [](std::span<const Vec2> some, std::span<const Vec2> others) {
            return std::ranges::count_if(some, [&](Vec2 one) {
                return std::ranges::none_of(
                    others, [&](Vec2 other) { return lengthSquared(other - one) < 0.2F; });
            });
        };
        return static_cast<float>(unmatched(ends, tips_) + unmatched(tips_, ends));
    }

    Vec2 anyPlace(Random& random) const {
        const int i = random.below(count_);
        return {x_[i], y_[i]};
    }

    /// From each sample to a stroke.
    void squaredDistances(Vec2 a, Vec2 b, Samples& out) const {
        const Vec2 span = b - a;
        const Vec2 along = span / lengthSquared(span);
        for (std::size_t i = 0; i < mostSamples; ++i) {
            const Vec2 to = Vec2{x_[i], y_[i]} - a;
            const float share = dot(to, along);
            // Held within 0 and 1 with no branch, so that the loop takes vector instructions.
            const float within = (std::abs(share) - std::abs(share - 1) + 1) / 2;
            out[i] = lengthSquared(to - span * within);
        }
    }

    /// The sum over the skeleton's length of what `of` gives for each sample.
    float overLines(const Samples& values, auto of) const {
        std::array<float, sampleLanes> sums{};
        for (std::size_t i = 0; i < mostSamples; i += sampleLanes) {
            for (std::size_t lane = 0; lane < sampleLanes; ++lane) {
                sums[lane] += lengths_[i + lane] * of(values[i + lane]);
            }
        }
        return std::accumulate(sums.begin(), sums.end(), 0.0F);
    }

    /// The same over a stroke's length, of the cost of its distance from the skeleton.
    float overStroke(Vec2 a, Vec2 b, auto of) const {
        const float whole = distance(a, b);
        const int steps = static_cast<int>(whole / 0.15F) + 2;
        const Vec2 step = (b - a) * (cellsInUnit / static_cast<float>(steps - 1));
        Vec2 cell = (a + reach) * cellsInUnit;
        float sum = 0;
        for (int i = 0; i < steps; ++i, cell += step) {
            sum += of(field_[static_cast<int>(cell.y) * columns + static_cast<int>(cell.x)]);
        }
        return sum * whole / static_cast<float>(steps);
    }

private:
    static constexpr Vec2 reach{1.5F, 2};
    static constexpr float cellsInUnit = 16;
    static constexpr int columns = 48;
    static constexpr int rows = 64;

    /// Tips first, so that none is passed over. Returns whether there was room for all.
    bool sample(const Skeleton& skeleton, float spacing) {
        count_ = 0;
        lengths_ = {};
        for (const bool tips : {true, false}) {
            for (const auto& [place, isTip] : skeleton.points) {
                bool isCovered = isTip != tips;
                for (std::size_t i = 0; i < count_ && !isCovered; ++i) {
                    isCovered = distance(place, {x_[i], y_[i]}) < spacing;
                }
                if (isCovered) {
                    continue;
                }
                if (count_ == mostSamples) {
                    return false;
                }
                x_[count_] = place.x;
                y_[count_] = place.y;
                lengths_[count_++] = spacing + (isTip ? tipLength : 0);
            }
        }
        return true;
    }

    std::size_t count_ = 0;
    Samples x_{}, y_{}, lengths_{};
    std::vector<Vec2> tips_;
    std::vector<float> field_ = std::vector<float>(std::size_t{columns} * rows);
};

/// Strokes in the making.
struct Sketch {
    std::array<unsigned, gridPoints> links{}; ///< a bit for each point that a stroke leads to
    std::array<Vec2, gridPoints> places{};
    float cost = 1e9F;

    bool uses(int point) const { return links[point] != 0; }

    void link(int a, int b, bool on) {
        for (const auto& [from, to] : {std::pair(a, b), std::pair(b, a)}) {
            const unsigned bit = 1U << static_cast<unsigned>(to);
            links[from] = on && a != b ? links[from] | bit : links[from] & ~bit;
        }
    }

    /// As near as it can go.
    void put(int point, Vec2 place) {
        place.x = clamped(place.x, -1 - furthestOut, 1 + furthestOut);
        places[point] = gridPosition(point) + withinReach(place - gridPosition(point));
    }

    void forEachLink(int point, auto visit) const {
        for (unsigned left = links[point]; left != 0; left &= left - 1) {
            visit(std::countr_zero(left));
        }
    }

    void forEachStroke(auto visit) const {
        for (int a = 0; a < gridPoints; ++a) {
            forEachLink(a, [&](int b) {
                if (a < b) {
                    visit(a, b);
                }
            });
        }
    }

    bool isSound() const {
        for (int a = 0; a < gridPoints; ++a) {
            for (int b = 0; uses(a) && b < a; ++b) {
                if (uses(b) &&
                    lengthSquared(places[a] - places[b]) < closestPoints * closestPoints) {
                    return false;
                }
            }
        }
        return links != Sketch().links;
    }
};

class StrokeSearch {
public:
    explicit StrokeSearch(const Skeleton& skeleton) : target_(skeleton) {}

    /// Several short searches, and then a longer and cooler one from the best of them.
    Sketch find() {
        constexpr int starts = 6;
        Sketch best;
        for (int start = 0; start < starts; ++start) {
            best = std::ranges::min(best, annealed({}, 0.2F, 14'000), {}, &Sketch::cost);
        }
        return annealed(best, 0.04F, 16'000);
    }

    float likenessOf(const Sketch& sketch) {
        Samples nearest{};
        costOf(sketch, nearest);
        const float lines = target_.overLines(nearest, [](float /*squared*/) { return 1.0F; });
        float all = lines + tipLength * wrongEndsOf(sketch);
        float shared = target_.overLines(
            nearest, [](float squared) { return squared < onTheLine * onTheLine ? 1.0F : 0.0F; });
        sketch.forEachStroke([&](int a, int b) {
            all += distance(sketch.places[a], sketch.places[b]);
            shared += target_.overStroke(sketch.places[a], sketch.places[b], [](float cost) {
                return cost < missCost(onTheLine * onTheLine) ? 1.0F : 0.0F;
            });
        });
        return shared / all * std::min(1.0F, mostLine / lines);
    }

private:
    /// What is known of a stroke, for as long as its ends stay where they are.
    struct Measured {
        Vec2 a, b;
        float cost = 0;
        Samples squared{};
    };

    float wrongEndsOf(const Sketch& sketch) const {
        std::array<Vec2, gridPoints> ends{};
        std::size_t count = 0;
        for (int point = 0; point < gridPoints; ++point) {
            if (std::has_single_bit(sketch.links[point])) {
                ends[count++] = sketch.places[point];
            }
        }
        return target_.wrongEnds(std::span(ends).first(count));
    }

    /// `nearest` becomes each sample's squared distance from the strokes.
    float costOf(const Sketch& sketch, Samples& nearest) {
        float cost = 0;
        nearest.fill(1); // beyond this, a line is simply missing
        sketch.forEachStroke([&](int a, int b) {
            Measured& stroke = measured_[a * gridPoints + b];
            if (stroke.a != sketch.places[a] || stroke.b != sketch.places[b]) {
                stroke.a = sketch.places[a];
                stroke.b = sketch.places[b];
                stroke.cost = strokeCost +
                              strayWeight * target_.overStroke(stroke.a, stroke.b, std::identity());
                target_.squaredDistances(stroke.a, stroke.b, stroke.squared);
            }
            cost += stroke.cost;
            for (std::size_t i = 0; i < mostSamples; ++i) {
                nearest[i] = std::min(nearest[i], stroke.squared[i]);
            }
        });
        cost += endCost * wrongEndsOf(sketch);
        return cost + target_.overLines(nearest, [](float squared) { return missCost(squared); });
    }

    /// A point that comes into use starts on the skeleton, if that is within its reach.
    int anyPoint(Sketch& sketch) {
        const int point = random_.below(gridPoints);
        if (!sketch.uses(point)) {
            Vec2 place = target_.anyPlace(random_);
            for (int tries = 0; tries < 10; ++tries) {
                place = std::ranges::min(place, target_.anyPlace(random_), {}, [&](Vec2 other) {
                    return lengthSquared(other - gridPosition(point));
                });
            }
            sketch.put(point, place);
        }
        return point;
    }

    /// Erases a stroke, bends it through another point, or moves its end there.
    void changeStroke(Sketch& sketch, int point) {
        int end = random_.below(gridPoints);
        while ((sketch.links[point] >> static_cast<unsigned>(end) & 1U) == 0) {
            end = random_.below(gridPoints);
        }
        const int other = anyPoint(sketch);
        const float kind = random_.uniform();
        sketch.link(point, end, false);
        if (kind > 0.2F) {
            sketch.link(point, other, true);
        }
        if (kind > 0.6F) {
            sketch.link(other, end, true);
        }
    }

    /// A point nearby takes over the strokes of this one.
    void handOver(Sketch& sketch, int point) {
        const Sketch before = sketch;
        int heir = point;
        while (heir == point || distance(gridPosition(heir), gridPosition(point)) > 1.5F) {
            heir = random_.below(gridPoints);
        }
        if (!sketch.uses(heir)) {
            sketch.put(heir, sketch.places[point]);
        }
        before.forEachLink(point, [&](int end) {
            sketch.link(point, end, false);
            sketch.link(heir, end, true);
        });
    }

    Sketch changed(Sketch sketch) {
        const int point = anyPoint(sketch);
        const float kind = random_.uniform();
        if (!sketch.uses(point) || kind < 0.15F) {
            sketch.link(point, anyPoint(sketch), true);
        } else if (kind < 0.55F) {
            const float step = random_.chance(0.5F) ? 0.05F : 0.2F;
            sketch.put(point, sketch.places[point] + Vec2{random_.bell(), random_.bell()} * step);
        } else if (kind < 0.9F) {
            changeStroke(sketch, point);
        } else {
            handOver(sketch, point);
        }
        return sketch;
    }

    Sketch annealed(Sketch sketch, float heat, int steps) {
        Sketch best = sketch;
        Samples nearest{};
        for (int step = steps; step > 0; --step) {
            Sketch next = changed(sketch);
            if (!next.isSound()) {
                continue;
            }
            next.cost = costOf(next, nearest);
            const float left = static_cast<float>(step) / static_cast<float>(steps);
            if (next.cost <=
                sketch.cost - heat * left * left * portable::log(1 - random_.uniform())) {
                sketch = next;
                best = std::ranges::min(best, sketch, {}, &Sketch::cost);
            }
        }
        return best;
    }

    FitTarget target_;
    Random random_{1, "tracing"};
    std::vector<Measured> measured_ = std::vector<Measured>(std::size_t{gridPoints} * gridPoints);
};

} // namespace

StrokeFit fitStrokes(const Skeleton& skeleton) {
    StrokeSearch search(skeleton);
    const Sketch sketch = search.find();
    StrokeFit fit{.likeness = search.likenessOf(sketch)};
    sketch.forEachStroke([&](int a, int b) { fit.glyph.strokes.push_back({a, b}); });
    // In hundredths, for a file that a person can read. Adding 0 makes a negative zero plain.
    const auto rounded = [](float value) { return std::trunc(value * 100) / 100 + 0.0F; };
    for (const int point : fit.glyph.points()) {
        const Vec2 nudge = sketch.places[point] - gridPosition(point);
        fit.glyph.nudges[point] = {rounded(nudge.x), rounded(nudge.y)};
    }
    return fit;
}

} // namespace morpheme
