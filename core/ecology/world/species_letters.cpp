#include "core/ecology/world/species_letters.h"
#include "core/base/archive.h"
#include "core/base/hash.h"
#include <map>

namespace morpheme {

namespace {

/// Counts a doubling of stiffness about as much as a nudge of a third of a unit.
double unlikeness(const Reshaping& a, const Reshaping& b) {
    const double stiffer = portable::log(double{a.stiffness / b.stiffness}) / 2;
    double sum = stiffer * stiffer;
    for (int point = 0; point < gridPoints; ++point) {
        sum += lengthSquared(a.nudges[point] - b.nudges[point]);
    }
    return sum;
}

} // namespace

Reshaping commonestOf(std::span<const Reshaping> reshapings) {
    std::map<std::uint64_t, int> counts;
    Reshaping mean{.stiffness = 0};
    const auto size = static_cast<float>(reshapings.size());
    for (const Reshaping& one : reshapings) {
        ++counts[hashOfFields(one)];
        mean.stiffness += one.stiffness / size;
        for (int point = 0; point < gridPoints; ++point) {
            mean.nudges[point] += one.nudges[point] / size;
        }
    }
    return *std::ranges::min_element(reshapings, {}, [&](const Reshaping& one) {
        return std::pair(-counts[hashOfFields(one)], unlikeness(one, mean));
    });
}

std::vector<const Creature*> chiefSpeciesOf(const World& world) {
    std::map<SpeciesId, std::pair<int, int>> sizes; // of the founders' line, and in all
    for (const Creature& creature : world.creatures) {
        sizes[creature.species].first += creature.mindRef.founders != 0 ? 1 : 0;
        ++sizes[creature.species].second;
    }
    const auto largest =
        std::ranges::max_element(sizes, {}, [](const auto& entry) { return entry.second; });
    std::vector<const Creature*> members = pointersTo(world.creatures);
    std::erase_if(members,
                  [&](const Creature* creature) { return creature->species != largest->first; });
    return members;
}

Alphabet evolvedAlphabet(const World& world) {
    std::map<char32_t, std::vector<Reshaping>> borne;
    for (const Creature* const creature : chiefSpeciesOf(world)) {
        for (std::size_t i = 0; i < creature->word().size(); ++i) {
            borne[creature->word()[i]].push_back(creature->body().layout.reshapingOf(i));
        }
    }
    Alphabet alphabet = world.scenario->alphabet;
    std::map<char32_t, std::size_t> most; // a letter may be borne in several variants
    for (const auto& [letter, reshapings] : borne) {
        if (std::size_t& count = most[letter % variantStep]; reshapings.size() > count) {
            count = reshapings.size();
            alphabet.define(letter % variantStep,
                            reshaped(world.alphabet.glyph(letter), commonestOf(reshapings)));
        }
    }
    return alphabet;
}

} // namespace morpheme
