#pragma once

#include "core/base/animation.h"
#include "core/base/random.h"
#include <Eigen/Core>
#include <span>

namespace morpheme::spotlights {

/// A k-d tree. A grid would not do: swarms pack any number into the same small space.
class KdTree {
public:
    struct Entry {
        Point3 place;
        int index;
    };
    struct Found {
        const Entry* entry = nullptr;
        float squaredDistance = 0;
    };

    KdTree() = default;
    explicit KdTree(std::vector<Entry> entries);

    /// Near ones stand together, so searches in this order are the quickest.
    std::span<const Entry> entries() const { return entries_; }

    /// The nearest within `reach`, apart from the index `except`. `guess` only saves time.
    Found nearest(const Point3& place, float reach = INFINITY, int except = -1,
                  const Entry* guess = nullptr) const;

    /// The index of one that is within `reach`, apart from `except`: each as likely, or -1.
    int anyWithin(const Point3& place, float reach, int except, Random& random) const;

private:
    /// Its children follow at 2i + 1 and 2i + 2.
    struct Cell {
        Eigen::Array4f low;
        Eigen::Array4f high;
        int first = 0;
        int last = 0;
    };

    void split(std::size_t cell, int first, int last);
    bool isLeaf(std::size_t cell) const { return 2 * cell + 1 >= cells_.size(); }
    float squaredGap(std::size_t cell, const Eigen::Array4f& place) const;
    void approach(std::size_t cell, const Eigen::Array4f& place, int except, Found& found) const;
    void gather(std::size_t cell, const Eigen::Array4f& place, float squaredReach,
                std::vector<std::span<const Entry>>& runs) const;

    std::vector<Entry> listed_;
    std::vector<Entry> entries_;
    std::vector<Cell> cells_;
};

} // namespace morpheme::spotlights
