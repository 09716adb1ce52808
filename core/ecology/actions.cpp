#include "core/ecology/actions.h"

#include "core/ecology/metabolism.h"

namespace morpheme {
namespace {

// From the middle of a letter.
constexpr float paperReach = 3;
constexpr float meatReach = 6;
constexpr float touchReach = 2 * letterRadius + 2.5F;
/// A suitor or an attacker closes in until here, so that a jostle does not part them.
constexpr float closeReach = 2 * letterRadius + 0.6F;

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

/// A sheet must be torn bite by bite, so a herbivore gets more of it. A scrap is swallowed whole,
/// and goes to whoever comes first.
bool graze(std::size_t index, World& world, const SpatialIndex& neighbours) {
    constexpr int largestScrap = 4; // bites
    Creature& creature = world.creatures[index];
    float& chewing = creature.navigation.chewing;
    int bitesInSheet = 0;
    const auto bite = [&](Vec2 mouth) {
        bitesInSheet = world.terrain.paper().bite(mouth, paperReach);
        return bitesInSheet > 0;
    };
    if (creature.mind.coveredBy != 0) {
        return false;
    }
    while (chewing < pulseSeconds) {
        if (creature.needs[Need::Hunger] * creature.traits().stomach < leastAppetite) {
            return true;
        }
        if (!withAnyMouth(index, neighbours, bite)) {
            return false;
        }
        world.tally.paperEaten += swallow(creature, 1);
        chewing += bitesInSheet > largestScrap ? 1 / creature.traits().grazing : 0;
    }
    return withAnyMouth(index, neighbours, [&](Vec2 mouth) {
        return world.terrain.paper().hasFoodNear(mouth, paperReach);
    });
}

bool scavenge(std::size_t index, World& world, const SpatialIndex& neighbours) {
    Creature& creature = world.creatures[index];
    bool fed = false;
    neighbours.forEachCarcassWithin(
        neighbours[index].position, neighbours[index].radius + meatReach, [&](int found) {
            Carcass& carcass = world.carcasses[found];
            const auto reaches = [&](Vec2 mouth) {
                return distance(mouth, carcass.position) < meatReach;
            };
            if (!fed && carcass.meat > 0 && withAnyMouth(index, neighbours, reaches)) {
                const float eaten = swallow(
                    creature, std::min(carcass.meat, creature.traits().gnawing * pulseSeconds));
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

int litterOf(Creature& mother, const World& world) {
    int litter = 1;
    for (int extra = 1; extra < world.settings().largestLitter; ++extra) {
        litter += mother.random.chance(extraChildChance * (1 - mother.needs[Need::Hunger])) ? 1 : 0;
    }
    // Rounded by chance, so that the mean is multiplied exactly.
    const float wanted = static_cast<float>(litter) * mother.traits().factors[Trait::Litter];
    Random rounding(world.scenario->seed + mother.matings, "litter", mother.id);
    return static_cast<int>(wanted) + (rounding.chance(fraction(wanted)) ? 1 : 0);
}

void conceive(Creature& mother, Creature& father, const World& world) {
    const int litter = litterOf(mother, world);
    if (litter > 0) {
        mother.pregnancy = {father.phenotype->genome,
                            father.id,
                            1 + std::max(mother.parentage.generation, father.parentage.generation),
                            litter,
                            0,
                            father.mindRef,
                            father.phenotype,
                            father.genotype,
                            {1 + (mother.meanGeneration() + father.meanGeneration()) / 2,
                             mother.ancestry.releases | father.ancestry.releases},
                            father.lifespan};
        mother.needs[Need::Sex] = 1;
    } else {
        mother.recovery = world.settings().recovery;
    }
    father.recovery = world.settings().recovery / 2;
    father.children += litter;
    ++mother.matings;
    ++father.matings;
}

bool mate(Creature& one, Creature& other, const World& world) {
    const LifeSettings& settings = world.settings();
    if (!isFertile(one, world.tick, settings) || !isFertile(other, world.tick, settings) ||
        one.female == other.female || one.side != other.side || other.mind.state == State::Flee) {
        return false;
    }
    Creature& mother = one.female ? one : other;
    Creature& father = one.female ? other : one;
    float& charge = father.needs[Need::Sex];
    charge = saturate(charge + pulseSeconds / settings.courtSeconds);
    if (charge == 1) {
        conceive(mother, father, world);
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
    if (creature.mind.state == State::Hunt ||
        !neighbours[index].box.grown(touchReach).overlaps(neighbours[other].box)) {
        return false;
    }
    const SpatialIndex::Meeting meeting = neighbours.meeting(index, other);
    if (meeting.distance > touchReach) {
        return false;
    }
    if (creature.mind.state == State::Court) {
        return mate(creature, world.creatures[other], world) && meeting.distance < closeReach;
    }
    strike(creature, world.creatures[other], meeting.other, world.tick);
    return meeting.distance < closeReach;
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

bool mayAct(const Creature& creature, const Terrain& terrain) {
    const Navigation& navigation = creature.navigation;
    const State state = creature.mind.state;
    const bool feeds = state == State::Graze || state == State::Scavenge || state == State::Drink;
    return navigation.engaged || navigation.target != 0 ||
           (feeds && navigation.goal &&
            distance(*navigation.goal, creature.position()) < creature.body().radius + meatReach) ||
           (creature.motion.pace > 0 && terrain.slopeAt(creature.position()) != Vec2());
}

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

    kickSugar(creature, world.terrain);
}

} // namespace morpheme
