#pragma once

#include "core/gait/kernel.h"

namespace morpheme::scalar {

/// The laws of one spring between two particles.
class SpringSpan {
public:
    SpringSpan(const ParticleState& a, const ParticleState& b)
        : a_(a.velocity), b_(b.velocity), span_(b.position - a.position),
          size_(std::sqrt(dot(span_, span_) + leastSquare)), inverse_(1 / size_) {}

    /// On the first end: Hooke's law with damping along the axis.
    Vec2 force(float stiffness, float damping, float rest) const {
        const float parting = dot(b_ - a_, span_) * inverse_;
        return span_ * ((stiffness * (size_ - rest) + damping * parting) * inverse_);
    }

    /// On each end of a stroke in coffee, across it.
    Vec2 drag(float inverseLength, float strength) const {
        const float stretch = std::min(size_ * inverseLength, fullSpread);
        const float square = stretch * stretch;
        const float fin = square * square * (square * strength);
        return rightOf(span_) * (cross(a_ + b_, span_) * inverse_ * fin);
    }

private:
    Vec2 a_; ///< velocities
    Vec2 b_;
    Vec2 span_;
    float size_;
    float inverse_;
};

} // namespace morpheme::scalar
