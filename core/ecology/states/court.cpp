#include "core/ecology/behaviour/behaviour.h"
#include "core/ecology/behaviour/metabolism.h"

namespace morpheme {
namespace {

constexpr float extraChildChance =
    0.7F; ///< of each one after the first, for a mother with no hunger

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
    mother.reserves = 0;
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
    if (mother.motion.gesture.kind == Gesture::Kind::None) { // both begin together, to keep time
        const Vec2 between = (father.position() - mother.position()) / 2;
        mother.motion.gesture = {.kind = Gesture::Kind::Dance, .way = between};
        father.motion.gesture = {.kind = Gesture::Kind::Dance, .way = -between};
    }
    float& charge = father.needs[Need::Sex];
    charge = saturate(charge + pulseSeconds / settings.courtSeconds);
    if (charge == 1) {
        conceive(mother, father, world);
    }
    return true;
}

bool woo(const Actor& actor) {
    const auto touch = actor.touchTarget();
    return touch && mate(actor.creature, *touch->other, actor.world) && touch->isClose;
}

} // namespace

constinit const Behaviour behaviours::court{.object = toward<Sense::Mate>, .act = woo};

} // namespace morpheme
