#include "core/grammar/self_collisions.h"

#include <algorithm>

namespace morpheme::grammar {
namespace {

/// Rods meet at a hinge by design, so this much of them is left out there.
constexpr float hingeRoom = 0.35F;

bool touch(const Vector3f& a, const Vector3f& aEnd, const Vector3f& b, const Vector3f& bEnd) {
    const Vector3f u = aEnd - a;
    const Vector3f v = bEnd - b;
    const Vector3f w = a - b;
    const float uu = u.dot(u) + 1e-9F;
    const float vv = v.dot(v) + 1e-9F;
    const float uv = u.dot(v);
    const float spread = uu * vv - uv * uv;
    const auto within = [](float share) { return std::clamp(share, 0.0F, 1.0F); };
    const float guess =
        spread > 1e-6F * uu * vv ? within((uv * v.dot(w) - vv * u.dot(w)) / spread) : 0;
    const float t = within((uv * guess + v.dot(w)) / vv);
    const float s = within((uv * t - u.dot(w)) / uu);
    return (w + s * u - t * v).squaredNorm() < 4 * barRadius * barRadius;
}

} // namespace

SelfCollisions::SelfCollisions(const Linkage& linkage)
    : linkage_(linkage), now_(linkage.rods.size()) {
    sweeps_.reserve(now_.size());
    for (int rod = 0; rod < std::ssize(now_); ++rod) {
        sweeps_.push_back(
            {Eigen::Array4f::Zero(), Eigen::Array4f::Zero(), rod, linkage.rods[rod].link});
    }
}

bool SelfCollisions::meet(int a, int b) const {
    if (touch(now_[a][0], now_[a][1], now_[b][0], now_[b][1])) {
        return true;
    }
    // Two lines can only cross at the moment that they lie in one plane.
    const auto side = [&](const std::vector<Ends>& at) {
        return (at[a][1] - at[a][0]).cross(at[b][1] - at[b][0]).dot(at[b][0] - at[a][0]);
    };
    const float was = side(before_);
    const float is = side(now_);
    if (was * is >= 0) {
        return false;
    }
    const auto then = [&, share = was / (was - is)](int rod, int end) -> Vector3f {
        return before_[rod][end] + share * (now_[rod][end] - before_[rod][end]);
    };
    return touch(then(a, 0), then(a, 1), then(b, 0), then(b, 1));
}

bool SelfCollisions::foundIn(const Pose& pose) {
    const bool first = before_.empty();
    before_.resize(now_.size());
    std::swap(before_, now_);
    for (std::size_t i = 0; i < now_.size(); ++i) {
        const Linkage::Rod& rod = linkage_.rods[i];
        const Vector3f from = pose.row(rod.from);
        const Vector3f to = pose.row(rod.to);
        const Vector3f room = (to - from) * (hingeRoom / rod.length);
        now_[i] = {linkage_.corners[rod.from].hinged ? from + room : from,
                   linkage_.corners[rod.to].hinged ? to - room : to};
    }
    if (first) {
        before_ = now_;
        pose.colwise().squaredNorm().maxCoeff(&axis_);
    }
    for (SweptBox& sweep : sweeps_) {
        const auto& [a, b] = before_[sweep.rod];
        const auto& [c, d] = now_[sweep.rod];
        sweep.low.head<3>() = a.cwiseMin(b).cwiseMin(c).cwiseMin(d).array() - barRadius;
        sweep.high.head<3>() = a.cwiseMax(b).cwiseMax(c).cwiseMax(d).array() + barRadius;
    }
    std::ranges::sort(sweeps_, {}, [this](const SweptBox& sweep) { return sweep.low[axis_]; });
    for (auto a = sweeps_.begin(); a != sweeps_.end(); ++a) {
        for (auto b = a + 1; b != sweeps_.end() && b->low[axis_] <= a->high[axis_]; ++b) {
            if ((a->low.max(b->low) - a->high.min(b->high)).maxCoeff() <= 0 && a->link != b->link &&
                meet(std::min(a->rod, b->rod), std::max(a->rod, b->rod))) {
                return true;
            }
        }
    }
    return false;
}

} // namespace morpheme::grammar
