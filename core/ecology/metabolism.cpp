#include "core/ecology/metabolism.h"

namespace morpheme {
namespace {

constexpr float dowry = 0.7F;       ///< for each child, in the mother's stomachs
constexpr float chargeSeconds = 15; ///< for a male's charge to drain

/// Takes food from the stomach to build with, but leaves the last of it to live on.
float draw(Creature& creature, float wanted) {
    constexpr float kept = 0.2F;
    const float stomach = creature.attributes().stomach;
    float& hunger = creature.needs[Need::Hunger];
    const float drawn = std::min(wanted, std::max(0.0F, (1 - kept - hunger) * stomach));
    hunger += drawn / stomach;
    return drawn;
}

void build(Creature& creature) {
    const Attributes& attributes = creature.attributes();
    if (creature.grown() < 1) {
        // Aiming a hair past the adult's weight spares it an endless last crumb.
        const float lacking = attributes.flesh * 1.001F - creature.flesh;
        creature.flesh += draw(
            creature, std::min(lacking, attributes.flesh / attributes.maturity * pulseSeconds));
    }
    if (creature.pregnancy) {
        const float litter =
            static_cast<float>(creature.pregnancy->litter) * dowry * attributes.stomach;
        creature.pregnancy->food += draw(creature, litter / attributes.gestation * pulseSeconds);
    }
}

void change(float& need, float rate) {
    need = saturate(need + rate * pulseSeconds);
}

} // namespace

void hurt(Creature& creature, float injury, Death cause) {
    float& total = creature.needs[Need::Injury];
    total = saturate(total + injury);
    if (total == 1 && !creature.death) {
        creature.death = cause;
    }
}

float swallow(Creature& creature, float food) {
    float& hunger = creature.needs[Need::Hunger];
    const float taken = std::min(food, hunger * creature.attributes().stomach);
    hunger = saturate(hunger - taken / creature.attributes().stomach);
    creature.gathered += taken;
    return taken;
}

float drowning(const Creature& creature, float depth) {
    return saturate((depth - creature.attributes().traveller.safeDepth) / 0.2F);
}

void metabolise(Creature& creature, float depth, const LifeSettings& settings) {
    const Attributes& attributes = creature.attributes();
    Needs& needs = creature.needs;
    const State state = creature.mind.state;
    const bool running = state == State::Hunt || state == State::Fight || state == State::Flee;
    change(needs[Need::Hunger], attributes.burn / attributes.stomach);
    change(needs[Need::Thirst], attributes.thirsting);
    change(needs[Need::Tiredness], state == State::Rest ? -1 / settings.restSeconds
                                                        : attributes.tiring * (running ? 2.5F : 1));
    change(needs[Need::Sex], -1 / (creature.pregnancy ? attributes.gestation : chargeSeconds));
    build(creature);

    const std::array<std::pair<float, Death>, 3> harms{{
        {drowning(creature, depth) / settings.drownSeconds, Death::Drowned},
        {needs[Need::Thirst] == 1 ? 1 / settings.parchSeconds : 0, Death::Thirst},
        {needs[Need::Hunger] == 1 ? 1 / settings.starveSeconds : 0, Death::Starved},
    }};
    bool harmed = creature.mind.attacked == 1;
    for (const auto& [rate, cause] : harms) {
        if (rate > 0) {
            hurt(creature, rate * pulseSeconds / attributes.toughness, cause);
            harmed = true;
        }
    }
    if (!harmed) {
        change(needs[Need::Injury], -1 / settings.healSeconds);
    }
    change(creature.mind.attacked, -1.0F / 3);
    creature.recovery = std::max(0.0F, creature.recovery - pulseSeconds);
    creature.age += pulseSeconds;
    if (creature.age >= creature.lifespan && !creature.death) {
        creature.death = Death::Age;
    }
}

bool isFertile(const Creature& creature, Tick tick, const LifeSettings& settings) {
    if (!creature.isAdult() || creature.pregnancy || creature.recovery > 0 ||
        creature.needs[Need::Injury] > settings.unhurt) {
        return false;
    }
    switch (settings.when) {
    case BreedWhen::InSeason:
        return tick / ticksIn(settings.seasonSeconds) % 2 == 0;
    case BreedWhen::WellFed:
        return creature.needs[Need::Hunger] <= settings.wellFed;
    case BreedWhen::Once:
        return creature.matings == 0;
    case BreedWhen::AnyTime:
        break;
    }
    return true;
}

} // namespace morpheme
