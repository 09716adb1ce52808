#pragma once

#include "core/grammar/pose_solver.h"
#include "core/grammar/trial.h"

namespace morpheme::grammar {

/// Adds up how a body tips over the steps of a trial.
class WayMeter {
public:
    void before(const RigidTransform& place) { up_ = place.turn.row(2); }

    void after(const RigidTransform& place) {
        const Vector3f leant = place.turn * up_;
        const Eigen::Vector2f tilt =
            leant.head<2>() * std::sqrt(2 / std::max(1e-3F, 1 + leant.z()));
        net_ += tilt;
        whole_ += tilt.norm();
        heights_ += place.shift.z();
        ++steps_;
    }

    /// `result` is for a whole trial, of which it has seen this share.
    Way wayOf(const TrialResult& result, int fineness, float share) const {
        if (const float turns = net_.norm() / tau / share; turns > 1.5F) {
            return result.distance > 1.5F * turns * result.length ? Way::Tumbles : Way::Rolls;
        }
        if (whole_ * static_cast<float>(fineness) >
            steps_ * tau / 4) { // a right angle in each swing
            return Way::Rocks;
        }
        return heights_ > 0.1F * result.length * steps_ ? Way::Walks : Way::Crawls;
    }

private:
    Vector3f up_; ///< in the body's frame
    Eigen::Vector2f net_ = Eigen::Vector2f::Zero();
    float whole_ = 0;
    float heights_ = 0;
    float steps_ = 0;
};

} // namespace morpheme::grammar
