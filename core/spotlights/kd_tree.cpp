#include "core/spotlights/kd_tree.h"

#include <algorithm>

namespace morpheme::spotlights {
namespace {

constexpr std::size_t leafSize = 12;

Eigen::Array4f lanesOf(const Point3& place) {
    return {place[0], place[1], place[2], 0};
}

float squaredDistance(const Point3& a, const Eigen::Array4f& b) {
    return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) +
           (a[2] - b[2]) * (a[2] - b[2]);
}

/// Summed as squaredDistance is, so that a cell never rounds to further than a point in it.
float squared(const Eigen::Array4f& way) {
    const Eigen::Array4f parts = way * way;
    return parts[0] + parts[1] + parts[2];
}

} // namespace

KdTree::KdTree(std::vector<Entry> entries) : entries_(std::move(entries)) {
    listed_ = entries_;
    if (!entries_.empty()) {
        std::size_t leaves = 1;
        while (leaves * leafSize < entries_.size()) {
            leaves *= 2;
        }
        cells_.resize(2 * leaves - 1);
        split(0, 0, static_cast<int>(entries_.size()));
    }
}

void KdTree::split(std::size_t cell, int first, int last) {
    const std::span own = std::span(entries_).subspan(first, last - first);
    Eigen::Array4f low = lanesOf(own[0].place);
    Eigen::Array4f high = low;
    for (const Entry& entry : own) {
        low = low.min(lanesOf(entry.place));
        high = high.max(lanesOf(entry.place));
    }
    cells_[cell] = {low, high, first, last};
    if (!isLeaf(cell)) {
        int axis = 0;
        (high - low).head<3>().maxCoeff(&axis);
        const int half = (last - first) / 2;
        std::nth_element(
            own.begin(), own.begin() + half, own.end(),
            [axis](const Entry& a, const Entry& b) { return a.place[axis] < b.place[axis]; });
        split(2 * cell + 1, first, first + half);
        split(2 * cell + 2, first + half, last);
    }
}

inline float KdTree::squaredGap(std::size_t cell, const Eigen::Array4f& place) const {
    return squared((cells_[cell].low - place).max(place - cells_[cell].high).max(0));
}

void KdTree::approach(std::size_t cell, const Eigen::Array4f& place, int except,
                      Found& found) const {
    if (isLeaf(cell)) {
        for (int i = cells_[cell].first; i < cells_[cell].last; ++i) {
            const float distance = squaredDistance(entries_[i].place, place);
            if ((distance < found.squaredDistance ||
                 (distance == found.squaredDistance && found.entry &&
                  entries_[i].index < found.entry->index)) &&
                entries_[i].index != except) {
                found = {&entries_[i], distance};
            }
        }
        return;
    }
    const std::array gaps{squaredGap(2 * cell + 1, place), squaredGap(2 * cell + 2, place)};
    const auto nearer = static_cast<std::size_t>(gaps[1] < gaps[0]);
    for (const std::size_t side : {nearer, 1 - nearer}) {
        if (gaps[side] <= found.squaredDistance) {
            approach(2 * cell + 1 + side, place, except, found);
        }
    }
}

KdTree::Found KdTree::nearest(const Point3& place, float reach, int except,
                              const Entry* guess) const {
    const Eigen::Array4f lanes = lanesOf(place);
    Found found{nullptr, reach * reach};
    if (guess != nullptr && guess->index != except &&
        squaredDistance(guess->place, lanes) < found.squaredDistance) {
        found = {guess, squaredDistance(guess->place, lanes)};
    }
    if (!cells_.empty()) {
        approach(0, lanes, except, found);
    }
    return found;
}

void KdTree::gather(std::size_t cell, const Eigen::Array4f& place, float squaredReach,
                    std::vector<std::span<const Entry>>& runs) const {
    if (squaredGap(cell, place) > squaredReach) {
        return;
    }
    const auto& [low, high, first, last] = cells_[cell];
    const std::span own = entries().subspan(first, last - first);
    if (squared((place - low).max(high - place)) <= squaredReach) {
        runs.push_back(own);
    } else if (isLeaf(cell)) {
        for (const Entry& entry : own) {
            if (squaredDistance(entry.place, place) <= squaredReach) {
                runs.emplace_back(&entry, 1);
            }
        }
    } else {
        gather(2 * cell + 1, place, squaredReach, runs);
        gather(2 * cell + 2, place, squaredReach, runs);
    }
}

int KdTree::anyWithin(const Point3& place, float reach, int except, Random& random) const {
    const auto isWithin = [&](const Entry& entry) {
        return entry.index != except &&
               squaredDistance(entry.place, lanesOf(place)) <= reach * reach;
    };
    for (std::size_t tries = 0; tries * tries < listed_.size(); ++tries) {
        if (const Entry& entry = listed_[random.below(listed_.size())]; isWithin(entry)) {
            return entry.index;
        }
    }
    std::vector<std::span<const Entry>> runs;
    if (!cells_.empty()) {
        gather(0, lanesOf(place), reach * reach, runs);
    }
    std::vector<int> all;
    for (const auto& run : runs) {
        for (const Entry& entry : run) {
            if (isWithin(entry)) {
                all.push_back(entry.index);
            }
        }
    }
    std::ranges::sort(all);
    return all.empty() ? -1 : all[random.below(all.size())];
}

} // namespace morpheme::spotlights
