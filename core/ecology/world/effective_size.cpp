#include "core/ecology/world/effective_size.h"
#include "core/ecology/world/record_keeping.h"
#include <algorithm>

namespace morpheme {
namespace {

/// Of a species that has a living member.
SpeciesStart presentOf(const World& world, SpeciesId species) {
    std::vector<const Creature*> members = pointersTo(world.creatures);
    std::erase_if(members, [&](const Creature* creature) { return creature->species != species; });
    return {species, meanKinship(world, members), meanGeneration(members)};
}

} // namespace

void noteGeneFlow(World& world, SpeciesId from, SpeciesId to) {
    std::vector<SpeciesStart>& starts = *world.record.starts;
    const auto source = std::ranges::find(starts, from, &SpeciesStart::species);
    const auto target = std::ranges::find(starts, to, &SpeciesStart::species);
    if (from == to || target == starts.end()) {
        return;
    }
    // A group that broke away and comes back brings nothing new.
    while (from > to) {
        from = world.species[from - 1].parent;
    }
    target->closed = target->closed && from == to && (source == starts.end() || source->closed);
}

void updateSpeciesStarts(World& world, std::span<const SpeciesId> before) {
    std::vector<SpeciesStart>& starts = *world.record.starts;
    std::map<SpeciesId, bool> hasChildren; // of each living species
    for (std::size_t i = 0; i < before.size(); ++i) {
        const Creature& creature = world.creatures[i];
        noteGeneFlow(world, before[i], creature.species);
        hasChildren[creature.species] |= creature.parentage.mother != 0;
    }
    // Newcomers count as founders while none has bred.
    std::erase_if(starts, [&](const SpeciesStart& start) {
        const auto living = hasChildren.find(start.species);
        return living == hasChildren.end() || (!start.closed && !living->second);
    });
    for (const auto& [species, hasBred] : hasChildren) {
        if (std::ranges::count(starts, species, &SpeciesStart::species) == 0) {
            starts.push_back(presentOf(world, species));
        }
    }
}

std::optional<double> effectiveSizeOf(const World& world, SpeciesId species) {
    const std::vector<SpeciesStart>& starts = *world.record.starts;
    const auto start = std::ranges::find(starts, species, &SpeciesStart::species);
    if (start == starts.end() || !start->closed ||
        std::ranges::count(world.creatures, species, &Creature::species) == 0) {
        return std::nullopt;
    }
    const SpeciesStart now = presentOf(world, species);
    return effectiveSize(start->kinship, now.kinship, now.generation - start->generation);
}

} // namespace morpheme
