#include "core/ecology/world/mind_revision.h"
#include "core/ecology/world/locus_effects.h"
#include "core/mind/rule_text.h"
#include <map>
#include <set>

namespace morpheme {

namespace {

/// For each old group of founders, counted from 1, the new one of the same word; 0 if it is gone.
std::vector<int> successorsOf(const Scenario& before, const Scenario& after) {
    std::multimap<Word, int> groups;
    for (int i = 0; i < std::ssize(after.founders); ++i) {
        groups.emplace(after.founders[i].word, i + 1);
    }
    std::vector<int> successors{0};
    for (const Founders& group : before.founders) {
        const auto [first, end] = groups.equal_range(group.word);
        successors.push_back(first == end ? 0 : groups.extract(first).mapped());
    }
    return successors;
}

/// The words whose mind is no longer the same, each with its new one.
std::map<std::string, int> wordsWithNewMinds(const Scenario& before, const Scenario& after) {
    const auto mindsByWord = [](const Scenario& scenario) {
        std::map<std::string, std::string> minds;
        for (const NamedMind& mind : scenario.minds) {
            for (const std::string& word : mind.words) {
                minds[word] = mind.name;
            }
        }
        return minds;
    };
    std::map<std::string, std::string> old = mindsByWord(before);
    std::map<std::string, int> changed;
    for (const auto& [word, mind] : mindsByWord(after)) {
        if (old[word] != mind) {
            changed[word] = after.mindNamed(mind);
        }
        old.erase(word);
    }
    for (const auto& [word, mind] : old) {
        changed[word] = 0;
    }
    return changed;
}

/// By its own spelling, that of its species, or a release that it comes down from.
bool goesBy(const Creature& creature, const std::string& word, const World& world) {
    const std::vector<std::string>& released = world.record.releasedWords;
    const auto release =
        static_cast<std::size_t>(std::ranges::find(released, word) - released.begin());
    return spelling(creature.word()) == word ||
           spelling(world.species[creature.species - 1].name) == word ||
           (release < released.size() && (creature.ancestry.releases >> release & 1U) != 0);
}

/// The ids of the written rules that the user has turned into others. A rule that is only taken
/// away is not among them, so that undoing an adoption leaves the living what they had evolved.
std::set<std::uint32_t> rewrittenRules(const RuleBook& before, const RuleBook& after) {
    const std::vector<std::uint32_t> old = ruleIdsOf(before);
    const std::vector<std::uint32_t> now = ruleIdsOf(after);
    std::set<std::uint32_t> gone(old.begin(), old.end());
    const bool anyNew =
        std::ranges::any_of(now, [&](std::uint32_t id) { return !gone.contains(id); });
    for (const std::uint32_t id : now) {
        gone.erase(id);
    }
    return anyNew ? gone : std::set<std::uint32_t>();
}

/// A gene that only repeated an adopted rule would otherwise keep its old wording alive.
void dropRepeats(Creature& creature, const std::set<std::uint32_t>& rewritten, const World& world) {
    const auto repeats = [&](const RuleGene& gene) {
        const auto rule = ruleOf(gene, creature.rules->written());
        return rule && rewritten.contains(ruleIdOf(*rule, creature.rules->written().terms));
    };
    if (creature.pregnancy && std::erase_if(creature.pregnancy->sire.ruleGenes, repeats) > 0) {
        creature.pregnancy->sirePhenotype = nullptr;
    }
    if (Genome genome = creature.phenotype->genome; std::erase_if(genome.ruleGenes, repeats) > 0) {
        creature.phenotype = std::make_shared<const Phenotype>(
            std::move(genome), creature.phenotype->model, world.alphabet, world.settings(),
            std::initializer_list<const Phenotype*>{creature.phenotype.get()});
        expressGenotype(creature, world);
        creature.mind.genesUsed = 0;
    }
}

} // namespace

void changeMinds(World& world, const Scenario& before) {
    const Scenario& after = *world.scenario;
    const std::vector<int> successors = successorsOf(before, after);
    const std::map<std::string, int> words = wordsWithNewMinds(before, after);
    const auto update = [&](MindRef& mindRef, const Creature& creature) {
        const int group = successors[mindRef.founders];
        const bool groupHasNewMind = group != 0 && after.founders[group - 1].mind !=
                                                       before.founders[mindRef.founders - 1].mind;
        mindRef = {after.mindNamed(groupHasNewMind ? after.founders[group - 1].mind
                                                   : before.mindName(mindRef.mind)),
                   group};
        for (const auto& [word, mind] : words) {
            if (!groupHasNewMind && goesBy(creature, word, world)) {
                mindRef.mind =
                    mind == 0 && group != 0 ? after.mindOf(after.founders[group - 1]) : mind;
            }
        }
    };
    std::vector<std::set<std::uint32_t>> rewritten(before.mindCount());
    for (int mind = 0; mind < before.mindCount(); ++mind) {
        rewritten[mind] = rewrittenRules(before.rulesOf(mind),
                                         after.rulesOf(after.mindNamed(before.mindName(mind))));
    }
    world.minds = writtenMindsOf(world.scenario);
    for (Creature& creature : world.creatures) {
        if (!rewritten[creature.mindRef.mind].empty()) {
            dropRepeats(creature, rewritten[creature.mindRef.mind], world);
        }
        update(creature.mindRef, creature);
        if (creature.pregnancy) {
            update(creature.pregnancy->mindRef, creature);
        }
        creature.mind.rule = -1;
        creature.rules = world.rulesFor(creature.phenotype->genome, creature.mindRef.mind);
    }
}

} // namespace morpheme
