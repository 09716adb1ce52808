#include "core/letters/layout.h"
#include "core/letters/scripts.h"

#include <algorithm>
#include <limits>
#include <numeric>

// A beam search over the joins, letter by letter. Each join has a cost for how much it hurts
// reading, less Gumbel noise, so the cheapest is a draw in which readable joins are likelier.
namespace morpheme {
namespace {

constexpr float temperature = 0.3F; ///< a join that costs this much more is e times rarer
constexpr float wishWorth = 12;
constexpr float bridgeCost = 8;

struct Option {
    JoinPlacement fitting;
    float cost;
};

struct Step {
    int parent; ///< in the beam of the letter before
    const Option* option;
    Pose pose;
    float cost;
};

/// Clockwise round a circle with their tops outward, as on a coin. The middle of the word is at the
/// top, and a gap at the bottom shows where it starts. With a `way` of -1 it goes anticlockwise.
std::vector<Pose> ringPoses(std::size_t letters, float way) {
    constexpr float gapPlaces = 1.5F;
    constexpr float fewestPlaces = 6; // so that a short word has no letter upside down
    constexpr float footGap = 0.8F;   // between the lower corners of neighbours
    const auto count = static_cast<float>(letters);
    const float step = tau / std::max(fewestPlaces, count + gapPlaces);
    const Vec2 half = direction(step / 2);
    const Vec2 corner = gridPosition(gridPoints - 1);
    const float radius = (corner.x * half.x + footGap / 2) / half.y + corner.y;
    std::vector<Pose> poses;
    Vec2 origin;
    for (std::size_t i = 0; i < letters; ++i) {
        const Vec2 turn = direction(way * step * (static_cast<float>(i) - (count - 1) / 2));
        const Vec2 place = rotate({0, -radius}, turn);
        origin = i == 0 ? place : origin;
        poses.push_back({place - origin, turn});
    }
    return poses;
}

float readingCost(const JoinPlacement& fitting, Side onward) {
    const Seam& seam = fitting.join.seam;
    const float width = distance(gridPosition(seam.from[0]), gridPosition(seam.from[1]));
    const float limp = width < 1.2F ? 0.5F : 0;
    const float turned = 1 - fitting.pose.rotation.x;
    const Vec2 way = unit(fitting.pose.position);
    const float offLine = 1.8F * (1 - way.x * outward(onward).x) + (way.y < -0.5F ? 0.6F : 0);
    return limp + turned + offLine;
}

class JoinSearch {
public:
    JoinSearch(const Word& word, const Alphabet& alphabet, Random& random)
        : random_(random), onward_(readsRightToLeft(word) ? Side::Left : Side::Right) {
        for (const char32_t letter : word) {
            outlines_.push_back(&alphabet.outline(letter));
        }
    }

    void wish(std::size_t index, const Join& join, float worth) {
        wishes_.push_back({index, join, worth});
    }

    Layout find(BodyStyle style) {
        Layout layout = join(style);
        layout.bodySize = style.bodySize;
        return layout;
    }

private:
    Layout join(BodyStyle style) {
        if (style.joining == Joining::Line) {
            return line();
        }
        if (style.closes(outlines_.size())) {
            return ring();
        }
        auto snake = widen();
        return snake ? *snake : line();
    }

    struct Wish {
        std::size_t index;
        Join join;
        float worth;
    };

    Layout line() const {
        Layout layout{.poses = {Pose()}};
        for (std::size_t i = 1; i < outlines_.size(); ++i) {
            const JoinPlacement fitting = bridgeJoin(*outlines_[i - 1], *outlines_[i], onward_);
            layout.joins.push_back(fitting.join);
            layout.poses.push_back({layout.poses.back().toWorld(fitting.pose.position)});
        }
        return layout;
    }

    /// A cost with its noise, less what the wishes for that join are worth.
    float drawn(float cost, std::size_t index, const Join& join) {
        cost += temperature * portable::log(-portable::log(random_.uniform(1e-6F, 1 - 1e-6F)));
        for (const Wish& wished : wishes_) {
            cost -= wished.index == index && wished.join == join ? wished.worth : 0;
        }
        return cost;
    }

    /// Its letters have their places, so its joins differ only in the points that they tie.
    Layout ring() {
        Layout layout{.poses = ringPoses(outlines_.size(), outward(onward_).x)};
        const auto seamsBetween = [&](std::size_t from, std::size_t to) {
            return firmSeams(*outlines_[from], layout.poses[from], *outlines_[to],
                             layout.poses[to]);
        };
        for (std::size_t i = 0; i + 1 < outlines_.size(); ++i) {
            Join& chosen = layout.joins.emplace_back();
            float least = std::numeric_limits<float>::max();
            const std::vector<RatedSeam> seams = seamsBetween(i, i + 1);
            for (const auto& [seam, firmness] : seams) {
                if (const float cost = drawn(1 - firmness / seams.front().firmness, i, {seam});
                    cost < least) {
                    least = cost;
                    chosen = {seam};
                }
            }
        }
        layout.closure = seamsBetween(outlines_.size() - 1, 0).front().seam;
        return layout;
    }

    std::optional<Layout> widen() {
        for (const bool bridges : {false, true}) {
            listOptions(bridges);
            for (const std::size_t width : {1, 100, 600}) {
                if (auto layout = search(width)) {
                    return layout;
                }
            }
        }
        return std::nullopt;
    }

    void listOptions(bool bridges) {
        options_.assign(outlines_.size() - 1, {});
        for (std::size_t i = 0; i < options_.size(); ++i) {
            std::vector<JoinPlacement> fittings = matchingJoins(*outlines_[i], *outlines_[i + 1]);
            if (bridges || fittings.empty()) {
                for (const Side side : {Side::Right, Side::Down, Side::Left, Side::Up}) {
                    fittings.push_back(bridgeJoin(*outlines_[i], *outlines_[i + 1], side));
                }
            }
            for (const JoinPlacement& fitting : fittings) {
                const float cost =
                    drawn(readingCost(fitting, onward_) + (fitting.join.bridge ? bridgeCost : 0), i,
                          fitting.join);
                options_[i].push_back({fitting, cost});
            }
        }
    }

    std::vector<Step> stepsTo(std::size_t letter) const {
        std::vector<Step> steps;
        for (int parent = 0; parent < std::ssize(beams_[letter - 1]); ++parent) {
            const Step& before = beams_[letter - 1][parent];
            for (const Option& option : options_[letter - 1]) {
                const Pose pose{before.pose.toWorld(option.fitting.pose.position),
                                rotate(before.pose.rotation, option.fitting.pose.rotation)};
                const float tilt = 0.5F * (1 - pose.rotation.x);
                steps.push_back({parent, &option, pose, before.cost + option.cost + tilt});
            }
        }
        std::ranges::stable_sort(steps, {}, &Step::cost);
        return steps;
    }

    bool isClear(const Step& step, std::size_t letter) const {
        // The letter before lies across the joint, which keeps it clear.
        int index = beams_[letter - 1][step.parent].parent;
        for (std::size_t other = letter - 1; other-- > 0; index = beams_[other][index].parent) {
            if (!areApart(*outlines_[letter], step.pose, *outlines_[other],
                          beams_[other][index].pose, letterGap)) {
                return false;
            }
        }
        return true;
    }

    std::optional<Layout> search(std::size_t width) {
        beams_.assign(outlines_.size(), {});
        beams_[0].push_back({-1, nullptr, {}, 0});
        if (outlines_.size() == 1) {
            return line();
        }
        const std::size_t last = outlines_.size() - 1;
        for (std::size_t letter = 1; letter < last; ++letter) {
            std::vector<Step>& beam = beams_[letter];
            for (const Step& step : stepsTo(letter)) {
                const auto samePlace = [&](const Step& kept) {
                    return lengthSquared(kept.pose.position - step.pose.position) < 0.01F &&
                           dot(kept.pose.rotation, step.pose.rotation) > 0.99F;
                };
                if (beam.size() < width && std::ranges::none_of(beam, samePlace) &&
                    isClear(step, letter)) {
                    beam.push_back(step);
                }
            }
        }
        for (const Step& step : stepsTo(last)) {
            if (isClear(step, last)) {
                return traceBack(step);
            }
        }
        return std::nullopt;
    }

    Layout traceBack(Step step) const {
        Layout layout{std::vector<Pose>(outlines_.size()), std::vector<Join>(outlines_.size() - 1)};
        for (std::size_t letter = outlines_.size() - 1; letter > 0; --letter) {
            layout.poses[letter] = step.pose;
            layout.joins[letter - 1] = step.option->fitting.join;
            step = beams_[letter - 1][step.parent];
        }
        return layout;
    }

    Random& random_;
    Side onward_; ///< in which the word is read
    std::vector<const Outline*> outlines_;
    std::vector<Wish> wishes_;

    std::vector<std::vector<Option>> options_;
    std::vector<std::vector<Step>> beams_;
};

} // namespace

Parameters parametersOf(BodySize& bodySize) {
    return {number("scale", bodySize.scale, scaleRange, "times", "Size of the whole body"),
            number("mass", bodySize.mass, massRange, "times", "Mass of every particle")};
}

bool BodyStyle::closes(std::size_t letters) const {
    if (joining == Joining::Line || letters < shortestRing) {
        return false;
    }
    return form == Form::Ring || (form == Form::Auto && letters % 2 == 0);
}

Layout layOut(const Word& word, const Alphabet& alphabet, BodyStyle style, Random& random,
              std::span<const std::optional<Join>> inherited) {
    JoinSearch search(word, alphabet, random);
    for (std::size_t i = 0; i < inherited.size(); ++i) {
        if (inherited[i]) {
            search.wish(i, *inherited[i], wishWorth);
        }
    }
    return search.find(style);
}

Layout rejoin(const Word& word, const Alphabet& alphabet, BodyStyle style, const Layout& layout,
              Random& random) {
    if (layout.joins.empty()) {
        return layout;
    }
    JoinSearch search(word, alphabet, random);
    const std::size_t changed = random.below(layout.joins.size());
    for (std::size_t i = 0; i < layout.joins.size(); ++i) {
        search.wish(i, layout.joins[i], i == changed ? -3 * wishWorth : wishWorth);
    }
    Layout rejoined = search.find(style);
    rejoined.reshapings = layout.reshapings;
    return rejoined;
}

} // namespace morpheme
