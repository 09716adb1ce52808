#include "core/ecology/behaviour/actions.h"
#include "core/ecology/behaviour/behaviour.h"
#include "core/ecology/behaviour/metabolism.h"

namespace morpheme {
namespace {

constexpr float closeReach = 2 * letterRadius + 0.6F; ///< between the middles of two letters

constexpr float dentSpeed = 0.12F; ///< units a substep

// Of a blow at full force, in units.
constexpr float lettersTouch = 2.2F;  ///< between their middles, at the end of a lunge
constexpr float recoilReach = 2.2F;   ///< of the struck letter
constexpr float furthestKnock = 1.6F; ///< of the whole body, by one far heavier

/// As World::indexOf, whose search strides through far more memory.
int indexAmong(const SpatialIndex& neighbours, CreatureId id) {
    const std::span all(&neighbours[0], neighbours.size());
    const auto found = std::ranges::lower_bound(all, id, {}, &Neighbour::id);
    return found != all.end() && found->id == id ? static_cast<int>(found - all.begin()) : -1;
}

bool walksOnSugar(const Creature& creature, const Terrain& terrain) {
    return creature.motion.pace > 0 && terrain.slopeAt(creature.position()) != Vec2();
}

void kickSugar(const Creature& creature, Terrain& terrain) {
    const Motion& motion = creature.motion;
    const std::vector<CompiledGait::Foot>& feet =
        creature.phenotype->compiledGaits[motion.medium].feet;
    for (std::size_t i = 0; i < feet.size(); ++i) {
        if (feet[i].holdsAt(motion.clock)) {
            terrain.kickSugar(motion.shown(i), -motion.heading());
        }
    }
}

void takeBlow(Creature& victim, const Shape& struck, float dealt, const LifeSettings& settings) {
    const Tactics& tactics = settings.tactics;
    const float borne = victim.traits().toughness * victim.vigour() *
                        protectionOf(struck, settings.tradeOffs) *
                        tactics.confusionIn(victim.mind.company * victim.mind.doing[State::Herd]);
    const bool runsAway = victim.mind.state == State::Flee && victim.motion.pace > 0;
    const float landed = (runsAway ? tactics.fleeBlows : 1) + frailtyOf(victim, tactics);
    hurt(victim, landed * dealt / borne, Death::Killed);
}

void wound(const Creature& striker, const Actor::Touch& touch, float force, World& world) {
    const LifeSettings& settings = world.settings();
    Creature& victim = *touch.other;
    float dealt =
        force * blowSeconds * striker.traits().blow * striker.vigour() *
        sharpnessOf(striker.body().shapes[touch.ownLetter], settings.tradeOffs) *
        std::max(settings.tactics.surpriseFrom(striker.mind.hidden),
                 mix(1.0F, settings.tactics.chasePounce, striker.mind.doing[State::Hunt]));
    if (const int found = world.indexOf(victim.mind.guardian);
        found >= 0 && victim.mind.guardian != striker.id) {
        Creature& guardian = world.creatures[found];
        takeBlow(guardian, guardian.phenotype->build, settings.tactics.guardBlows * dealt,
                 settings);
        guardian.mind.struckBy = striker.species;
        dealt *= 1 - settings.tactics.guardBlows;
    }
    takeBlow(victim, victim.body().shapes[touch.letter], dealt, settings);
    victim.mind.attacker = striker.id;
    victim.mind.struckBy = striker.species;
    victim.mind.attacked = 1;
}

void throwBack(Creature& striker, const Actor::Touch& touch, float force) {
    Creature& victim = *touch.other;
    const Vec2 way = unit(touch.to - touch.from);
    striker.motion.gesture = {Gesture::Kind::Lunge, touch.from - striker.position(),
                              touch.to - touch.from - way * lettersTouch};
    victim.motion.gesture = {Gesture::Kind::Recoil, touch.to - victim.position(),
                             way * (force * recoilReach)};
    victim.motion.knock =
        way * (force * furthestKnock * striker.heft() / (striker.heft() + victim.heft()));
    dent(victim.motion, victim.body(), touch.letter, way * dentSpeed);
}

} // namespace

float Actor::eat(float amount, const Carcass* carcass) const {
    const float eaten = swallow(creature, amount);
    world.tally.eaten[carcass != nullptr ? Food::Meat : Food::Paper] += eaten;
    Meal meal{.eater = creature.species, .food = eaten};
    if (carcass != nullptr) {
        meal.source = carcass->killerSpecies == creature.species ? Source::Kills : Source::Carrion;
        meal.eaten = carcass->species;
    }
    world.web.note(meal, world.tick);
    return eaten;
}

int Actor::followTarget() const {
    const int other =
        creature.navigation.target != 0 ? indexAmong(neighbours, creature.navigation.target) : -1;
    if (other >= 0) {
        creature.navigation.goal = neighbours[other].position;
    }
    return other;
}

std::optional<Actor::Touch> Actor::touchTarget() const {
    const int other = followTarget();
    if (other < 0 || !neighbours[index].box.grown(touchReach).overlaps(neighbours[other].box)) {
        return std::nullopt;
    }
    const SpatialIndex::Meeting meeting = neighbours.meeting(index, other);
    if (meeting.distance > touchReach) {
        return std::nullopt;
    }
    return Touch{&world.creatures[other],
                 meeting.own,
                 meeting.other,
                 neighbours.letters(index)[meeting.own],
                 neighbours.letters(other)[meeting.other],
                 meeting.distance < closeReach};
}

bool Actor::strikeTarget(float force) const {
    const auto touch = touchTarget();
    if (!touch) {
        return false;
    }
    if (creature.navigation.pulsesToBlow == 0) {
        creature.navigation.pulsesToBlow = pulsesPerBlow;
        wound(creature, *touch, force, world);
        throwBack(creature, *touch, force);
    }
    return touch->isClose;
}

bool getsTurn(const Creature& creature, const Terrain& terrain) {
    const Navigation& navigation = creature.navigation;
    return navigation.engaged || navigation.target != 0 ||
           (behaviourOf(creature.mind.state).act != nullptr && navigation.goal &&
            distance(*navigation.goal, creature.position()) <
                creature.body().radius + longestReach) ||
           walksOnSugar(creature, terrain);
}

void takeTurns(World& world, const SpatialIndex& neighbours) {
    for (std::size_t index = 0; index < neighbours.size(); ++index) {
        if (!neighbours.dueFor(index).turn) {
            continue;
        }
        Creature& creature = world.creatures[index];
        const auto act = behaviourOf(creature.mind.state).act;
        creature.navigation.engaged = act != nullptr && act({creature, index, world, neighbours});
        if (walksOnSugar(creature, world.terrain)) {
            kickSugar(creature, world.terrain);
        }
    }
}

} // namespace morpheme
