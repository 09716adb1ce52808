#pragma once

#include "core/swimmers/body.h"
#include "core/swimmers/joint_solver.h"
#include "core/swimmers/nearest_points.h"

namespace morpheme::swimmers {

/// A body whose parts collide, whose joints have stops, and whose motors have a hard limit. Its
/// state is the angles of its joints, so they cannot open. A step finds the motion of the whole
/// that is nearest to that of its parts, with the water and the motors acting on the result.
class SolidBody final : public Body {
public:
    SolidBody(const Anatomy& anatomy, const PhysicsSettings& laws, const Matrix3d& turn);

    bool step(std::span<const double> targets) override;

    /// Whether no two parts overlap at rest. Those that do are only kept from going deeper.
    bool hasRoom() const { return hasRoom_; }
    /// In radians. The degrees of freedom are in the order of the targets.
    double angleOf(int freedom) const { return pose().angles[freedom]; }

private:
    /// About the centre of mass.
    struct Pose {
        std::array<Matrix3d, mostParts> turns;
        std::array<Vector3d, mostParts> places;
        std::array<Vector3d, mostParts> anchors;
        /// Of the parts, and then of their far ends alone.
        std::array<Core, 2 * std::size_t{mostParts}> cores;
        std::array<Vector3d, mostMotors> axes;
        JointVector angles = JointVector::Zero();
        std::vector<NearestPoints> gaps; ///< for each pair
    };

    /// Two parts that are kept apart. Of a part and its parent, only the part's far end is.
    struct Pair {
        int first = 0;
        int second = 0;
        int firstCore = 0;
        double distance = 0; ///< between their cores, when they touch
        double slack = 0;    ///< the overlap that is put up with
        bool held = false;   ///< by a contact, in this step
    };

    /// The impulses with which the water answers a part's speeds of 1, over a step.
    struct StepDrag {
        double sideways = 0;
        double lengthwise = 0;
        double tumbling = 0;
        double twisting = 0;

        Vector3d against(const Vector3d& velocity, const Vector3d& axis) const {
            return (sideways - lengthwise) * axis.dot(velocity) * axis - sideways * velocity;
        }
    };

    const Pose& pose() const { return poses_[current_]; }
    void layOut(Pose& pose) const;
    void measureGaps(Pose& pose) const;
    SpatialInertia inertiaOf(std::size_t part) const;
    void gatherInertia();
    void setMotors(std::span<const double> targets);
    void hold(const Pose& pose, std::size_t index, const JointVector& speeds);
    bool clashes(const Pose& next, std::size_t index) const;
    void moveTo(Pose& next, const Motion& motion) const;
    Motion lockedMotion() const;
    Motion moveClear(Pose& next);
    void setPartsMoving(const Motion& motion);
    void oweDragOfCurves(const Pose& next);

    int freedoms_;
    std::array<int, mostParts> firstFreedom_{};
    std::array<int, mostMotors> partOf_{};
    /// For each part, a bit for each freedom between it and the root.
    std::array<std::uint32_t, mostParts> movedBy_{};
    std::vector<Pair> pairs_;
    bool hasRoom_ = true;
    std::array<Pose, 2> poses_;
    std::size_t current_ = 0;
    JointSolver solver_;
    std::array<StepDrag, mostParts> drags_;
    std::array<Spatial, mostParts> owed_; ///< the drag that the last step left out
};

} // namespace morpheme::swimmers
