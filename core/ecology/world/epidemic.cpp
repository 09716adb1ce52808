#include "core/ecology/world/epidemic.h"

#include <map>

namespace morpheme {

std::vector<Strain> strainsAmong(Members members) {
    std::map<std::u32string_view, Strain> byText;
    for (const Creature* creature : members) {
        if (const std::optional<Typo>& typo = creature->sickness.typo) {
            Strain& strain = byText[typo->text];
            strain.since = strain.infected == 0 ? typo->since : std::min(strain.since, typo->since);
            ++strain.infected;
        }
    }
    std::vector<Strain> strains = mapped(byText, [](const auto& entry) {
        return Strain{Word(entry.first), entry.second.infected, entry.second.since};
    });
    std::ranges::stable_sort(strains, std::greater(), &Strain::infected);
    return strains;
}

Health healthOf(const Creature& creature, std::span<const Strain> strains) {
    if (!creature.sickness.isOpen()) {
        return creature.sickness.typo ? Health::Infected : Health::Immune;
    }
    const auto fits = [&](const Strain& strain) { return canInfect(strain.text, creature.word()); };
    return std::ranges::any_of(strains, fits) ? Health::Susceptible : Health::Resistant;
}

Epidemic epidemicAmong(Members members, std::span<const Creature> all) {
    constexpr std::size_t mostListed = 8;
    Epidemic epidemic{.commonest = strainsAmong(members)};
    const std::vector<Strain> strains =
        members.size() == all.size() ? epidemic.commonest : strainsAmong(pointersTo(all));
    for (const Creature* creature : members) {
        ++epidemic.health[healthOf(*creature, strains)];
    }
    epidemic.strains = static_cast<int>(epidemic.commonest.size());
    epidemic.commonest.resize(std::min(epidemic.commonest.size(), mostListed));
    return epidemic;
}

} // namespace morpheme
