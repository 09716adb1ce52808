#include "core/ecology/behaviour/behaviour.h"
#include "core/ecology/behaviour/metabolism.h"

namespace morpheme {
namespace {

/// Without this, all its kind would share what a defender gains, and it alone would pay.
void snatch(Creature& defender, Creature& intruder, float bites) {
    float& hunger = intruder.needs[Need::Hunger];
    const float stomach = intruder.traits().stomach;
    const float taken = swallow(
        defender, std::min(bites * intruder.mind.doing[State::Graze], (1 - hunger) * stomach));
    hunger = saturate(hunger + taken / stomach);
    intruder.gathered -= taken;
}

bool driveOff(const Actor& actor) {
    constexpr float force = 0.3F; // it does not mean to kill
    if (const auto touch = actor.touchTarget();
        touch && actor.creature.navigation.pulsesToBlow == 0) {
        snatch(actor.creature, *touch->other, actor.world.settings().tactics.defendSpoils);
    }
    return actor.strikeTarget(force);
}

} // namespace

constinit const Behaviour behaviours::defend{
    .object = toward<Sense::Intruder>, .act = driveOff, .menace = Menace::ItsTarget};

} // namespace morpheme
