#include "core/ecology/steering.h"

namespace morpheme {
namespace {

constexpr float fastestTurn = 1.9F; ///< radians a second
constexpr float fastestSweep = 13;  ///< units a second, of the body's far end in a turn

void giveUp(Creature& creature) {
    if (std::vector<Vec2>& path = creature.plan.path;
        !path.empty() && path.back() == *creature.plan.goal) {
        path.pop_back();
    }
    creature.mind.shunned = {*creature.plan.goal, 25};
    creature.mind.wander.left = 0;
    creature.plan.goal.reset();
    creature.plan.route.clear();
}

/// On a ruler with no safe ground to either side, the point ahead in the right-hand lane.
std::optional<Vec2> laneAhead(const Creature& creature, Vec2 aim, const Terrain& terrain) {
    const Footprint* ruler = terrain.fixtures().rulerAt(creature.position());
    if (ruler == nullptr) {
        return std::nullopt;
    }
    const Vec2 here = ruler->pose.toLocal(creature.position());
    const float along = ruler->pose.toLocal(aim).x - here.x;
    const float halfWidth = ruler->half.y + ruler->rounding;
    const auto isBrink = [&](float side) {
        const Vec2 beside = ruler->pose.toWorld({here.x, side * (halfWidth + 2)});
        return !terrain.fixtures().isOpen(beside) ||
               terrain.depthAt(beside) > creature.attributes().traveller.safeDepth;
    };
    if (std::abs(along) < 3 || !isBrink(1) || !isBrink(-1)) {
        return std::nullopt;
    }
    const float way = along > 0 ? 1 : -1;
    return ruler->pose.toWorld({here.x + 7 * way, 0.45F * halfWidth * way});
}

/// One whose strides take it nowhere tucks in to let others by, and in the end gives up.
void checkProgress(Creature& creature, const Terrain& terrain) {
    constexpr float trialDistance = 4;
    constexpr int mostStalls = 4;
    Plan& plan = creature.plan;
    const Motion& motion = creature.motion;
    plan.strode += std::max(length(motion.drift[motion.medium]), 0.01F) * motion.pace * pulseTicks;
    if (plan.strode < trialDistance) {
        return;
    }
    plan.stalls =
        distance(plan.mark, creature.position()) < 0.35F * trialDistance ? plan.stalls + 1 : 0;
    plan.mark = creature.position();
    plan.strode = 0;
    if (plan.stalls > 0) {
        plan.route.clear();
    }
    // Only a bridge is worth it at once: a herd that squeezed in round its food could not be read.
    if (plan.stalls >=
        (terrain.fixtures().rulerAt(creature.position()) != nullptr ? 1 : mostStalls)) {
        plan.squeezing = 4;
    }
    if (plan.stalls >= mostStalls) {
        plan.stalls = 0;
        giveUp(creature);
    }
}

/// The share of its full speed that its condition and the ground leave it.
float effortOf(const Creature& creature, float depth, const Terrain& terrain,
               const LifeSettings& settings) {
    const State state = creature.mind.state;
    const bool running = state == State::Hunt || state == State::Fight || state == State::Flee;
    const float climb =
        std::max(0.0F, dot(terrain.slopeAt(creature.position()), creature.motion.heading()));
    const float wet = creature.motion.medium == Medium::Land ? 1.5F : 0.5F * creature.genes().land;
    return (running ? 1 : settings.stroll) * (1 - 0.6F * creature.needs[Need::Injury]) *
           (1 - wet * depth) / (1 + 3 * climb);
}

} // namespace

void planRoute(Creature& creature, const Terrain& terrain) {
    Plan& plan = creature.plan;
    const RouteMap& map = terrain.routes();
    const Traveller& traveller = creature.attributes().traveller;
    const Vec2 here = creature.position();
    if (!plan.goal || map.isClear(here, *plan.goal, traveller)) {
        plan.route.clear();
        return;
    }
    if (plan.route.empty() || distance(plan.route.front(), *plan.goal) > 10 ||
        !map.isClear(here, plan.route.back(), traveller)) {
        auto route = map.route(here, *plan.goal, traveller);
        if (!route) {
            giveUp(creature);
            return;
        }
        plan.route = std::move(*route);
    }
    // Aim a few points ahead, which rounds off the grid's corners and keeps the route's clearance.
    while (plan.route.size() > 1) {
        const float away = distance(here, plan.route.back());
        if (away > 3 && (away > 6 + creature.body().radius ||
                         !map.isClear(here, plan.route.rbegin()[1], traveller))) {
            break;
        }
        plan.route.pop_back();
    }
}

void steer(Creature& creature, float depth, const Terrain& terrain, const LifeSettings& settings) {
    Plan& plan = creature.plan;
    Motion& motion = creature.motion;
    plan.squeezing = std::max(0.0F, plan.squeezing - pulseSeconds);
    motion.medium = depth > wadingDepth ? Medium::Coffee : Medium::Land;
    motion.spin = {1, 0};
    motion.pace = 0;
    if (!plan.goal || plan.engaged) {
        return;
    }
    const Vec2 aim = plan.route.size() > 1 ? plan.route.back() : *plan.goal;
    const auto lane = laneAhead(creature, aim, terrain);
    Vec2 way = unit(lane.value_or(aim) - creature.position());
    if (!lane && plan.dodge != 0) {
        way = rotate(way, direction(plan.dodge));
    }
    const Vec2 error = unrotate(way, motion.heading());
    const float tiredness = creature.needs[Need::Tiredness];
    const float freshness = 1 - tiredness * tiredness * tiredness * tiredness;
    const float mostTurn =
        std::min(fastestTurn, fastestSweep / creature.body().radius) * freshness * pulseSeconds;
    motion.spin = direction(std::clamp(0.5F * angleOf(error), -mostTurn, mostTurn) / pulseTicks);
    // Facing away it turns on the spot; walking on would make it circle its goal.
    motion.pace = creature.attributes().pace[motion.medium] *
                  effortOf(creature, depth, terrain, settings) * freshness *
                  std::clamp(error.x + 0.3F, 0.15F, 1.0F);
    checkProgress(creature, terrain);
}

} // namespace morpheme
