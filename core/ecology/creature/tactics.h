#pragma once

#include "core/base/parameters.h"

namespace morpheme {

/// What each way of behaving gains and costs. parametersOf gives each one's unit and meaning.
struct Tactics {
    float clauseHunger = 0.002F;
    float distraction = 0.5F;
    float glance = 0.15F;
    float restHunger = 0.6F;
    float chaseSpeed = 1.2F;
    float chaseTiring = 5;
    float chasePounce = 3;
    float fleeBlows = 0.35F;
    float frailty = 0;
    float killClaim = 8;
    float defendSpoils = 1;
    float herdEyes = 1;
    float herdConfusion = 8;
    float herdJostling = 0.25F;
    float hideSeen = 0.15F;
    float hideSurprise = 3;
    float hideSight = 0.7F;
    float guardBlows = 0.8F;
    float guardReach = 30;
    float warnRange = 60;
    float warnSeen = 2;

    friend bool operator==(const Tactics&, const Tactics&) = default;

    /// Multiplies the hunger of one whose rules have this many clauses.
    float hungerFor(int clauses) const;

    /// Multiplies the blows of one who is, or has just been, hidden.
    float surpriseFrom(float hidden) const { return 1 + (hideSurprise - 1) * hidden; }

    /// Divides the blows at one who keeps with a herd.
    float confusionIn(float company) const { return 1 + herdConfusion * company; }
};

/// The first two are listed with the other settings of `mind` and `life`.
Parameters parametersOf(Tactics& tactics);

} // namespace morpheme
