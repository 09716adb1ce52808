#include "core/grammar/ground_contact.h"

#include "core/base/portable_math.h"

#include <algorithm>

namespace morpheme::grammar {
namespace {

using Eigen::Vector2f;

constexpr float slack = 1e-3F; ///< well above the rounding of a large body's coordinates
constexpr float touching = 0.02F;
constexpr int mostTips = 200;
constexpr int finestSplit = 32;
constexpr float gentleTip = 0.12F; ///< radians
constexpr float seenTip = 0.1F;    ///< radians between two looks of the onlooker

float cross(const Vector2f& a, const Vector2f& b) {
    return a.x() * b.y() - a.y() * b.x();
}

auto along(const Pose& pose, const Vector3f& direction) {
    return pose.col(0).array() * direction.x() + pose.col(1).array() * direction.y() +
           pose.col(2).array() * direction.z();
}

/// Eigen's own search for the index is not vectorised.
int indexOf(const Eigen::ArrayXf& values, float value) {
    return static_cast<int>(std::find(values.data(), values.data() + values.size() - 1, value) -
                            values.data());
}

/// Turns about a level line through `pivot`, so that the body leans `towards`.
RigidTransform tipped(const RigidTransform& place, const Vector3f& pivot, const Vector2f& towards,
                      float cosine, float sine) {
    const Vector3f ahead(towards.x(), towards.y(), 0);
    const Vector3f up = Vector3f::UnitZ();
    const Matrix3f turn = Matrix3f::Identity() +
                          ((cosine - 1) * ahead - sine * up) * ahead.transpose() +
                          ((cosine - 1) * up + sine * ahead) * up.transpose();
    return {turn * place.turn, pivot + turn * (place.shift - pivot)};
}

} // namespace

GroundContact::GroundContact(const Pose& pose, TipObserver observer)
    : observer_(std::move(observer)) {
    settle(pose, true);
}

// One long step could carry the body over a hump that the true motion never crosses, and evolution
// finds every such step.
void GroundContact::change(const Pose& before, const Pose& after) {
    for (int done = 0, stride = finestSplit; done < finestSplit;) {
        const auto saved = std::tuple(place_, drag_, support_, supports_);
        share_ = static_cast<float>(done + stride) / finestSplit;
        if (share_ < 1) {
            between_ = before + share_ * (after - before);
        }
        const Pose& pose = share_ < 1 ? between_ : after;
        if (keepSupportLevel(pose) || stride == 1) {
            grip(pose);
            if (settle(pose, stride == 1)) {
                done += stride;
                stride = done & -done;
                continue;
            }
        }
        std::tie(place_, drag_, support_, supports_) = saved;
        stride /= 2;
    }
}

void GroundContact::relabel(const Matrix3f& turn) {
    place_.turn = Eigen::Quaternionf(place_.turn * turn).normalized().matrix();
}

/// The feet stay down as the shape changes, unless they are so nearly in line that this would
/// throw the body over. Returns whether they could.
bool GroundContact::keepSupportLevel(const Pose& pose) {
    if (supports_ < 3) {
        return true;
    }
    const Vector3f first = pose.row(support_[0]);
    Vector3f normal = place_.turn * (pose.row(support_[1]).transpose() - first)
                                        .cross(pose.row(support_[2]).transpose() - first);
    normal *= std::copysign(1 / (normal.norm() + 1e-12F), normal.z());
    const bool level = normal.z() > 0.9F;
    if (const float sine = normal.head<2>().norm(); level && sine > 1e-7F) {
        place_ = tipped(place_, place_.shift, -normal.head<2>() / sine, normal.z(), sine);
    }
    return level;
}

/// Slides and turns the body so that the feet slip least, each by its load: friction's forces and
/// their moment then cancel.
void GroundContact::grip(const Pose& pose) {
    Vector2f was = Vector2f::Zero();
    Vector2f is = Vector2f::Zero();
    Vector2f spin = Vector2f::Zero();
    for (const Foot& foot : feet_) {
        const Vector2f moved = plan(pose, foot.corner);
        was += foot.load * foot.place;
        is += foot.load * moved;
        spin += foot.load * Vector2f(moved.dot(foot.place), cross(moved, foot.place));
    }
    spin -= Vector2f(is.dot(was) - 1e-5F, cross(is, was));
    spin = spin.isZero(0) ? Vector2f::UnitX() : spin.normalized();
    const Eigen::Matrix2f yaw{{spin.x(), -spin.y()}, {spin.y(), spin.x()}};
    const Vector2f slide = was - yaw * is;
    place_.turn.topRows<2>() = (yaw * place_.turn.topRows<2>()).eval();
    place_.shift.head<2>() += slide;
    for (const Foot& foot : feet_) {
        drag_ += foot.load * (plan(pose, foot.corner) + slide - foot.place).norm();
    }
}

/// Returns false, and leaves the feet as they were, if it would fall and may not.
bool GroundContact::settle(const Pose& pose, bool mayFall) {
    const Vector3f up = place_.turn.row(2);
    heights_ = along(pose, up);
    const float lowest = heights_.minCoeff();
    place_.shift.z() = -lowest;
    const bool held = supports_ == 3 && std::ranges::all_of(support_, [&](int corner) {
                          return heights_[corner] < lowest + slack;
                      });
    if (!held) {
        support_[0] = indexOf(heights_, lowest);
        supports_ = 1;
    }
    heights_ -= lowest;
    float turned = 0;
    for (int tips = 0; tips < mostTips; ++tips) {
        const auto towards = overhang(pose);
        if (!towards) {
            break;
        }
        const Vector2f angle = nextLanding(pose, *towards);
        turned += angle.y();
        if (turned > gentleTip && !mayFall) {
            return false;
        }
        tip(pose, *towards, angle);
    }
    shareLoad(pose);
    return true;
}

/// The way that the body falls, if it does. Keeps of the support only what it falls over.
std::optional<Vector2f> GroundContact::overhang(const Pose& pose) {
    std::array<Vector2f, 3> at;
    for (int i = 0; i < 3; ++i) {
        at[i] = plan(pose, support_[std::min(i, supports_ - 1)]);
    }
    const std::array sides{cross(at[0], at[1]), cross(at[1], at[2]), cross(at[2], at[0])};
    const bool broad = supports_ == 3 && std::abs(sides[0] + sides[1] + sides[2]) > slack;
    if (broad && (std::ranges::min(sides) >= 0 || std::ranges::max(sides) <= 0)) {
        return std::nullopt;
    }
    Vector2f nearest = at[0];
    std::array<int, 3> kept{support_[0]};
    int keeping = 1;
    Vector2f aside = Vector2f::UnitX();
    for (int i = 0; i < (supports_ == 3 ? 3 : supports_ - 1); ++i) {
        const int next = (i + 1) % 3;
        const Vector2f edge = at[next] - at[i];
        const float share =
            std::clamp(-at[i].dot(edge) / (edge.squaredNorm() + 1e-12F), 0.0F, 1.0F);
        if (const Vector2f point = at[i] + share * edge;
            point.squaredNorm() <= nearest.squaredNorm()) {
            nearest = point;
            kept = {support_[share < 1 ? i : next], support_[next]};
            keeping = share > 0 && share < 1 ? 2 : 1;
            aside = edge.isZero(0) ? aside : edge.unitOrthogonal();
        }
    }
    // A body that is balanced on a point or an edge falls too, unless it lies flat.
    const bool balanced = nearest.norm() < slack;
    if (balanced && (broad || place_.shift.z() < slack)) {
        return std::nullopt;
    }
    support_ = kept;
    supports_ = keeping;
    if (keeping == 2 || balanced) {
        return aside.dot(nearest) > 0 ? -aside : aside;
    }
    return -nearest.normalized();
}

/// Adds the next corner to land to the support. Returns the cosine and sine of the turn to it.
Vector2f GroundContact::nextLanding(const Pose& pose, const Vector2f& towards) {
    const Vector3f ahead = place_.turn.topRows<2>().transpose() * towards;
    reaches_ = along(pose, ahead) - pose.row(support_[0]).dot(ahead);
    leans_ = (reaches_ - slack / 2) / (heights_.max(0) + slack / 10);
    const int landing = indexOf(leans_, leans_.maxCoeff());
    const Vector2f arm(reaches_[landing], std::max(0.0F, heights_[landing]));
    support_[supports_++] = landing;
    return arm.norm() > slack / 2 ? arm.normalized() : Vector2f::UnitX();
}

void GroundContact::tip(const Pose& pose, const Vector2f& towards, const Vector2f& angle) {
    const Vector3f pivot = place_(pose.row(support_[0]));
    if (observer_) {
        const float whole = portable::atan2(angle.y(), angle.x());
        for (int look = 1; static_cast<float>(look + 1) * seenTip < whole; ++look) {
            const float part = static_cast<float>(look) * seenTip;
            observer_(tipped(place_, pivot, towards, portable::cos(part), portable::sin(part)),
                      share_);
        }
    }
    place_ = tipped(place_, pivot, towards, angle.x(), angle.y());
    heights_ = heights_ * angle.x() - reaches_ * angle.y();
}

/// As on a bed of equal springs, the load varies linearly and is centred under the mass.
void GroundContact::shareLoad(const Pose& pose) {
    feet_.clear();
    Vector2f middle = Vector2f::Zero();
    const float level = std::max(0.0F, heights_[support_[0]]) + touching;
    for (int corner = 0; corner < heights_.size(); ++corner) {
        if (heights_[corner] < level) {
            middle += feet_.emplace_back(Foot{corner, plan(pose, corner)}).place;
        }
    }
    const auto count = static_cast<float>(feet_.size());
    middle /= count;
    Eigen::Matrix2d spread = 1e-5 * Eigen::Matrix2d::Identity();
    for (const Foot& foot : feet_) {
        const Eigen::Vector2d arm = (foot.place - middle).cast<double>();
        spread += arm * arm.transpose();
    }
    const Vector2f slope = (spread.inverse() * -middle.cast<double>()).cast<float>();
    float total = 0;
    for (Foot& foot : feet_) {
        foot.load = std::max(1e-6F, 1 / count + slope.dot(foot.place - middle));
        total += foot.load;
    }
    for (Foot& foot : feet_) {
        foot.load /= total;
    }
}

} // namespace morpheme::grammar
