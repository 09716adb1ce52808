#include "core/ecology/species.h"

#include <map>

namespace morpheme {
namespace {

using Group = std::vector<Creature*>;

/// The connected components of "can mate with", over distinct sets of letters.
std::vector<Group> groupsOf(std::span<Creature> creatures, float kinship) {
    std::map<std::u32string_view, Group> byLetters;
    for (Creature& creature : creatures) {
        byLetters[creature.physique->genotype.letters].push_back(&creature);
    }
    using Kind = std::pair<const Genotype*, const Group*>;
    std::vector<Kind> kinds;
    kinds.reserve(byLetters.size());
    for (const auto& [letters, group] : byLetters) {
        kinds.emplace_back(&group.front()->physique->genotype, &group);
    }
    // Kinds before `reached` belong to a group; each in turn draws in those that it can mate with.
    std::vector<Group> groups;
    for (std::size_t next = 0, reached = 0; next < kinds.size(); ++next) {
        if (next == reached) {
            groups.emplace_back();
            ++reached;
        }
        std::ranges::copy(*kinds[next].second, std::back_inserter(groups.back()));
        for (std::size_t other = reached; other < kinds.size(); ++other) {
            if (areAlike(*kinds[next].first, *kinds[other].first, kinship)) {
                std::swap(kinds[other], kinds[reached++]);
            }
        }
    }
    return groups;
}

/// The first of equals.
template <typename Key>
Key commonest(const std::map<Key, int>& counts) {
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })
        ->first;
}

void assignSpecies(SpeciesRoll& roll, const std::vector<Group>& groups, Tick tick) {
    std::vector<std::map<SpeciesId, int>> makeUp(groups.size());
    std::map<SpeciesId, std::map<std::size_t, int>> spread;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        for (const Creature* creature : groups[i]) {
            if (creature->species != 0) {
                ++makeUp[i][creature->species];
                ++spread[creature->species][i];
            }
        }
    }
    for (std::size_t i = 0; i < groups.size(); ++i) {
        std::map<SpeciesId, int> claims = makeUp[i];
        std::erase_if(claims,
                      [&](const auto& claim) { return commonest(spread[claim.first]) != i; });
        const SpeciesId parent = makeUp[i].empty() ? 0 : commonest(makeUp[i]);
        SpeciesId id = claims.empty() ? parent : commonest(claims);
        if (claims.empty() && (parent == 0 || groups[i].size() >= smallestSpecies)) {
            roll.push_back({.parent = parent, .began = tick});
            id = static_cast<SpeciesId>(roll.size());
        }
        for (Creature* creature : groups[i]) {
            creature->species = id;
        }
    }
}

} // namespace

void takeCensus(SpeciesRoll& roll, std::span<Creature> creatures, float kinship, Tick tick) {
    assignSpecies(roll, groupsOf(creatures, kinship), tick);
    std::map<SpeciesId, std::map<std::u32string_view, int>> words;
    for (Species& species : roll) {
        species.members = 0;
    }
    for (const Creature& creature : creatures) {
        ++words[creature.species][creature.word()];
        ++roll[creature.species - 1].members;
    }
    for (SpeciesId id = 1; id <= std::ssize(roll); ++id) {
        Species& species = roll[id - 1];
        species.peak = std::max(species.peak, species.members);
        if (species.members > 0) {
            species.name = commonest(words[id]);
        } else if (!species.ended) {
            species.ended = tick;
        }
    }
}

} // namespace morpheme
