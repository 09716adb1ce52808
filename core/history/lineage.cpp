#include "core/history/lineage.h"

#include <set>

namespace morpheme {
namespace {

Word parentOf(const Parentage& parentage, const std::map<Word, std::size_t>& known) {
    const bool maternal = std::ranges::count(parentage.origins, LetterOrigin::Mother) >=
                          std::ranges::count(parentage.origins, LetterOrigin::Father);
    for (const Word* word : {maternal ? &parentage.motherWord : &parentage.fatherWord,
                             maternal ? &parentage.fatherWord : &parentage.motherWord}) {
        if (known.contains(*word)) {
            return *word;
        }
    }
    return {};
}

void prune(Lineage& lineage, Tick now) {
    std::set<Word> needed;
    std::set<SpeciesId> species;
    for (const WordRecord& ancestor : lineage) {
        needed.insert(ancestor.parent);
        if (ancestor.seen == now || species.insert(ancestor.species).second) {
            needed.insert(ancestor.word);
        }
    }
    std::vector<const WordRecord*> spare;
    for (const WordRecord& ancestor : lineage) {
        if (!needed.contains(ancestor.word)) {
            spare.push_back(&ancestor);
        }
    }
    std::ranges::stable_sort(spare, {}, &WordRecord::peak);
    spare.resize(std::min(spare.size(), lineage.size() - mostAncestors * 9 / 10));
    std::set<Word> forgotten;
    std::ranges::transform(spare, std::inserter(forgotten, forgotten.end()), &WordRecord::word);
    std::erase_if(lineage,
                  [&](const WordRecord& ancestor) { return forgotten.contains(ancestor.word); });
}

} // namespace

void observe(Lineage& lineage, const World& world) {
    std::map<Word, std::size_t> known;
    for (std::size_t i = 0; i < lineage.size(); ++i) {
        known[lineage[i].word] = i;
    }
    std::map<std::size_t, int> bearers;
    for (const Creature& creature : world.creatures) {
        if (!known.contains(creature.word())) {
            lineage.push_back({.word = creature.word(),
                               .parent = parentOf(creature.parentage, known),
                               .began = world.tick,
                               .generation = creature.shownGeneration(),
                               .species = creature.species,
                               .specimen = std::make_shared<const Specimen>(
                                   specimenOf(creature.phenotype->genome, world.alphabet))});
            known[creature.word()] = lineage.size() - 1;
        }
        ++bearers[known[creature.word()]];
    }
    for (const auto& [index, count] : bearers) {
        lineage[index].seen = world.tick;
        lineage[index].peak = std::max(lineage[index].peak, count);
    }
    if (lineage.size() > mostAncestors) {
        prune(lineage, world.tick);
    }
}

bool comesFrom(const Word& word, const Word& ancestor, const Lineage& lineage) {
    const Word* earliest = &word;
    for (const WordRecord& record : Reversed(lineage)) {
        earliest = record.word == *earliest && *earliest != ancestor ? &record.parent : earliest;
    }
    return *earliest == ancestor;
}

void cutOff(Lineage& lineage, Tick tick) {
    std::erase_if(lineage, [&](const WordRecord& ancestor) { return ancestor.began > tick; });
    for (WordRecord& ancestor : lineage) {
        ancestor.seen = std::min(ancestor.seen, tick);
    }
}

} // namespace morpheme
