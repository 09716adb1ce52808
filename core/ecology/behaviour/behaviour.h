#pragma once

#include "core/ecology/behaviour/actions.h"
#include "core/ecology/behaviour/goals.h"

namespace morpheme {

inline float whileWalking(const Traits& traits, const LifeSettings& /*settings*/) {
    return traits.tiring;
}

inline float whileRunning(const Traits& traits, const LifeSettings& /*settings*/) {
    constexpr float runningCost = 2.5F;
    return runningCost * traits.tiring;
}

template <Sense Thing>
const Sighting* toward(const Perception& seen) {
    return &seen.sightings[Thing];
}

/// All that a state means on the desk.
struct Behaviour {
    // Where it goes.
    /// What it is after, if anything. It goes there whenever it knows the place.
    const Sighting* (*object)(const Perception&) = nullptr;
    /// Where it goes otherwise. With no goal it stands.
    std::optional<Vec2> (*goal)(Creature&, const Perception&, const World&) = wander;
    /// Whether it leaves a path that the user has drawn, which could not be walked otherwise.
    bool interruptsPath = false;

    // What it does.
    /// One pulse of it, while it is near its goal or after somebody. Returns whether it has what it
    /// came for, and stands.
    bool (*act)(const Actor&) = nullptr;
    Menace menace = Menace::Nobody;

    // What it costs.
    bool runs = false; ///< at full speed and thinking often, and not at a stroll
    /// Tiredness gained in a second.
    float (*tiring)(const Traits&, const LifeSettings&) = whileWalking;
};

/// Each is defined in its own file, in core/ecology/states.
namespace behaviours {
extern const Behaviour idle, explore, graze, hunt, fight, scavenge, drink, rest, flee, court,
    defend, herd, hide, guard, warn;
} // namespace behaviours

inline const Behaviour& behaviourOf(State state) {
    switch (state) {
    case State::Explore:
        return behaviours::explore;
    case State::Graze:
        return behaviours::graze;
    case State::Hunt:
        return behaviours::hunt;
    case State::Fight:
        return behaviours::fight;
    case State::Scavenge:
        return behaviours::scavenge;
    case State::Drink:
        return behaviours::drink;
    case State::Rest:
        return behaviours::rest;
    case State::Flee:
        return behaviours::flee;
    case State::Court:
        return behaviours::court;
    case State::Defend:
        return behaviours::defend;
    case State::Herd:
        return behaviours::herd;
    case State::Hide:
        return behaviours::hide;
    case State::Guard:
        return behaviours::guard;
    case State::Warn:
        return behaviours::warn;
    case State::Idle:
        break;
    }
    return behaviours::idle;
}

} // namespace morpheme
