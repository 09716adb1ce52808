#include "core/spotlights/kd_tree.h"
#include <nanoflann.hpp>

namespace morpheme::spotlights {
namespace {

float squaredDistance(const Point3& a, const Point3& b) {
    return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) +
           (a[2] - b[2]) * (a[2] - b[2]);
}

} // namespace

// These two have the members that the library asks for.
// NOLINTBEGIN(readability-*,misc-use-internal-linkage)
struct Cloud {
    std::vector<KdTree::Entry> entries;

    std::size_t kdtree_get_point_count() const { return entries.size(); }
    float kdtree_get_pt(std::size_t entry, std::size_t axis) const {
        return entries[entry].place[axis];
    }
    bool kdtree_get_bbox(auto& /*box*/) const { return false; }
};

/// Hands on each point within a squared distance, which may shrink meanwhile.
template <typename Visit>
struct Visitor {
    const float& bound;
    Visit visit;

    bool addPoint(float distance, std::uint32_t entry) { return visit(distance, entry); }
    /// A little further, so that neither a tie nor the library's rounding hides a point.
    float worstDist() const { return bound * 1.001F + 1e-12F; }
    bool full() const { return true; }
    void sort() {}
};
// NOLINTEND(readability-*,misc-use-internal-linkage)

struct KdTree::Index {
    static constexpr std::size_t leafSize = 24;

    explicit Index(std::vector<Entry> entries)
        : cloud{std::move(entries)}, tree(3, cloud, {leafSize}) {
        byPlace.reserve(cloud.entries.size());
        search({}, INFINITY, [&](float /*distance*/, const Entry& entry) {
            byPlace.push_back(entry);
            return true;
        });
    }

    /// `visit` returns whether to go on.
    void search(const Point3& place, const float& bound, auto visit) const {
        const auto byNumber = [&](float distance, std::uint32_t entry) {
            return visit(distance, cloud.entries[entry]);
        };
        Visitor<decltype(byNumber)> visitor{bound, byNumber};
        tree.findNeighbors(visitor, place.data(), {});
    }

    Cloud cloud;
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<float, Cloud>, Cloud, 3> tree;
    std::vector<Entry> byPlace;
};

KdTree::KdTree(std::vector<Entry> entries)
    : index_(std::make_shared<const Index>(std::move(entries))) {}

std::span<const KdTree::Entry> KdTree::entries() const {
    return index_->byPlace;
}

KdTree::Found KdTree::nearest(const Point3& place, float reach, int except,
                              const Entry* guess) const {
    Found found{nullptr, reach * reach};
    const auto offer = [&](float distance, const Entry& entry) {
        const bool winsTie = distance == found.squaredDistance && found.entry != nullptr &&
                             entry.index < found.entry->index;
        if ((distance < found.squaredDistance || winsTie) && entry.index != except) {
            found = {&entry, distance};
        }
        return found.squaredDistance > 0; // a whole swarm may be pressed into one corner
    };
    if (guess != nullptr) {
        offer(squaredDistance(guess->place, place), *guess);
    }
    index_->search(place, found.squaredDistance, offer);
    return found;
}

int KdTree::anyWithin(const Point3& place, float reach, int except, Random& random) const {
    const std::vector<Entry>& all = index_->cloud.entries;
    const auto isWithin = [&](float distance, const Entry& entry) {
        return distance <= reach * reach && entry.index != except;
    };
    // In a dense swarm a few blind draws find one sooner than listing them all would.
    for (std::size_t draws = 0; draws * draws < all.size(); ++draws) {
        if (const Entry& entry = all[random.below(all.size())];
            isWithin(squaredDistance(entry.place, place), entry)) {
            return entry.index;
        }
    }
    std::vector<int> within;
    index_->search(place, reach * reach, [&](float distance, const Entry& entry) {
        if (isWithin(distance, entry)) {
            within.push_back(entry.index);
        }
        return true;
    });
    if (within.empty()) {
        return -1;
    }
    const auto drawn = within.begin() + random.below(within.size());
    std::ranges::nth_element(within, drawn);
    return *drawn;
}

} // namespace morpheme::spotlights
