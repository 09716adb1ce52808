#include "core/ecology/creature/tactics.h"
#include <algorithm>

namespace morpheme {

float Tactics::hungerFor(int clauses) const {
    constexpr int usualClauses = 45; // which `needs.hunger` allows for
    constexpr int mostPaidFor = 200; // or the longest minds that people may write could not live
    return 1 + clauseHunger * static_cast<float>(std::min(clauses, mostPaidFor) - usualClauses);
}

Parameters parametersOf(Tactics& tactics) {
    Tactics& t = tactics;
    return {
        number("explore.glance", t.glance, {0.05, 1}, "share",
               "Of its sight, the part within which it notices new paper when it is not exploring"),
        number("rest.hunger", t.restHunger, {0.1, 1}, "share",
               "Of its usual hunger, while it rests or lies in cover"),
        number("chase.speed", t.chaseSpeed, {1, 2}, "times",
               "Its pace in a chase, against one who flees, as far as its gait can be hurried"),
        number("chase.tiredness", t.chaseTiring, {1, 20}, "times",
               "Tiring in a chase, against walking; fighting and fleeing tire 2.5 times as fast"),
        number("chase.pounce", t.chasePounce, {1, 10}, "times",
               "The force of a blow at the end of a chase; it fades in three seconds"),
        number("flee.blows", t.fleeBlows, {}, "share",
               "Of a blow, the part that lands on one who is running away"),
        number("fight.frailty", t.frailty, {0, 10}, "times",
               "How much more of a blow lands on one who is starving or at the end of its life, "
               "even if it runs"),
        number("fight.claim", t.killClaim, {0, 1000}, "s",
               "How long a kill is left to its killer, and to the killer's children"),
        number("defend.spoils", t.defendSpoils, {0, 10}, "bites",
               "What each blow of a defender snatches from an intruder who has been grazing"),
        number("herd.eyes", t.herdEyes, {}, "share",
               "How far company makes up for distraction, and lets a herd search as explorers do"),
        number("herd.confusion", t.herdConfusion, {0, 20}, "times",
               "How much more one who keeps with the herd can bear, in full company"),
        number("herd.jostling", t.herdJostling, {0, 10}, "times",
               "How much longer paper takes to eat in full company"),
        number("hiding.seen", t.hideSeen, {0.01, 1}, "share",
               "How far off one who lies in cover is noticed, against one who does not hide"),
        number("hiding.surprise", t.hideSurprise, {1, 10}, "times",
               "The force of a blow from hiding; it fades in a few seconds"),
        number("hiding.sight", t.hideSight, {0.05, 1}, "share",
               "Of its own sight, the part that is left to one who lies in cover"),
        number("guard.blows", t.guardBlows, {}, "share",
               "Of a blow at a guarded child, the part that its parent takes instead"),
        number("guard.reach", t.guardReach, {0, 100}, "units",
               "How near a parent must be to guard a child"),
        number("warn.range", t.warnRange, {0, 200}, "units", "How far its kind hear a warning"),
        number("warn.seen", t.warnSeen, {1, 4}, "times",
               "How far off hunters notice one who warns, against one who is silent"),
    };
}

} // namespace morpheme
