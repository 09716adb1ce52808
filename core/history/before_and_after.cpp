#include "core/history/before_and_after.h"

#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/world/record_keeping.h"
#include "core/ecology/world/species_letters.h"
#include "core/mind/rule_text.h"

namespace morpheme {
namespace {

using Herd = std::vector<const Creature*>;

Herd thoseIn(const World& world, const std::function<bool(const Creature&)>& belongs) {
    Herd herd = pointersTo(world.creatures);
    std::erase_if(herd, [&](const Creature* creature) { return !belongs(*creature); });
    return herd;
}

/// What most of them have.
template <typename Of>
auto commonestAmong(const Herd& herd, Of of) {
    std::map<std::decay_t<std::invoke_result_t<Of, const Creature*>>, int> counts;
    for (const Creature* const creature : herd) {
        ++counts[std::invoke(of, creature)];
    }
    return std::ranges::max_element(counts, {}, [](const auto& one) { return one.second; })->first;
}

BeforeAndAfter::Group groupOf(const Herd& herd, const World& world, Medium medium,
                              Execution execution) {
    constexpr std::size_t mostTried = 200;
    std::vector<Creature> tried;
    for (std::size_t i = 0, count = std::min(mostTried, herd.size()); i < count; ++i) {
        tried.push_back(*herd[i * herd.size() / count]);
    }
    const Herd some = pointersTo(tried);
    const Speeds speeds = meanSpeeds(tried, execution);
    const Shape shape = meanShapeOf(some);
    const Genes genes = meanGenesOf(some, [](const Creature* one) { return one->genes(); });
    const Word word = commonestAmong(some, &Creature::word);
    const Creature& typical = *std::ranges::min_element(tried, {}, [&](const Creature& one) {
        const Shape& own = one.phenotype->build;
        return std::pair(
            one.word() != word,
            std::abs(one.phenotype->distanceIn(medium, execution.simd) - speeds[medium]) /
                    std::max(1.0F, speeds[medium]) +
                std::abs(own[Measure::Ink] - shape[Measure::Ink]) +
                std::abs(own[Measure::Armour] - shape[Measure::Armour]));
    });
    Abilities abilities{};
    for (const Creature& creature : tried) {
        const Abilities own = abilitiesOf(creature.traits());
        for (const Ability ability : every<Ability>) {
            abilities[ability] += own[ability] / static_cast<float>(tried.size());
        }
    }
    return {specimenOf(typical.phenotype->genome, world.alphabet),
            freeze(world, some, spelling(word)),
            genes,
            shape,
            speeds,
            abilities};
}

/// The first bearer of the word that this one has come from. Null if there is no record.
const Specimen* firstAncestorOf(const Word& word, const Lineage& lineage) {
    const WordRecord* oldest = nullptr;
    for (const WordRecord& record : Reversed(lineage)) {
        oldest = record.word == (oldest ? oldest->parent : word) ? &record : oldest;
    }
    return oldest ? oldest->specimen.get() : nullptr;
}

/// A desk with only the founders of this herd on it.
World withFoundersOf(const Herd& herd, const Run& run, Execution execution) {
    World first = run.beginning();
    const int group =
        commonestAmong(herd, [](const Creature* one) { return one->mindRef.founders; });
    std::erase_if(first.creatures, [&](const Creature& creature) {
        return group == 0 || creature.mindRef.founders != group;
    });
    if (const Specimen* const released =
            firstAncestorOf(commonestAmong(herd, &Creature::word), run.history().lineage);
        first.creatures.empty() && released != nullptr) {
        Scenario bare{.life = run.world().settings(), .furniture = std::vector<Piece>()};
        bare.founders = {groupFrom(sampleOfOne(*released, herd.front()->rules->written()), bare)};
        return foundWorld(std::make_shared<const Scenario>(std::move(bare)), execution);
    }
    return first;
}

/// The mean factor on a rule among those who have it; 0 unless most do.
float factorAmong(const Herd& herd, std::uint32_t rule) {
    float sum = 0;
    std::size_t bearers = 0;
    for (const Creature* const creature : herd) {
        if (std::ranges::count(creature->rules->entries(), rule, &OwnRules::Entry::id) > 0) {
            sum += creature->phenotype->genome.factorOf(rule);
            ++bearers;
        }
    }
    return 2 * bearers > herd.size() ? sum / static_cast<float>(bearers) : 0;
}

void compareMinds(BeforeAndAfter& result, const Herd& founders, const Herd& herd) {
    constexpr float notable = 1.25F;
    // Chance spreads rules that nobody ever acts on, too.
    for (const NewRule& gained : newRulesOf(herd)) {
        if (const auto rule = ruleOf({.text = gained.text}, result.rules);
            rule && std::cmp_greater_equal(20 * gained.users, herd.size()) &&
            factorAmong(herd, gained.id) > 0 && factorAmong(founders, gained.id) == 0) {
            result.newRules.push_back(*rule);
        }
    }
    const auto sizeOf = [](const BeforeAndAfter::ChangedRule& change) {
        return change.factor > 0 ? std::max(change.factor, 1 / change.factor) : INFINITY;
    };
    const std::vector<std::uint32_t> ids = ruleIdsOf(result.rules);
    for (std::size_t i = 0; i < ids.size(); ++i) {
        if (const float then = factorAmong(founders, ids[i]); then > 0) {
            result.changedRules.push_back(
                {result.rules.rules[i], factorAmong(herd, ids[i]) / then});
        }
    }
    std::erase_if(result.changedRules,
                  [&](const auto& change) { return sizeOf(change) < notable; });
    std::ranges::stable_sort(result.changedRules, std::greater(), sizeOf);
}

Scenario deskAround(SpeciesId species, const World& world) {
    Scenario desk = *world.scenario;
    std::tie(desk.terrain, desk.life) = world.effects.settingsOver(desk);
    desk.furniture = world.effects.furnitureOver(desk);
    std::erase_if(desk.events, [&](const ScheduledEvent& event) {
        return event.every == 0 || ticksInMinutes(event.minute) > world.tick;
    });
    for (ScheduledEvent& event : desk.events) {
        event.minute = std::min(event.minute, event.every);
    }
    const std::vector<Strain> strains = strainsAmong(pointersTo(world.creatures));
    for (const Strain& strain :
         std::span(strains).first(std::min<std::size_t>(3, strains.size()))) {
        desk.events.push_back({0, Outbreak{strain.text, strain.infected}});
    }
    desk.founders.clear();
    if (const Herd others =
            thoseIn(world, [&](const Creature& one) { return one.species != species; });
        !others.empty()) {
        desk.founders = {groupFrom(freeze(world, others, desk.name), desk)};
    }
    return desk;
}

} // namespace

std::optional<BeforeAndAfter> beforeAndAfter(const Run& run, SpeciesId wanted,
                                             Execution execution) {
    const World& world = run.world();
    Herd herd = thoseIn(world, [&](const Creature& one) { return one.species == wanted; });
    herd = herd.empty() ? chiefSpeciesOf(world) : herd;
    if (herd.empty()) {
        return std::nullopt;
    }
    const World first = withFoundersOf(herd, run, execution);
    const Herd founders = pointersTo(first.creatures);
    if (founders.empty()) {
        return std::nullopt;
    }
    const SpeciesId species = herd.front()->species;
    const Medium medium =
        commonestAmong(herd, [](const Creature* one) { return one->motion.medium; });
    BeforeAndAfter result{.species = species,
                          .generation = static_cast<int>(std::lround(meanGeneration(herd))),
                          .medium = medium,
                          .use = useOf(species, world),
                          .before = groupOf(founders, first, medium, execution),
                          .after = groupOf(herd, world, medium, execution),
                          .rules = world.scenario->rulesOf(commonestAmong(
                              herd, [](const Creature* one) { return one->mindRef.mind; })),
                          .desk = deskAround(species, world),
                          .members = static_cast<int>(herd.size())};
    compareMinds(result, founders, herd);
    return result;
}

} // namespace morpheme
