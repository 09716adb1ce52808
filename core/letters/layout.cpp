#include "core/letters/layout.h"

#include <algorithm>
#include <numeric>

// A beam search over the joins, letter by letter. Each join has a cost for how much it hurts
// reading, less Gumbel noise, so the cheapest is a draw in which readable joins are likelier.
namespace morpheme {
namespace {

constexpr float temperature = 0.3F; ///< a join that costs this much more is e times rarer
constexpr float wishWorth = 12;
constexpr float bridgeCost = 8;
constexpr float strayCost = 0.12F; ///< for each square unit from a letter's place in the ring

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

/// Clockwise places round a rectangle of upright letters, from its top left.
std::vector<Vec2> ringPlaces(int letters) {
    const int slots = std::max(4, letters - letters % 2);
    const int rows = 2 + (slots - 2) / 6;
    const int columns = slots / 2 + 2 - rows;
    std::vector<Vec2> places{{}};
    for (const Side side : {Side::Right, Side::Down, Side::Left, Side::Up}) {
        const bool across = side == Side::Right || side == Side::Left;
        for (int i = 1; i < (across ? columns : rows); ++i) {
            places.push_back(places.back() + outward(side) * (jointGap + (across ? 2.0F : 3.0F)));
        }
    }
    // A rectangle has an even number of places; an odd word spreads round one of the same length.
    const float stretch = static_cast<float>(letters) / static_cast<float>(slots);
    std::vector<Vec2> spread;
    for (int i = 0; i < letters; ++i) {
        const int before = i * slots / letters;
        const float past = static_cast<float>(i * slots % letters) / static_cast<float>(letters);
        spread.push_back(mix(places[before], places[before + 1], past) * stretch);
    }
    return spread;
}

float readingCost(const JoinPlacement& fitting, bool ring) {
    const Seam& seam = fitting.join.seam;
    const float width = distance(gridPosition(seam.from[0]), gridPosition(seam.from[1]));
    const float limp = width < 1.2F ? 0.5F : 0;
    const float turned = 1 - fitting.pose.rotation.x;
    const Vec2 way = unit(fitting.pose.position);
    const float offLine = ring ? 0 : 0.9F * (1 - way.x) + (way.y < -0.5F ? 0.6F : 0);
    return limp + turned + offLine;
}

class JoinSearch {
public:
    JoinSearch(const Word& word, const Alphabet& alphabet, Random& random) : random_(random) {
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
            if (auto ring = widen(true)) {
                return *ring;
            }
        }
        auto snake = widen(false);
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
            const JoinPlacement fitting = bridgeJoin(*outlines_[i - 1], *outlines_[i], Side::Right);
            layout.joins.push_back(fitting.join);
            layout.poses.push_back({layout.poses.back().toWorld(fitting.pose.position)});
        }
        return layout;
    }

    std::optional<Layout> widen(bool ring) {
        ring_ = ring;
        places_ = ring ? ringPlaces(static_cast<int>(outlines_.size())) : std::vector<Vec2>();
        for (const bool bridges : {false, true}) {
            listOptions(bridges);
            for (const std::size_t width : {ring ? 12 : 1, 100, 600}) {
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
                const float noise = std::log(-std::log(random_.uniform(1e-6F, 1 - 1e-6F)));
                float cost = readingCost(fitting, ring_) + temperature * noise +
                             (fitting.join.bridge ? bridgeCost : 0);
                for (const Wish& wished : wishes_) {
                    cost -= wished.index == i && wished.join == fitting.join ? wished.worth : 0;
                }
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
                const float stray =
                    ring_ ? strayCost * lengthSquared(pose.position - places_[letter]) : 0;
                steps.push_back({parent, &option, pose, before.cost + option.cost + tilt + stray});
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
            const auto closure =
                ring_ ? firmestSeam(*outlines_[last], step.pose, *outlines_[0], {}, longestBridge)
                      : std::nullopt;
            if ((closure || !ring_) && isClear(step, last)) {
                return traceBack(step, closure);
            }
        }
        return std::nullopt;
    }

    Layout traceBack(Step step, const std::optional<Seam>& closure) const {
        Layout layout{std::vector<Pose>(outlines_.size()), std::vector<Join>(outlines_.size() - 1),
                      closure};
        for (std::size_t letter = outlines_.size() - 1; letter > 0; --letter) {
            layout.poses[letter] = step.pose;
            layout.joins[letter - 1] = step.option->fitting.join;
            step = beams_[letter - 1][step.parent];
        }
        return layout;
    }

    Random& random_;
    std::vector<const Outline*> outlines_;
    std::vector<Wish> wishes_;
    bool ring_ = false;
    std::vector<Vec2> places_;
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
    return search.find(style);
}

} // namespace morpheme
