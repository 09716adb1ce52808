#include "core/ecology/actions.h"

#include "core/ecology/metabolism.h"

namespace morpheme {
namespace {

// From the middle of a letter.
constexpr float paperReach = 3;
constexpr float meatReach = 6;
constexpr float touchReach = 6;
constexpr float matingReach =
    4.5F; ///< a suitor closes in until here, so that a jostle does not part them
constexpr float strikingReach =
    3.5F; ///< and an attacker until here, so that its victim stays in reach

constexpr float leastAppetite = 0.5F; ///< of a bite: with less room, most of one would be wasted
constexpr float defenderForce = 0.3F; ///< of a full blow: it means to drive off, not to kill
constexpr int pulsesPerDent = 3;      ///< a dent at every blow would crumple the body
constexpr float dentSpeed = 0.12F;    ///< units a substep: enough to be seen
constexpr float extraChildChance =
    0.7F; ///< of each one after the first, for a mother with no hunger

/// Tries each letter as a mouth, and the middle of the body, which a ring's letters do not reach.
template <typename Attempt>
bool withAnyMouth(std::size_t index, const SpatialIndex& neighbours, Attempt attempt) {
    return std::ranges::any_of(neighbours.letters(index), attempt) ||
           attempt(neighbours[index].position);
}

/// A mouthful is taken at once and chewed on the move. So a quick chewer gets more of a sheet, but
/// a scrap goes to whoever comes first.
bool graze(std::size_t index, World& world, const SpatialIndex& neighbours) {
    constexpr float mouthful = 4; // bites
    Creature& creature = world.creatures[index];
    float& chewing = creature.navigation.chewing;
    const auto bite = [&](Vec2 mouth) { return world.terrain.paper().bite(mouth, paperReach); };
    if (creature.mind.coveredBy != 0) {
        return false;
    }
    while (chewing < pulseSeconds + mouthful / creature.traits().grazing) {
        if (creature.needs[Need::Hunger] * creature.traits().stomach < leastAppetite) {
            return true;
        }
        if (!withAnyMouth(index, neighbours, bite)) {
            return false;
        }
        world.tally.paperEaten += swallow(creature, 1);
        chewing += 1 / creature.traits().grazing;
    }
    return withAnyMouth(index, neighbours, [&](Vec2 mouth) {
        return world.terrain.paper().hasFoodNear(mouth, paperReach);
    });
}

bool scavenge(std::size_t index, World& world, const SpatialIndex& neighbours) {
    Creature& creature = world.creatures[index];
    bool fed = false;
    neighbours.forEachCarcassNear(neighbours.boxOf(index).grown(meatReach), [&](int found) {
        Carcass& carcass = world.carcasses[found];
        const auto reaches = [&](Vec2 mouth) {
            return distance(mouth, carcass.position) < meatReach;
        };
        if (!fed && carcass.meat > 0 && withAnyMouth(index, neighbours, reaches)) {
            const float eaten =
                swallow(creature, std::min(carcass.meat, creature.traits().gnawing * pulseSeconds));
            carcass.meat -= eaten;
            world.tally.meatEaten += eaten;
            fed = true;
        }
    });
    return fed;
}

bool drink(std::size_t index, World& world, const SpatialIndex& neighbours) {
    constexpr float drinkArea = 4; // square units of a spill, for each unit of stomach filled
    Creature& creature = world.creatures[index];
    float& thirst = creature.needs[Need::Thirst];
    const float sip = std::min(thirst, pulseSeconds / world.settings().drinkSeconds);
    const float amount = sip * creature.traits().stomach * drinkArea;
    const bool drank = withAnyMouth(index, neighbours,
                                    [&](Vec2 mouth) { return world.terrain.drink(mouth, amount); });
    thirst -= drank ? sip : 0;
    return drank;
}

void strike(Creature& attacker, Creature& victim, int letter, Tick tick) {

    const float earnest = attacker.mind.state == State::Defend ? defenderForce : 1;
    const float blow = attacker.traits().blow * attacker.vigour() * earnest * pulseSeconds;
    hurt(victim, blow / (victim.traits().toughness * victim.vigour()), Death::Killed);
    victim.mind.attacker = attacker.id;
    victim.mind.attacked = 1;
    if (tick / pulseTicks % pulsesPerDent == 0) {
        dent(victim.motion, victim.body(), letter,
             unit(victim.position() - attacker.position()) * dentSpeed);
    }
}

bool mate(Creature& one, Creature& other, const World& world) {
    const LifeSettings& settings = world.settings();
    if (!isFertile(one, world.tick, settings) || !isFertile(other, world.tick, settings) ||
        one.female == other.female || other.mind.state == State::Flee) {
        return false;
    }
    Creature& mother = one.female ? one : other;
    Creature& father = one.female ? other : one;
    float& charge = father.needs[Need::Sex];
    charge = saturate(charge + pulseSeconds / settings.courtSeconds);
    if (charge == 1) {
        int litter = 1;
        for (int extra = 1; extra < settings.largestLitter; ++extra) {
            litter +=
                mother.random.chance(extraChildChance * (1 - mother.needs[Need::Hunger])) ? 1 : 0;
        }
        mother.pregnancy = {father.phenotype->genome,
                            father.id,
                            1 + std::max(mother.parentage.generation, father.parentage.generation),
                            litter,
                            0,
                            father.mindRef};
        mother.needs[Need::Sex] = 1;
        father.recovery = settings.recovery / 2;
        father.children += litter;
        ++mother.matings;
        ++father.matings;
    }
    return true;
}

bool meet(std::size_t index, World& world, const SpatialIndex& neighbours) {
    Creature& creature = world.creatures[index];
    const int other = world.indexOf(creature.navigation.target);
    if (other < 0) {
        return false;
    }
    creature.navigation.goal = neighbours[other].position;
    const SpatialIndex::Meeting meeting = neighbours.meeting(index, other);
    if (meeting.distance > touchReach || creature.mind.state == State::Hunt) {
        return false;
    }
    if (creature.mind.state == State::Court) {
        return mate(creature, world.creatures[other], world) && meeting.distance < matingReach;
    }
    strike(creature, world.creatures[other], meeting.other, world.tick);
    return meeting.distance < strikingReach;
}

void kickSugar(const Creature& creature, Terrain& terrain) {
    const Motion& motion = creature.motion;
    if (motion.pace == 0 || terrain.slopeAt(creature.position()) == Vec2()) {
        return;
    }
    const std::vector<CompiledGait::Foot>& feet =
        creature.phenotype->compiledGaits[motion.medium].feet;
    for (std::size_t i = 0; i < feet.size(); ++i) {
        if (feet[i].holdsAt(motion.clock)) {
            terrain.kickSugar(motion.shown(i), -motion.heading());
        }
    }
}

} // namespace

void act(std::size_t index, World& world, const SpatialIndex& neighbours) {
    Creature& creature = world.creatures[index];
    Navigation& navigation = creature.navigation;
    switch (creature.mind.state) {
    case State::Graze:
        navigation.engaged = graze(index, world, neighbours);
        break;
    case State::Scavenge:
        navigation.engaged = scavenge(index, world, neighbours);
        break;
    case State::Drink:
        navigation.engaged = drink(index, world, neighbours);
        break;
    default:
        navigation.engaged = navigation.target != 0 && meet(index, world, neighbours);
    }
    navigation.chewing = std::max(0.0F, navigation.chewing - pulseSeconds);
    kickSugar(creature, world.terrain);
}

} // namespace morpheme
