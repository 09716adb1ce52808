#include "core/history/story.h"

#include <algorithm>
#include <map>
#include <set>

namespace morpheme {
namespace {

const LivingBearer* findLiving(const StorySource& source, CreatureId id) {
    const auto found = std::ranges::lower_bound(source.living, id, {}, &LivingBearer::id);
    return found != source.living.end() && found->id == id ? &*found : nullptr;
}

/// The words of some creatures who were alive at `since` or later.
std::map<CreatureId, std::string> wordsOf(std::set<CreatureId> wanted, Tick since,
                                          const StorySource& source) {
    std::map<CreatureId, std::string> words;
    std::erase_if(wanted, [&](CreatureId id) {
        if (const LivingBearer* const living = findLiving(source, id)) {
            words[id] = spelling(*living->word);
        }
        return id == 0 || words.contains(id);
    });
    source.pedigree.lookBack(source.now, [&](const LifeRecord& life) {
        if (wanted.erase(life.id) > 0) {
            words[life.id] = spelling(life.word);
        }
        return !wanted.empty() && life.died >= since;
    });
    return words;
}

/// The ended lives of a word's family, the latest first, and each once.
std::vector<const LifeRecord*> endedLivesOf(std::size_t index, const StorySource& source) {
    std::vector<const LifeRecord*> lives;
    std::set<CreatureId> seen; // one who was taken away and put back has ended more than once
    std::optional<Tick> began;
    source.pedigree.lookBack(source.now, [&](const LifeRecord& life) {
        if ((life.releases >> index & 1U) != 0 && findLiving(source, life.id) == nullptr &&
            seen.insert(life.id).second) {
            lives.push_back(&life);
        }
        return true;
    });
    // On a desk with very many words, an earlier one that died out may have had the same index.
    const auto note = [&](int generation, const Word& word, Tick born) {
        if (generation == 0 && spelling(word) == source.releasedWords[index]) {
            began = std::min(began.value_or(born), born);
        }
    };
    if (source.releasedWords.size() == mostReleasedWords) {
        for (const LifeRecord* const life : lives) {
            note(life->generation, life->word, life->born);
        }
        for (const LivingBearer& living : source.living) {
            note((living.releases >> index & 1U) != 0 ? living.generation : 1, *living.word,
                 living.born);
        }
    }
    std::erase_if(lives, [&](const LifeRecord* life) { return life->born < began.value_or(0); });
    return lives;
}

void addKillers(Story& story, std::span<const LifeRecord* const> lives, const StorySource& source) {
    std::set<CreatureId> killers;
    std::ranges::transform(lives, std::inserter(killers, killers.end()), &LifeRecord::killer);
    std::map<CreatureId, std::string> words = wordsOf(killers, story.began, source);
    std::map<std::string, int> kills;
    for (const LifeRecord* const life : lives) {
        const std::string& killer = words[life->killer];
        if (const int most = kills[story.chiefKiller]; !killer.empty() && ++kills[killer] > most) {
            story.chiefKiller = killer;
        }
        if (life->cause && !story.lastDeath) {
            story.lastDeath = {*life, killer};
        }
    }
}

} // namespace

Story StorySource::storyOf(std::size_t index) const {
    Story story{.began = now};
    std::map<std::u32string_view, Story::Spelling> spellings;
    const auto count = [&](CreatureId id, const Word& word, Tick born, int generation, int alive) {
        ++(generation == 0 ? story.released : story.born);
        story.alive += alive;
        story.began = std::min(story.began, born);
        story.generations = std::max(story.generations, generation);
        Story::Spelling& known = spellings[word];
        if (known.first == 0 || id < known.first) {
            known = {spelling(word), born, id, known.alive};
        }
        known.alive += alive;
    };
    for (const LivingBearer& bearer : living) {
        if ((bearer.releases >> index & 1U) != 0) {
            count(bearer.id, *bearer.word, bearer.born, bearer.generation, 1);
        }
    }
    const std::vector<const LifeRecord*> lives = endedLivesOf(index, *this);
    for (const LifeRecord* const life : lives) {
        count(life->id, life->word, life->born, life->shownGeneration(), 0);
        ++(life->cause ? story.deaths[*life->cause] : story.removed);
    }
    addKillers(story, lives, *this);
    for (const auto& [word, known] : spellings) {
        if (known.word != releasedWords[index]) {
            story.spellings.push_back(known);
        }
    }
    std::ranges::sort(story.spellings, {}, &Story::Spelling::first);
    return story;
}

std::optional<Story::Ending> StorySource::endingOf(CreatureId id) const {
    std::optional<Story::Ending> ending;
    if (findLiving(*this, id) == nullptr) {
        pedigree.lookBack(now, [&](const LifeRecord& life) {
            if (life.id == id) {
                ending = {life, wordsOf({life.killer}, life.born, *this)[life.killer]};
            }
            return !ending;
        });
    }
    return ending;
}

StorySource storySourceOf(const World& world, const Pedigree& pedigree) {
    StorySource source{world.tick, world.record.releasedWords, {}, pedigree};
    for (const Creature& creature : world.creatures) {
        source.living.push_back({creature.id, &creature.word(), creature.ancestry.releases,
                                 creature.born, creature.shownGeneration()});
    }
    return source;
}

} // namespace morpheme
