#include "core/letters/join.h"

#include <algorithm>
#include <limits>
#include <span>

namespace morpheme {
namespace {

constexpr float anyReach = std::numeric_limits<float>::max();
constexpr float leastFirmness = 0.002F;

struct Link {
    int from;
    int to;
    Vec2 start;
    Vec2 end;
};

Seam seamOf(int from0, int to0, int from1, int to1) {
    return {{static_cast<std::uint8_t>(from0), static_cast<std::uint8_t>(from1)},
            {static_cast<std::uint8_t>(to0), static_cast<std::uint8_t>(to1)}};
}

std::vector<Link> linksWithin(const Outline& from, const Pose& fromPose, const Outline& to,
                              const Pose& toPose, float reach) {
    std::vector<Link> links;
    for (const int a : from.points) {
        for (const int b : to.points) {
            const Link link{a, b, fromPose.toWorld(gridPosition(a)),
                            toPose.toWorld(gridPosition(b))};
            if (distance(link.start, link.end) <= reach) {
                links.push_back(link);
            }
        }
    }
    return links;
}

float span(const Link& link) {
    return distance(link.start, link.end);
}

/// A seam is firm when it is wide and its links are short. 0 means that all four points are in
/// line.
float firmness(const Link& a, const Link& b) {
    const float area = std::abs(cross(b.end - a.start, a.end - b.start));
    const float width = std::min(distance(a.start, b.start), distance(a.end, b.end));
    const float links = span(a) + span(b);
    return area * width / (links * links * links);
}

std::vector<RatedSeam> seamsOf(std::span<const Link> links) {
    std::vector<RatedSeam> seams;
    for (std::size_t i = 0; i < links.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (const float firm = firmness(links[i], links[j]); firm > leastFirmness) {
                seams.push_back(
                    {seamOf(links[j].from, links[j].to, links[i].from, links[i].to), firm});
            }
        }
    }
    return seams;
}

/// Only two dashes on one line have no firmer seam than this.
Seam endToEnd(const Outline& from, const Outline& to) {
    return seamOf(from.points.front(), to.points.front(), from.points.back(), to.points.back());
}

float extent(const Outline& outline, Vec2 axis) {
    return dot(std::ranges::max(outline.hull, {}, [&](Vec2 corner) { return dot(corner, axis); }),
               axis);
}

} // namespace

std::vector<JoinPlacement> matchingJoins(const Outline& before, const Outline& next) {
    std::vector<JoinPlacement> fittings;
    for (const OuterSpring& a : before.outer) {
        for (const OuterSpring& b : next.outer) {
            if (a.length != b.length || a.faces == b.faces) {
                continue;
            }
            // Both run clockwise, so facing each other they run opposite ways: no mirroring.
            const Vec2 rotation = unit(unrotate(-a.along, b.along));
            const Vec2 meeting = gridPosition(a.a) - rightOf(a.along) * jointGap;
            fittings.push_back({{seamOf(a.a, b.b, a.b, b.a)},
                                {meeting - rotate(gridPosition(b.b), rotation), rotation}});
        }
    }
    return fittings;
}

JoinPlacement bridgeJoin(const Outline& before, const Outline& next, Side side) {
    const Vec2 axis = outward(side);
    Pose pose{axis * (extent(before, axis) + jointGap + extent(next, -axis))};
    if (linksWithin(before, {}, next, pose, longestBridge).empty()) {
        // The two lie at opposite ends of the grid: slide one until their nearest points face.
        const Link nearest =
            std::ranges::min(linksWithin(before, {}, next, pose, anyReach), {},
                             [&](const Link& link) { return dot(link.end - link.start, axis); });
        pose.position -= rightOf(axis) * dot(nearest.end - nearest.start, rightOf(axis));
    }
    const auto near = firmestSeam(before, {}, next, pose, longestBridge);
    return {{near ? *near
                  : firmestSeam(before, {}, next, pose, anyReach).value_or(endToEnd(before, next)),
             side},
            pose};
}

std::optional<Seam> firmestSeam(const Outline& from, const Pose& fromPose, const Outline& to,
                                const Pose& toPose, float reach) {
    const std::vector<RatedSeam> seams = seamsOf(linksWithin(from, fromPose, to, toPose, reach));
    return seams.empty() ? std::nullopt
                         : std::optional(std::ranges::max(seams, {}, &RatedSeam::firmness).seam);
}

std::vector<RatedSeam> firmSeams(const Outline& from, const Pose& fromPose, const Outline& to,
                                 const Pose& toPose) {
    constexpr std::size_t mostLinks = 16;
    constexpr std::size_t mostSeams = 4;
    std::vector<Link> links = linksWithin(from, fromPose, to, toPose, anyReach);
    std::ranges::stable_sort(links, {}, span);
    std::vector<RatedSeam> seams =
        seamsOf(std::span(links).first(std::min(mostLinks, links.size())));
    std::ranges::stable_sort(seams, std::greater(), &RatedSeam::firmness);
    seams.resize(std::clamp<std::size_t>(seams.size(), 1, mostSeams),
                 {endToEnd(from, to), leastFirmness});
    return seams;
}

} // namespace morpheme
