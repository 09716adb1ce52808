#pragma once

#include "core/ecology/behaviour/spatial_index.h"

#include <unordered_map>

namespace morpheme {

/// The ground that letters cover, for finding room for a new body.
class Occupancy {
public:
    Occupancy() = default;
    explicit Occupancy(std::span<const Creature> creatures);

    void add(std::span<const Vec2> letters);
    void add(const Body& body, const Pose& pose);

    /// Whether a body at rest there would be clear of all that were added, and of furniture.
    bool hasRoomFor(const Body& body, const Pose& pose, const Obstacles& obstacles) const;

private:
    std::unordered_multimap<std::int64_t, Vec2> letters_; ///< by cell
};

} // namespace morpheme
