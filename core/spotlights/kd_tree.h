#pragma once

#include "core/base/animation.h"
#include "core/base/random.h"
#include <memory>
#include <span>

namespace morpheme::spotlights {

/// nanoflann's k-d tree. A grid would not do: swarms pack any number into the same small space.
/// No answer depends on how the tree is laid out, which differs between versions of the library.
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

    explicit KdTree(std::vector<Entry> entries);
    KdTree() : KdTree(std::vector<Entry>()) {}

    /// Near ones stand together, so searches in this order are the quickest.
    std::span<const Entry> entries() const;

    /// The nearest within `reach`, apart from the index `except`. `guess` only saves time.
    Found nearest(const Point3& place, float reach = INFINITY, int except = -1,
                  const Entry* guess = nullptr) const;

    /// The index of one that is within `reach`, apart from `except`: each as likely, or -1.
    int anyWithin(const Point3& place, float reach, int except, Random& random) const;

private:
    struct Index;
    std::shared_ptr<const Index> index_;
};

} // namespace morpheme::spotlights
