#pragma once

#include "core/swimmers/body.h"
#include "core/swimmers/way.h"

namespace morpheme::swimmers {

/// Tells a way of moving from a swim that has settled.
class WayMeter {
public:
    WayMeter(const Anatomy& anatomy, double timeStep)
        : strokesInStep_(timeStep / anatomy.period), hasLimbs_(anatomy.hasLimbs()) {}

    void observe(const Body& body) {
        const Vector3d course = body.centre().normalized();
        const double speed = body.velocity().dot(course);
        if (looks_++ == 0) {
            (body.frame().transpose() * course).cwiseAbs().minCoeff(&sideways_);
            side_ = body.frame().col(sideways_);
        }
        const Vector3d side = body.frame().col(sideways_);
        roll_ += portable::atan2(side_.cross(side).dot(course),
                                 side_.dot(side) - side_.dot(course) * side.dot(course));
        side_ = side;
        speeds_ += speed;
        squaredSpeeds_ += speed * speed;
    }

    Way way() const {
        constexpr double fastRoll = tau / 10; // in a stroke
        constexpr double surge = 0.3;         // the speed's deviation, over its mean
        if (std::abs(roll_) > fastRoll * strokesInStep_ * looks_) {
            return Way::Corkscrews;
        }
        const bool surges = squaredSpeeds_ * looks_ > (1 + surge * surge) * speeds_ * speeds_;
        if (!hasLimbs_) {
            return surges ? Way::Darts : Way::Undulates;
        }
        return surges ? Way::Rows : Way::Paddles;
    }

private:
    double strokesInStep_;
    bool hasLimbs_;
    int looks_ = 0;
    int sideways_ = 0; ///< the axis of the body's frame that is most across its course
    Vector3d side_ = Vector3d::Zero();
    double roll_ = 0;
    double speeds_ = 0;
    double squaredSpeeds_ = 0;
};

} // namespace morpheme::swimmers
