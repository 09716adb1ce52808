#include "core/ecology/world/species.h"

#include <limits>
#include <map>

namespace morpheme {
namespace {

using Group = std::vector<Creature*>;

/// The creatures that have one set of letters.
struct Kind {
    MatingKey matingKey; ///< with their mean genes and choosiness
    const Group* members;
    std::size_t leader = 0; ///< a commoner kind of its group; itself for the commonest
};

/// Commonest first, each kind joins a commoner one that it can mate with. It also unites two
/// groups, unless it is rare beside both: or else two stray mutants would make one species of two
/// herds.
void linkKinds(std::span<Kind> kinds, float kinship) {
    constexpr std::size_t rarity = 4;
    const auto headOf = [&](std::size_t kind) {
        while (kinds[kind].leader != kind) {
            kind = kinds[kind].leader;
        }
        return kind;
    };
    for (std::size_t own = 0; own < kinds.size(); ++own) {
        kinds[own].leader = own;
        for (std::size_t other = 0; other < own; ++other) {
            if (!willMate(kinds[own].matingKey, kinds[other].matingKey, kinship)) {
                continue;
            }
            const auto [commoner, rarer] = std::minmax({headOf(own), headOf(other)});
            if (rarity * kinds[own].members->size() >= kinds[rarer].members->size()) {
                kinds[rarer].leader = commoner;
            }
        }
    }
}

std::vector<Group> groupsOf(std::span<Creature> creatures, float kinship) {
    std::map<std::u32string_view, Group> byLetters;
    for (Creature& creature : creatures) {
        byLetters[creature.phenotype->matingKey.letters].push_back(&creature);
    }
    std::vector<Kind> kinds;
    kinds.reserve(byLetters.size());
    for (const auto& [letters, group] : byLetters) {
        kinds.push_back({group.front()->phenotype->matingKey, &group});
        kinds.back().matingKey.genes =
            meanGenesOf(group, [](const Creature* member) { return member->genes(); });
        const auto choosiness = sumOf<float>(
            group, [&](const Creature* member) { return member->phenotype->matingKey.choosiness; });
        kinds.back().matingKey.choosiness = choosiness / static_cast<float>(group.size());
    }
    std::ranges::stable_sort(kinds, std::greater(),
                             [](const Kind& kind) { return kind.members->size(); });
    linkKinds(kinds, kinship);
    std::vector<Group> groups;
    std::vector<std::size_t> groupOf(kinds.size());
    for (std::size_t i = 0; i < kinds.size(); ++i) {
        groupOf[i] = kinds[i].leader == i ? groups.size() : groupOf[kinds[i].leader];
        groups.resize(std::max(groups.size(), groupOf[i] + 1));
        std::ranges::copy(*kinds[i].members, std::back_inserter(groups[groupOf[i]]));
    }
    return groups;
}

/// The first of equals.
template <typename Key>
Key commonest(const std::map<Key, int>& counts) {
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })
        ->first;
}

void assignSpecies(SpeciesList& roll, const std::vector<Group>& groups, Tick tick) {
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

void takeCensus(SpeciesList& roll, std::span<Creature> creatures, float kinship, Tick tick) {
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
            species.ended.reset(); // the user can put back its last member
        } else if (!species.ended) {
            species.ended = tick;
        }
    }
}

std::vector<int> colourNumbersOf(const SpeciesList& roll) {
    std::vector<Tick> takenUntil(distinctSpeciesColours, -1);
    std::vector<int> numbers;
    numbers.reserve(roll.size());
    for (const Species& species : roll) {
        if (const int release = species.release.value_or(-1);
            release >= 0 && release < distinctReleaseColours &&
            std::ranges::count(numbers, -release - 1) == 0) {
            numbers.push_back(-release - 1);
            continue;
        }
        // The one that has been free for longest, so that a chart seldom shows it twice.
        auto chosen = std::min_element(takenUntil.begin(), takenUntil.begin() + safeSpeciesColours);
        if (*chosen > species.began) {
            chosen =
                std::ranges::find_if(takenUntil, [&](Tick end) { return end <= species.began; });
        }
        numbers.push_back(static_cast<int>(chosen - takenUntil.begin()));
        takenUntil.resize(std::max<std::size_t>(takenUntil.size(), numbers.back() + 1));
        takenUntil[numbers.back()] = species.ended.value_or(std::numeric_limits<Tick>::max());
    }
    return numbers;
}

} // namespace morpheme
