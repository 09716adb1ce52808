#pragma once

#include "core/gait/kernel.h"

#include <optional>

namespace morpheme {

/// One cycle of a gait that has settled down, as the body's own springs made it. A body that has
/// fallen into this cycle would only make it again, so its springs need not be worked out.
class Stride {
public:
    /// What the body does in the tick that ends at some point of its clock.
    struct Step {
        Vec2 advance;
        Vec2 turn;
    };

    /// Nothing for a gait that never repeats itself, or that folds a letter.
    static std::optional<Stride> of(const SpringModel& model, const CompiledGait& compiled,
                                    Simd simd);

    /// The mean advance in a tick.
    float speed() const { return speed_; }
    const Step& stepTo(int clock) const { return steps_[clock]; }
    /// Whether a body in full stride, with its veer removed, has both the shape and the speed.
    bool isJoinedBy(int clock, std::span<const ParticleState> particles) const;
    void pose(int clock, std::span<ParticleState> particles) const;

private:
    using Point = std::array<std::int16_t, 2>; ///< a desk may hold tens of thousands of strides

    bool record(const SpringModel& model, const CompiledGait& compiled,
                std::span<ParticleState> particles, Simd simd);
    std::span<const Point> shapeAt(int clock) const;
    Vec2 placeOf(Point point) const {
        return Vec2{static_cast<float>(point[0]), static_cast<float>(point[1])} * unit_;
    }

    std::array<Step, cycleTicks> steps_{};
    std::array<Vec2, cycleTicks> velocities_{}; ///< the mean over the particles
    std::vector<Point> shapes_;
    float unit_ = 0;
    float speed_ = 0;
};

} // namespace morpheme
