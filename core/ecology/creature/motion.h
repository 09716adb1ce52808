#pragma once

#include "core/ecology/creature/gesture.h"
#include "core/ecology/creature/life_settings.h"
#include "core/ecology/creature/phenotype.h"

namespace morpheme {

/// Units in a body tick: a guess at what a new body makes, until its own strides have been
/// measured.
inline constexpr float usualWalk = 0.03F;
inline constexpr float usualSwim = 0.01F;

/// A body on the desk. Its springs run in a frame of their own, as in the incubator, and what they
/// advance is handed to `pose`. Turning and pushes change the pose alone.
struct Motion {
    Motion() = default;
    Motion(const SpringModel& model, const Pose& place) : pose(place), particles(atRest(model)) {}

    Pose pose;
    std::vector<ParticleState> particles;
    EnumArray<Medium, Vec2> drift{
        {{{usualWalk, 0}, {usualSwim, 0}}}}; ///< its recent advance in a body tick
    std::uint8_t clock = 0;                  ///< the tick of its gait's cycle
    std::uint8_t ramp = 0;                   ///< ticks for which the gait has faded in
    std::uint8_t ticksToSettle = 0; ///< until a halted body lies still, and is no longer stepped
    bool repeating = false;         ///< it has joined its Stride, which stands in for the springs
    float tickShare = 0; ///< of its next body tick that has passed; a slowed body takes several
                         ///< desk ticks for one

    EnumArray<Medium, bool> backward{}; ///< its gait runs in reverse, which `drift` follows

    // Set at each pulse, for each tick until the next.
    Medium medium = Medium::Land;
    float pace = 0;
    Vec2 spin{1, 0};
    Vec2 shove;
    Gesture gesture;
    Vec2 knock; ///< from this pulse's blows; not stored, since the same pulse makes it a shove

    bool isBackward() const { return backward[medium]; }
    /// The way that its gait takes it.
    Vec2 heading() const { return rotate(unit(drift[medium]), pose.rotation); }

    /// In a pulse, if its strides go as they have gone.
    Vec2 plannedAdvance() const {
        return rotate(drift[medium], pose.rotation) * (pace * pulseTicks);
    }

    /// Where to draw a particle. A slowed body skips ticks, so this looks a little ahead.
    Vec2 shown(std::size_t particle) const {
        const auto& [position, velocity] = particles[particle];
        const Vec2 point = rotate(position + velocity * (tickShare * substeps), pose.rotation);
        return pose.position + (gesture.kind == Gesture::Kind::None ? point : gesture.moved(point));
    }

    static void fields(auto& s, auto& field) {
        field("pose", s.pose);
        field("particles", s.particles);
        field("drift", s.drift);
        field("clock", s.clock);
        field("ramp", s.ramp);
        field("unrest", s.ticksToSettle);
        field("credit", s.tickShare);
        field("medium", s.medium);
        field("pace", s.pace);
        field("spin", s.spin);
        field("shove", s.shove);
        field("repeating", s.repeating);
        field("backward", s.backward);
        field("gesture", s.gesture);
    }
};

/// At most one pulse. How the ticks are split between calls changes nothing.
void moveBody(Motion& motion, const Phenotype& phenotype, int ticks, Simd simd);

/// Ends a pulse. It hands the body's own veering to the pose, unfolds a body that has crumpled, and
/// notes whether it has joined its stride.
void straighten(Motion& motion, const Phenotype& phenotype, Simd simd);

/// Knocks one letter along `push`, in the desk's frame. The rest recoil, so the body gives
/// without going anywhere.
void dent(Motion& motion, const Body& body, int letter, Vec2 push);

bool isSound(const Motion& motion, const SpringModel& model);

} // namespace morpheme
