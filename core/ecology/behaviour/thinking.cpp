#include "core/ecology/behaviour/thinking.h"

#include "core/ecology/behaviour/behaviour.h"
#include "core/ecology/behaviour/metabolism.h"
#include "core/ecology/behaviour/steering.h"
#include "core/mind/choice.h"
#include "core/mind/crisp.h"
#include "core/mind/rule_review.h"

namespace morpheme {
namespace {

constexpr float fadeSeconds = 3; ///< for "grazing" and the like to fall to 0 once it has stopped

constexpr float surpriseSeconds = 10; ///< for `hidden` to do the same
constexpr float rivalSeconds = 30;    ///< over which it averages the rivals that it sees
constexpr float dodgeAngle = 0.5F;    ///< radians
constexpr float headOnWidth = 1; ///< units to the right of its line that still count as head on

float secondsWaited(const MindState& mind) {
    return static_cast<float>(mind.pulsesSinceThought) * pulseSeconds;
}

/// Creatures take turns by their ids, which spreads the work evenly over the pulses.
bool isThoughtDue(const Creature& creature, float depth, Tick tick) {
    const Tick turn = creature.id + tick / pulseTicks;
    return turn % pulsesPerCalmThought == 0 ||
           (turn % pulsesPerAlertThought == 0 &&
            (behaviourOf(creature.mind.state).runs || creature.mind.attacked > 0 ||
             drowning(creature, depth) > 0));
}

void remember(MindState& mind, const Perception& seen, float depth) {
    const Sighting& paper = seen.sightings[Sense::Paper];
    const Sighting& coffee = seen.sightings[Sense::Coffee];
    if (paper.isSeen() || paper.nearness == 0) {
        mind.paper = paper.isSeen() ? std::optional(paper.place) : std::nullopt;
    }
    if (coffee.isSeen() && depth == 0) {
        mind.coffee = coffee.place;
    }
    mind.coveredBy = seen.coveredBy;
    mind.company = seen.inputs[Sense::Company];
    mind.rivals = mix(mind.rivals, seen.rivals, secondsWaited(mind) / rivalSeconds);
    mind.guardian = seen.guardian;
    mind.backing = seen.backing;
    for (RememberedPlace* memory : {&mind.wander, &mind.shunned}) {
        memory->left = std::max(0.0F, memory->left - secondsWaited(mind));
    }
}

void chooseByRules(Creature& creature, const Inputs& inputs, const World& world) {
    MindState& mind = creature.mind;

    if (mind.habits) {
        mind.habits->learn(mind.state, inputs, secondsWaited(mind), world.settings().learningRate);
    }
    const RuleOutcome verdict = creature.rules->judge(inputs, creature.phenotype->genome);
    const State chosen =
        winnerOf(pullsOf(verdict.degrees, mind.tastes(), mind.state, world.settings().inertia))
            .value_or(State::Idle);
    mind.state = chosen;
    mind.rule = verdict.rules[chosen];
    mind.degree = verdict.degrees[chosen];
    if (const int gene = mind.rule >= 0 ? creature.rules->entries()[mind.rule].gene : -1;
        gene >= 0) {
        mind.genesUsed |= std::uint64_t{1} << static_cast<unsigned>(gene);
    }
}

void choose(Creature& creature, const Inputs& inputs, const World& world) {
    MindState& mind = creature.mind;
    if (world.settings().mind == MindKind::Crisp) {
        mind.state = crispChoice(mind.state, inputs);
        mind.degree = 1;
    } else {
        chooseByRules(creature, inputs, world);
    }
    if (!creature.navigation.path.empty() && !behaviourOf(mind.state).interruptsPath) {
        mind.state = State::Explore;
        mind.rule = -1;
    }
    for (float& doing : mind.doing) {
        doing = saturate(doing - secondsWaited(mind) / fadeSeconds);
    }
    mind.doing[mind.state] = 1;
}

void setGoal(Creature& creature, const Perception& seen, const World& world,
             const SpatialIndex& neighbours) {
    Navigation& navigation = creature.navigation;
    const Behaviour& behaviour = behaviourOf(creature.mind.state);
    const Sighting* const object = behaviour.object != nullptr ? behaviour.object(seen) : nullptr;
    navigation.target = object != nullptr && object->who >= 0 ? neighbours[object->who].id : 0;
    // Hiding and warning renew these as they set their goals.
    creature.mind.hidden =
        saturate(creature.mind.hidden - secondsWaited(creature.mind) / surpriseSeconds);
    creature.mind.danger.reset();
    navigation.goal = object != nullptr && object->nearness > 0
                          ? object->place
                          : behaviour.goal(creature, seen, world);
    navigation.spacing = seen.crowding / std::max(1.0F, length(seen.crowding));
    navigation.dodge = 0;
    if (navigation.goal && seen.blocker.who >= 0 &&
        distance(*navigation.goal, creature.position()) >
            distance(seen.blocker.place, creature.position()) + goalClearance) {
        // Head on, both keep right.
        navigation.dodge =
            cross(creature.motion.heading(), seen.blocker.place - creature.position()) > headOnWidth
                ? -dodgeAngle
                : dodgeAngle;
    }
}

} // namespace

void think(std::size_t index, World& world, const SpatialIndex& neighbours) {
    Creature& creature = world.creatures[index];
    ++creature.mind.pulsesSinceThought;
    if (!isThoughtDue(creature, neighbours[index].depth, world.tick)) {
        return;
    }
    const Perception seen = perceiveWhatMatters(index, world, neighbours);
    remember(creature.mind, seen, neighbours[index].depth);
    const std::pair before(creature.mind.state, creature.navigation.target);
    choose(creature, seen.inputs, world);
    setGoal(creature, seen, world, neighbours);
    if (before != std::pair(creature.mind.state, creature.navigation.target)) {
        creature.navigation.engaged = false;
    }
    planRoute(creature, world.terrain);
    creature.mind.pulsesSinceThought = 0;
}

} // namespace morpheme
