#include "core/ecology/behaviour/steering.h"
#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {
namespace {

constexpr float fastestTurn = 1.9F;   ///< radians a second
constexpr float sweepPerStride = 9;   ///< the speed of a body's far end in a turn, against its own
constexpr float turnGain = 0.5F;      ///< of the error in a pulse; all of it would overshoot
constexpr float turningPace = 0.7F;   ///< when it faces away; at full pace it would swing wide
constexpr float spacingWeight = 0.8F; ///< under 1, so that no crowd turns it from its goal

// What slows it, as shares of its pace.
constexpr float injuryDrag = 0.6F;   ///< near death, so that hunters catch the hurt
constexpr float wadingDrag = 1.5F;   ///< for each unit of depth
constexpr float swimmingDrag = 0.5F; ///< the same, for a pure walker that swims
constexpr float climbingDrag = 3;    ///< a slope of one in three halves its pace

// Lanes on a ruler, in units.
constexpr float brinkMargin = 2;   ///< past its edge, where the ground is tested
constexpr float leastCrossing = 3; ///< along it; for less, it is only stepping over
constexpr float laneLookAhead = 7;
constexpr float laneOffset = 0.45F; ///< of the half width, so that two can pass

// Routes, in units.
constexpr float goalDrift = 10;     ///< that a goal may move before its route is planned again
constexpr float waypointReach = 3;  ///< under one cell of the route map
constexpr float routeLookAhead = 6; ///< past its own radius
constexpr float shunSeconds = 25;   ///< long enough to find something else

// Keeping the word the right way up.
constexpr float mostLean = -0.3F; ///< the cosine of 107 degrees; the slack keeps it from dithering
constexpr float restingLean =
    0.85F; ///< that of 32 degrees, to which it turns when it has nowhere to go
constexpr float leastRunningShare = 0.7F; ///< of its forward speed, to chase or flee backward

void giveUp(Creature& creature) {
    if (std::vector<Vec2>& path = creature.navigation.path;
        !path.empty() && path.back() == *creature.navigation.goal) {
        path.pop_back();
    }
    creature.mind.shunned = {*creature.navigation.goal, shunSeconds};
    creature.mind.wander.left = 0;
    creature.navigation.goal.reset();
    creature.navigation.route.clear();
}

/// On a ruler with no safe ground to either side, the point ahead in the right-hand lane.
std::optional<Vec2> laneAhead(const Creature& creature, Vec2 aim, const Terrain& terrain) {
    const Footprint* ruler = terrain.obstacles().rulerAt(creature.position());
    if (ruler == nullptr) {
        return std::nullopt;
    }
    const Vec2 here = ruler->pose.toLocal(creature.position());
    const float along = ruler->pose.toLocal(aim).x - here.x;
    const float halfWidth = ruler->half.y + ruler->rounding;
    const auto isBrink = [&](float side) {
        const Vec2 beside = ruler->pose.toWorld({here.x, side * (halfWidth + brinkMargin)});
        return !terrain.obstacles().isOpen(beside) ||
               terrain.depthAt(beside) > creature.traits().travelCosts.safeDepth;
    };
    if (std::abs(along) < leastCrossing || !isBrink(1) || !isBrink(-1)) {
        return std::nullopt;
    }
    const float way = along > 0 ? 1 : -1;
    return ruler->pose.toWorld({here.x + laneLookAhead * way, laneOffset * halfWidth * way});
}

/// One whose strides take it nowhere tucks in if it is on a ruler, and in the end gives up.
void checkProgress(Creature& creature, const Terrain& terrain) {
    constexpr float trialDistance = 4;     // units of strides between two checks
    constexpr float leastProgress = 0.35F; // of that; a turn or a jostle loses less
    constexpr float leastStride = 0.01F;   // so that a body that cannot walk is checked too
    constexpr float squeezeSeconds = 4;    // enough to pass one body
    constexpr int mostStalls = 4;
    Navigation& navigation = creature.navigation;
    const Motion& motion = creature.motion;
    navigation.walked +=
        std::max(length(motion.drift[motion.medium]), leastStride) * motion.pace * pulseTicks;
    if (navigation.walked < trialDistance) {
        return;
    }
    navigation.stalls =
        distance(navigation.mark, creature.position()) < leastProgress * trialDistance
            ? navigation.stalls + 1
            : 0;
    navigation.mark = creature.position();
    navigation.walked = 0;
    if (navigation.stalls > 0) {
        navigation.route.clear();
    }
    // Only on a bridge: a herd that squeezed in round its food could not be read.
    if (navigation.stalls > 0 && terrain.obstacles().rulerAt(creature.position()) != nullptr) {
        navigation.squeezing = squeezeSeconds;
    }
    if (navigation.stalls >= mostStalls) {
        navigation.stalls = 0;
        giveUp(creature);
    }
}

/// The share of its full speed that its condition and the ground leave it.
float effortOf(const Creature& creature, float depth, const Terrain& terrain,
               const LifeSettings& settings) {
    const float climb =
        std::max(0.0F, dot(terrain.slopeAt(creature.position()), creature.motion.heading()));
    const float wet = creature.motion.medium == Medium::Land
                          ? wadingDrag
                          : swimmingDrag * creature.genes()[Gene::Land];
    const float run = creature.mind.state == State::Hunt ? settings.tactics.chaseSpeed : 1;
    return (behaviourOf(creature.mind.state).runs ? run : settings.stroll) *
           (1 - injuryDrag * creature.needs[Need::Injury]) * (1 - wet * depth) /
           (1 + climbingDrag * climb);
}

/// Goes into reverse, or out of it, where the turn to `way` would leave its word upside down.
void chooseDirection(Creature& creature, Vec2 way, const LifeSettings& settings, Simd simd) {
    Motion& motion = creature.motion;
    const Vec2 turn = unrotate(unit(way), motion.heading());
    const float lean = rotate(motion.pose.rotation, turn).x;
    const bool running = behaviourOf(creature.mind.state).runs;
    // Turning about only to be read is not worth it in a hurry, or for the last few steps.
    const bool hasTime = !running && length(way) > 2 * creature.body().radius;
    const bool changes = turn.x < 0 ? lean < 0 : hasTime && lean < mostLean;
    if (!motion.isBackward() && !(changes && settings.upright)) {
        return;
    }
    const ReverseGait* const reverse = creature.phenotype->reverseIn(motion.medium, simd);
    const bool backward = motion.isBackward() != changes && settings.upright &&
                          reverse != nullptr && (!running || reverse->share >= leastRunningShare);
    if (std::exchange(motion.backward[motion.medium], backward) != backward) {
        motion.drift[motion.medium] = -motion.drift[motion.medium];
        motion.ramp = 0;
        motion.repeating = false;
    }
}

/// It quickens the shorter steps of a reverse gait, so that it covers as much ground either way.
float reverseHaste(const Creature& creature, Simd simd) {
    const Motion& motion = creature.motion;
    const ReverseGait* const reverse =
        motion.isBackward() ? creature.phenotype->reverseIn(motion.medium, simd) : nullptr;
    return reverse != nullptr ? 1 / reverse->share : 1;
}

/// Sets its feet going, and starts it through the turn `error` as fast as they allow.
void stepThrough(Vec2 error, Creature& creature, float effort, Simd simd) {
    constexpr float leastStride = 0.015F; // units a tick, so that the clumsiest can turn about
    Motion& motion = creature.motion;
    const auto paceIn = [&](Medium medium) { // a body takes at most one step in a tick
        return std::min(1.0F, creature.traits().pace[medium] * effort *
                                  mix(turningPace, 1.0F, saturate(2 * error.x)) *
                                  reverseHaste(creature, simd));
    };
    motion.pace = paceIn(motion.medium);
    // In coffee it sculls round as briskly as it would step, or a walker could not turn for the
    // shore.
    const auto strideIn = [&](Medium medium) {
        return std::max(length(motion.drift[medium]), leastStride) * paceIn(medium);
    };
    const float walked = std::max(strideIn(Medium::Land), strideIn(motion.medium)) * pulseTicks;
    const float mostTurn =
        std::min(fastestTurn * pulseSeconds, sweepPerStride * walked / creature.body().radius);
    motion.spin =
        direction(std::clamp(turnGain * angleOf(error), -mostTurn, mostTurn) / pulseTicks);
}

/// The map has the spills as they are when full. By the map, then, the shore of one that has been
/// drunk down lies in deep coffee, and nobody could get there to drink.
WadingCosts costsToGoal(const Creature& creature, const Terrain& terrain) {
    WadingCosts costs = creature.traits().travelCosts;
    if (const std::optional<Vec2>& goal = creature.navigation.goal) {
        const float mapped = terrain.routes().cellAt(*goal).depth;
        if (mapped > costs.safeDepth && terrain.depthAt(*goal) <= costs.safeDepth) {
            costs.safeDepth = mapped;
        }
    }
    return costs;
}

} // namespace

void planRoute(Creature& creature, const Terrain& terrain) {
    Navigation& navigation = creature.navigation;
    const RouteMap& map = terrain.routes();
    const WadingCosts travelCosts = costsToGoal(creature, terrain);
    const Vec2 here = creature.position();
    if (!navigation.goal || map.isClear(here, *navigation.goal, travelCosts)) {
        navigation.route.clear();
        return;
    }
    if (navigation.route.empty() ||
        distance(navigation.route.front(), *navigation.goal) > goalDrift ||
        !map.isClear(here, navigation.route.back(), travelCosts)) {
        auto route = map.route(here, *navigation.goal, travelCosts);
        if (!route) {
            giveUp(creature);
            return;
        }
        navigation.route = std::move(*route);
    }
    // Aim a few points ahead, which rounds off the grid's corners and keeps the route's clearance.
    while (navigation.route.size() > 1) {
        const float away = distance(here, navigation.route.back());
        if (away > waypointReach &&
            (away > routeLookAhead + creature.body().radius ||
             !map.isClear(here, navigation.route.rbegin()[1], travelCosts))) {
            break;
        }
        navigation.route.pop_back();
    }
}

[[gnu::flatten]] void steer(Creature& creature, float depth, const Terrain& terrain,
                            const LifeSettings& settings, Simd simd) {
    Navigation& navigation = creature.navigation;
    Motion& motion = creature.motion;
    navigation.squeezing = std::max(0.0F, navigation.squeezing - pulseSeconds);
    const Medium medium = depth > wadingDepth ? Medium::Coffee : Medium::Land;
    motion.repeating &= std::exchange(motion.medium, medium) == medium;
    motion.spin = {1, 0};
    motion.pace = 0;
    // One that has no room to turn stays as it lies.
    const bool rightsItself = !navigation.goal && settings.upright &&
                              motion.pose.rotation.x < restingLean && navigation.stalls == 0;
    if (motion.gesture.kind == Gesture::Kind::Unfold ||
        (!rightsItself && (!navigation.goal || navigation.engaged))) {
        return;
    }
    const float tiredness = creature.needs[Need::Tiredness];
    const float effort = effortOf(creature, depth, terrain, settings) *
                         (1 - tiredness * tiredness * tiredness * tiredness);
    if (rightsItself) {
        stepThrough(unrotate({1, 0}, motion.pose.rotation), creature, effort, simd);
        checkProgress(creature, terrain);
        return;
    }
    const Vec2 aim = navigation.route.size() > 1 ? navigation.route.back() : *navigation.goal;
    const auto lane = laneAhead(creature, aim, terrain);
    chooseDirection(creature, aim - creature.position(), settings, simd);
    Vec2 way = unit(lane.value_or(aim) - creature.position());
    if (!lane) {
        way = navigation.dodge != 0 ? rotate(way, direction(navigation.dodge)) : way;
        way = unit(way + navigation.spacing * spacingWeight);
    }
    stepThrough(unrotate(way, motion.heading()), creature, effort, simd);
    checkProgress(creature, terrain);
}

} // namespace morpheme
