#pragma once

#include "core/ecology/physique.h"

namespace morpheme {

/// A body on the desk. Its springs run in a frame of their own, as in the incubator, and what they
/// advance is handed to `pose`. Turning and pushes change the pose alone.
struct Motion {
    Motion() = default;
    Motion(const Rig& rig, const Pose& place) : pose(place), motes(atRest(rig)) {}

    Pose pose;
    std::vector<Mote> motes;
    EnumArray<Medium, Vec2> drift{
        {{{0.03F, 0}, {0.01F, 0}}}}; ///< its recent advance in a body tick
    std::uint8_t clock = 0;
    std::uint8_t ramp = 0;
    std::uint8_t unrest = 0; ///< ticks until a halted body lies still, and is no longer stepped
    float credit = 0;        ///< body time in hand, in ticks

    // Set at each pulse, for each tick until the next.
    Medium medium = Medium::Land;
    float pace = 0;
    Vec2 spin{1, 0};
    Vec2 shove;

    /// The way that its gait takes it.
    Vec2 heading() const { return rotate(unit(drift[medium]), pose.rotation); }

    /// Where to draw a particle. A slowed body skips ticks, so this looks a little ahead.
    Vec2 shown(std::size_t particle) const {
        return pose.toWorld(motes[particle].position +
                            motes[particle].velocity * (credit * substeps));
    }

    static auto fields(auto& s) {
        return std::tie(s.pose, s.motes, s.drift, s.clock, s.ramp, s.unrest, s.credit, s.medium,
                        s.pace, s.spin, s.shove);
    }
};

void moveOneTick(Motion& motion, const Physique& physique, Simd simd);

/// Hands the body's own veering to the pose, and unfolds a body that has crumpled.
void straighten(Motion& motion, const Rig& rig);

/// Knocks one letter along `push`, in the desk's frame. The rest recoil, so the body gives
/// without going anywhere.
void dent(Motion& motion, const Body& body, int letter, Vec2 push);

bool isSound(const Motion& motion, const Rig& rig);

} // namespace morpheme
