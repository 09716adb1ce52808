#include "core/ecology/behaviour/metabolism.h"
#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {
namespace {

constexpr float foodPerChild = 0.7F;  ///< that a mother puts by, as a share of her stomach
constexpr float chargeSeconds = 15;   ///< for a male's charge to drain
constexpr float fearSeconds = 3;      ///< for the memory of a blow to fade
constexpr float drowningRange = 0.2F; ///< of depth past the safe one, to the full harm
/// Aiming a hair past the adult's weight spares it an endless last crumb.
constexpr float growthOvershoot = 1.001F;

/// Takes food from the stomach to build with, but leaves the last of it to live on.
float draw(Creature& creature, float wanted) {
    constexpr float kept = 0.2F; // of a stomach
    const float stomach = creature.traits().stomach;
    float& hunger = creature.needs[Need::Hunger];
    const float drawn = std::min(wanted, std::max(0.0F, (1 - kept - hunger) * stomach));
    hunger += drawn / stomach;
    return drawn;
}

void build(Creature& creature) {
    const Traits& traits = creature.traits();
    if (creature.grown() < 1) {
        const float lacking = traits.flesh * growthOvershoot - creature.flesh;
        creature.flesh +=
            draw(creature, std::min(lacking, traits.flesh / traits.maturity * pulseSeconds));
    }
    if (creature.pregnancy) {
        const float litter =
            static_cast<float>(creature.pregnancy->litter) * foodPerChild * traits.stomach;
        creature.pregnancy->food += draw(creature, litter / traits.gestation * pulseSeconds);
    }
}

void convalesce(Sickness& sickness, const TypoSettings& settings) {
    sickness.left = std::max(0.0F, sickness.left - pulseSeconds);
    if (sickness.typo && sickness.left == 0) {
        sickness = {.left = settings.immunity};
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
    const float taken = std::min(food, hunger * creature.traits().stomach);
    hunger = saturate(hunger - taken / creature.traits().stomach);
    creature.gathered += taken;
    return taken;
}

float drowning(const Creature& creature, float depth) {
    return saturate((depth - creature.traits().travelCosts.safeDepth) / drowningRange);
}

[[gnu::flatten]] void metabolise(Creature& creature, float depth, const LifeSettings& settings,
                                 Simd simd) {
    const Traits& traits = creature.traits();
    Needs& needs = creature.needs;

    const Motion& motion = creature.motion;
    const float exertion =
        motion.pace > 0 ? motion.pace * creature.phenotype->workIn(motion.medium, simd) : 0;
    const float thought = settings.mind == MindKind::Crisp
                              ? 1
                              : settings.tactics.hungerFor(creature.rules->clauses());
    const float stillness =
        mix(1.0F, settings.tactics.restHunger,
            creature.mind.state == State::Rest ? 1 : creature.mind.concealment());
    change(needs[Need::Hunger], traits.burn / traits.stomach *
                                    hungerAt(exertion, settings.tradeOffs) * thought * stillness *
                                    settings.typos.hungerWith(creature.sickness));
    change(needs[Need::Thirst], traits.thirsting);
    change(needs[Need::Tiredness], behaviourOf(creature.mind.state).tiring(traits, settings));
    change(needs[Need::Sex], -1 / (creature.pregnancy ? traits.gestation : chargeSeconds));
    build(creature);
    convalesce(creature.sickness, settings.typos);

    // One that needs less also wastes away more slowly when it gets nothing.
    const TraitFactors& factors = traits.factors;
    const std::array<std::pair<float, Death>, 3> harms{{
        {drowning(creature, depth) / settings.drownSeconds, Death::Drowned},
        {needs[Need::Thirst] == 1 ? factors[Trait::Thirst] / settings.parchSeconds : 0,
         Death::Thirst},
        {needs[Need::Hunger] == 1 ? factors[Trait::Hunger] / settings.starveSeconds : 0,
         Death::Starved},
    }};
    bool harmed = creature.mind.attacked > 1 - blowSeconds / fearSeconds;
    for (const auto& [rate, cause] : harms) {
        if (rate > 0) {
            hurt(creature, rate * pulseSeconds / traits.toughness, cause);
            harmed = true;
        }
    }
    if (!harmed) {
        change(needs[Need::Injury], -1 / settings.healSeconds);
    }
    change(creature.mind.attacked, -1 / fearSeconds);
    creature.recovery = std::max(0.0F, creature.recovery - pulseSeconds);
    const bool putsOnFat = creature.isAdult() && !creature.pregnancy &&
                           needs[Need::Hunger] <= settings.wellFed &&
                           creature.mind.rivals <= settings.rivals;
    creature.reserves += putsOnFat ? pulseSeconds : 0;
    creature.navigation.chewing = std::max(0.0F, creature.navigation.chewing - pulseSeconds);
    creature.navigation.pulsesToBlow = std::max(0, creature.navigation.pulsesToBlow - 1);
    creature.age += pulseSeconds;
    if (creature.age >= creature.lifespan && !creature.death) {
        creature.death = Death::Age;
    }
}

bool isFertile(const Creature& creature, Tick tick, const LifeSettings& settings) {
    if (!creature.isAdult() || creature.pregnancy || creature.recovery > 0 ||
        (creature.female && creature.reserves < settings.reserves) ||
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
