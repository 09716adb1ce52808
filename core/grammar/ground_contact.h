#pragma once

#include "core/grammar/pose_solver.h"

#include <functional>
#include <optional>

namespace morpheme::grammar {

/// A body at rest on the ground, which changes its shape so slowly that it has no momentum.
class GroundContact {
public:
    /// Sees the body on its way over an edge, and how much of the change of shape is done.
    using TipObserver = std::function<void(const RigidTransform&, float share)>;

    /// Sets the body down as it was built, and lets it tip until it rests.
    explicit GroundContact(const Pose& pose, TipObserver observer = {});

    /// `before` is the pose that it has now. Where it tips, the step is split.
    void change(const Pose& before, const Pose& after);
    /// The same shape goes by other coordinates from now on: the old are `turn` times the new.
    void relabel(const Matrix3f& turn);

    /// From the pose to the world. Its shift is the centre of mass.
    const RigidTransform& place() const { return place_; }
    /// How far the feet have slid, each counted by its share of the weight.
    float drag() const { return drag_; }

private:
    struct Foot {
        int corner = 0;
        Eigen::Vector2f place; ///< from under the centre of mass
        float load = 0;
    };

    Eigen::Vector2f plan(const Pose& pose, int corner) const {
        return place_.turn.topRows<2>() * pose.row(corner).transpose();
    }
    bool keepSupportLevel(const Pose& pose);
    void grip(const Pose& pose);
    bool settle(const Pose& pose, bool mayFall);
    std::optional<Eigen::Vector2f> overhang(const Pose& pose);
    Eigen::Vector2f nextLanding(const Pose& pose, const Eigen::Vector2f& towards);
    void tip(const Pose& pose, const Eigen::Vector2f& towards, const Eigen::Vector2f& angle);
    void shareLoad(const Pose& pose);

    TipObserver observer_;
    RigidTransform place_;
    float drag_ = 0;
    std::array<int, 3> support_{}; ///< corners on the ground that the centre of mass is above
    int supports_ = 0;
    std::vector<Foot> feet_; ///< all corners on the ground
    float share_ = 0;
    Pose between_;
    Eigen::ArrayXf heights_;
    Eigen::ArrayXf reaches_;
    Eigen::ArrayXf leans_;
};

} // namespace morpheme::grammar
