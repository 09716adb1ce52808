#include "core/ecology/actions.h"

#include "core/ecology/metabolism.h"

namespace morpheme {
namespace {

// From the middle of a letter.
constexpr float paperReach = 3;
constexpr float meatReach = 6;
constexpr float touchReach = 6;

/// Tries each letter as a mouth, and the middle of the body, which a ring's letters do not reach.
template <typename Attempt>
bool withAnyMouth(std::size_t index, const Crowd& crowd, Attempt attempt) {
    return std::ranges::any_of(crowd.letters(index), attempt) || attempt(crowd[index].position);
}

/// A mouthful is taken at once and chewed on the move. So a quick chewer gets more of a sheet, but
/// a scrap goes to whoever comes first.
bool graze(std::size_t index, World& world, const Crowd& crowd) {
    constexpr float mouthful = 4; // bites
    Creature& creature = world.creatures[index];
    float& chewing = creature.plan.chewing;
    const auto bite = [&](Vec2 mouth) { return world.terrain.paper().bite(mouth, paperReach); };
    if (creature.mind.coveredBy != 0) {
        return false;
    }
    while (chewing < pulseSeconds + mouthful / creature.attributes().grazing) {
        if (creature.needs[Need::Hunger] * creature.attributes().stomach < 0.5F) {
            return true; // no room for a bite
        }
        if (!withAnyMouth(index, crowd, bite)) {
            return false;
        }
        world.tally.paperEaten += swallow(creature, 1);
        chewing += 1 / creature.attributes().grazing;
    }
    return withAnyMouth(index, crowd, [&](Vec2 mouth) {
        return world.terrain.paper().hasFoodNear(mouth, paperReach);
    });
}

bool scavenge(std::size_t index, World& world, const Crowd& crowd) {
    Creature& creature = world.creatures[index];
    bool fed = false;
    crowd.forEachCarcassNear(crowd.boxOf(index).grown(meatReach), [&](int found) {
        Carcass& carcass = world.carcasses[found];
        const auto reaches = [&](Vec2 mouth) {
            return distance(mouth, carcass.position) < meatReach;
        };
        if (!fed && carcass.meat > 0 && withAnyMouth(index, crowd, reaches)) {
            const float eaten = swallow(
                creature, std::min(carcass.meat, creature.attributes().gnawing * pulseSeconds));
            carcass.meat -= eaten;
            world.tally.meatEaten += eaten;
            fed = true;
        }
    });
    return fed;
}

bool drink(std::size_t index, World& world, const Crowd& crowd) {
    constexpr float drinkArea = 4; // square units of a spill, for each unit of stomach filled
    Creature& creature = world.creatures[index];
    float& thirst = creature.needs[Need::Thirst];
    const float sip = std::min(thirst, pulseSeconds / world.settings().drinkSeconds);
    const float amount = sip * creature.attributes().stomach * drinkArea;
    const bool drank =
        withAnyMouth(index, crowd, [&](Vec2 mouth) { return world.terrain.drink(mouth, amount); });
    thirst -= drank ? sip : 0;
    return drank;
}

void strike(Creature& attacker, Creature& victim, int letter, Tick tick) {
    // A defender means to drive off, not to kill.
    const float earnest = attacker.mind.state == State::Defend ? 0.3F : 1;
    const float blow = attacker.attributes().blow * attacker.vigour() * earnest * pulseSeconds;
    hurt(victim, blow / (victim.attributes().toughness * victim.vigour()), Death::Killed);
    victim.mind.attacker = attacker.id;
    victim.mind.attacked = 1;
    if (tick / pulseTicks % 3 == 0) {
        dent(victim.motion, victim.body(), letter,
             unit(victim.position() - attacker.position()) * 0.12F);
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
            litter += mother.random.chance(0.7F * (1 - mother.needs[Need::Hunger])) ? 1 : 0;
        }
        mother.pregnancy = {father.physique->blueprint,
                            father.id,
                            1 + std::max(mother.pedigree.generation, father.pedigree.generation),
                            litter,
                            0,
                            father.upbringing};
        mother.needs[Need::Sex] = 1;
        father.recovery = settings.recovery / 2;
        father.children += litter;
        ++mother.matings;
        ++father.matings;
    }
    return true;
}

bool meet(std::size_t index, World& world, const Crowd& crowd) {
    Creature& creature = world.creatures[index];
    const int other = world.indexOf(creature.plan.target);
    if (other < 0) {
        return false;
    }
    creature.plan.goal = crowd[other].position;
    const Crowd::Meeting meeting = crowd.meeting(index, other);
    if (meeting.distance > touchReach || creature.mind.state == State::Hunt) {
        return false;
    }
    if (creature.mind.state == State::Court) {
        return mate(creature, world.creatures[other], world) && meeting.distance < 4.5F;
    }
    strike(creature, world.creatures[other], meeting.other, world.tick);
    return meeting.distance < 3.5F;
}

void kickSugar(const Creature& creature, Terrain& terrain) {
    const Motion& motion = creature.motion;
    if (motion.pace == 0 || terrain.slopeAt(creature.position()) == Vec2()) {
        return;
    }
    const std::vector<Drive::Foot>& feet = creature.physique->drives[motion.medium].feet;
    for (std::size_t i = 0; i < feet.size(); ++i) {
        if (feet[i].holdsAt(motion.clock)) {
            terrain.kickSugar(motion.shown(i), -motion.heading());
        }
    }
}

} // namespace

void act(std::size_t index, World& world, const Crowd& crowd) {
    Creature& creature = world.creatures[index];
    Plan& plan = creature.plan;
    switch (creature.mind.state) {
    case State::Graze:
        plan.engaged = graze(index, world, crowd);
        break;
    case State::Scavenge:
        plan.engaged = scavenge(index, world, crowd);
        break;
    case State::Drink:
        plan.engaged = drink(index, world, crowd);
        break;
    default:
        plan.engaged = plan.target != 0 && meet(index, world, crowd);
    }
    plan.chewing = std::max(0.0F, plan.chewing - pulseSeconds);
    kickSugar(creature, world.terrain);
}

} // namespace morpheme
