#include "core/ecology/thinking.h"

#include "core/ecology/steering.h"
#include "core/mind/crisp.h"

namespace morpheme {
namespace {

constexpr float fadeSeconds = 3;

void remember(Mind& mind, const Perception& seen, float depth) {
    if (seen.paper.isSeen() || seen.paper.nearness == 0) {
        mind.paper = seen.paper.isSeen() ? std::optional(seen.paper.place) : std::nullopt;
    }
    if (seen.coffee.isSeen() && depth == 0) {
        mind.coffee = seen.coffee.place;
    }
    mind.coveredBy = seen.coveredBy;
    for (Recollection* recollection : {&mind.wander, &mind.shunned}) {
        recollection->left = std::max(0.0F, recollection->left - thoughtSeconds);
    }
}

void chooseByRules(Mind& mind, const Inputs& inputs, const RuleBook& rules,
                   const Scenario& scenario) {
    if (mind.habits) {
        mind.habits->learn(mind.state, inputs, thoughtSeconds, scenario.life.learningRate);
    }
    const Verdict verdict = rules.judge(inputs);
    State chosen = State::Idle;
    float strongest = 0;
    for (std::size_t i = 0; i < stateNames.size(); ++i) {
        const auto state = static_cast<State>(i);
        float pull = verdict.degrees[state] * mind.temperament[state] *
                     (mind.habits ? mind.habits->bias(state) : 1);
        pull += state == mind.state ? std::min(pull, scenario.life.inertia) : 0;
        if (pull > strongest) {
            strongest = pull;
            chosen = state;
        }
    }
    mind.state = chosen;
    mind.rule = verdict.rules[chosen];
    mind.degree = verdict.degrees[chosen];
}

void choose(Creature& creature, const Inputs& inputs, const Scenario& scenario) {
    Mind& mind = creature.mind;
    if (scenario.life.mind == MindKind::Crisp) {
        mind.state = crispChoice(mind.state, inputs);
        mind.degree = 1;
    } else {
        chooseByRules(mind, inputs, scenario.rulesOf(creature.upbringing.mind), scenario);
    }
    // A drawn path yields only to what it could not be walked without.
    if (!creature.plan.path.empty() && mind.state != State::Flee && mind.state != State::Rest) {
        mind.state = State::Explore;
        mind.rule = -1;
    }
    for (float& doing : mind.doing) {
        doing = saturate(doing - thoughtSeconds / fadeSeconds);
    }
    mind.doing[mind.state] = 1;
}

bool isSafe(Vec2 place, const Creature& creature, const World& world) {
    return world.terrain.fixtures().clearance(place, 4) >= 4 &&
           world.terrain.depthAt(place) <= 0.8F * creature.attributes().traveller.safeDepth;
}

/// The nearest place to `place` at which the whole body is on the desk.
Vec2 onDesk(Vec2 place, const Creature& creature, const World& world) {
    return world.terrain.fixtures()
        .desk()
        .grown(-std::min(creature.body().radius, 15.0F))
        .nearest(place);
}

/// How fast it would go there: a swimmer feels at home in coffee, and a walker on wood.
float easeAt(Vec2 place, const Creature& creature, const World& world) {
    return creature.attributes()
        .pace[world.terrain.depthAt(place) > wadingDepth ? Medium::Coffee : Medium::Land];
}

/// Somewhere new, mostly ahead, and for choice on its own ground and in its own element.
std::optional<Vec2> wanderGoal(Creature& creature, const World& world) {
    Recollection& wander = creature.mind.wander;
    if (wander.holds() &&
        distance(wander.place, creature.position()) > creature.body().radius + 4) {
        return wander.place;
    }
    wander.left = 0;
    float best = 0;
    for (int attempt = 0; attempt < 6; ++attempt) {
        const Vec2 turn =
            direction(creature.random.bell() * (0.6F + 0.4F * static_cast<float>(attempt)));
        const float range = creature.random.uniform(30, 80);
        const Vec2 place = onDesk(
            creature.position() + rotate(creature.motion.heading(), turn) * range, creature, world);
        const float appeal = world.territories.claim(creature.species, place) + 0.15F * turn.x +
                             0.3F * distance(place, creature.position()) / range +
                             easeAt(place, creature, world);
        if (appeal > best && isSafe(place, creature, world)) {
            best = appeal;
            wander = {place, 40};
        }
    }
    return wander.holds() ? std::optional(wander.place) : std::nullopt;
}

std::optional<Vec2> refuge(const Creature& creature, const Perception& seen, const World& world) {
    const Vec2 here = creature.position();
    if (seen.inputs[Input::Drowning] > 0) {
        const auto shore = world.terrain.nearestShore(here, 4 * sightOf(creature, world));
        return shore ? shore : creature.mind.coffee;
    }
    const Sighting& danger =
        seen.shadow.nearness > 0 && seen.inputs[Input::Attacked] == 0 ? seen.shadow : seen.threat;
    const Vec2 heading = creature.motion.heading();
    // Leaning on its heading keeps it from dithering between two equal ways out.
    const Vec2 away =
        danger.nearness > 0 ? unit(unit(here - danger.place) + heading * 0.6F) : heading;
    const float side = cross(away, heading) >= 0 ? 1 : -1;
    for (const float turn : {0.0F, 0.7F, -0.7F, 1.4F, -1.4F, 2.1F, -2.1F}) {
        const Vec2 place = here + rotate(away, direction(turn * side)) * 20;
        if (onDesk(place, creature, world) == place && isSafe(place, creature, world) &&
            world.terrain.routes().isClear(here, place, creature.attributes().traveller)) {
            return place;
        }
    }
    return std::nullopt;
}

std::optional<Vec2> nextOnPath(Creature& creature) {
    std::vector<Vec2>& path = creature.plan.path;
    const float reach = std::max(4.0F, 0.7F * creature.body().radius);
    while (!path.empty() && distance(path.back(), creature.position()) < reach) {
        path.pop_back();
    }
    return path.empty() ? std::nullopt : std::optional(path.back());
}

/// What a state is directed at; nothing for those that have no object.
const Sighting* objectOf(State state, const Perception& seen) {
    switch (state) {
    case State::Graze:
        return &seen.paper;
    case State::Scavenge:
        return &seen.meat;
    case State::Drink:
        return &seen.coffee;
    case State::Hunt:
        return &seen.prey;
    case State::Fight:
        return seen.inputs[Input::Attacked] > 0 || seen.prey.who < 0 ? &seen.threat : &seen.prey;
    case State::Court:
        return &seen.mate;
    case State::Defend:
        return &seen.intruder;
    default:
        return nullptr;
    }
}

void setGoal(Creature& creature, const Perception& seen, const World& world, const Crowd& crowd) {
    Plan& plan = creature.plan;
    const State state = creature.mind.state;
    const Sighting* object = objectOf(state, seen);
    plan.target = object != nullptr && object->who >= 0 ? crowd[object->who].id : 0;
    if (state == State::Idle || state == State::Rest) {
        plan.goal.reset();
    } else if (state == State::Explore && !plan.path.empty()) {
        plan.goal = nextOnPath(creature);
    } else if (object != nullptr && object->nearness > 0) {
        plan.goal = object->place;
    } else {
        // One who wants what it neither sees nor remembers goes looking for it.
        plan.goal = state == State::Flee ? refuge(creature, seen, world) : std::nullopt;
        plan.goal = plan.goal ? plan.goal : wanderGoal(creature, world);
    }
    plan.dodge = 0;
    if (plan.goal && seen.blocker.who >= 0 &&
        distance(*plan.goal, creature.position()) >
            distance(seen.blocker.place, creature.position()) + 4) {
        // Head on, both keep right.
        plan.dodge = cross(creature.motion.heading(), seen.blocker.place - creature.position()) > 1
                         ? -0.5F
                         : 0.5F;
    }
}

} // namespace

void think(std::size_t index, World& world, const Crowd& crowd) {
    const Perception seen = perceive(index, world, crowd);
    Creature& creature = world.creatures[index];
    remember(creature.mind, seen, crowd[index].depth);
    choose(creature, seen.inputs, *world.scenario);
    setGoal(creature, seen, world, crowd);
    planRoute(creature, world.terrain);
}

} // namespace morpheme
