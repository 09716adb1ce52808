#pragma once

#include "core/terrain/loose_things.h"

namespace morpheme {

/// The one kind of furniture that can be shoved.
struct Pencil {
    Piece laid; ///< as the scenario has it
    Pose pose;
    Slide slide;

    Footprint footprint() const {
        Footprint shape = laid.footprint();
        shape.pose = pose;
        return shape;
    }

    Piece asItLies() const {
        return pose == laid.pose()
                   ? laid
                   : Piece{laid.thing, pose.position, degrees(angleOf(pose.rotation)), laid.size};
    }

    /// After a share of its slide.
    Pose poseAfter(float share) const {
        return {pose.position + slide.velocity * share,
                unit(rotate(pose.rotation, direction(slide.spin * share)))};
    }

    static void fields(auto& s, auto& field) {
        field("laid", s.laid);
        field("pose", s.pose);
        field("slide", s.slide);
    }
};

} // namespace morpheme
