#include "core/history/news.h"
#include "core/ecology/world/living_minds.h"

#include <map>

namespace morpheme {
namespace {

constexpr std::size_t mostNews = 1000;
constexpr int notableSplit = 10;         ///< members; smaller groups come and go all the time
constexpr float notableShift = 0.1F;     ///< of a gene; half of what one letter in five can do
constexpr float notableReshaping = 1.2F; ///< times, either way

/// One letter changes several genes at once. Selection keeps it for a gain in what the species
/// does, so that is the one to name, and a loss only if there is no gain.
void compare(NewsItem& item, const NewsItem& other, const World& world) {
    constexpr float weightOfALoss = 0.02F;
    const auto abilitiesIn = [&](const NewsItem& one) {
        return abilitiesOf(traitsOf(one.genes, one.word.size(), world.settings()));
    };
    const Abilities now = abilitiesIn(item);
    const Abilities then = abilitiesIn(other);
    const Abilities use = useOf(item.species, world);
    item.compared = other.word;
    float most = 0;
    for (const Ability ability : every<Ability>) {
        const float ratio = now[ability] / then[ability];
        const float size = ratio > 1 ? 1 - 1 / ratio : weightOfALoss * (1 - ratio);
        if (size * use[ability] > most) {
            most = size * use[ability];
            item.ratio = ratio;
            item.ability = ability;
        }
    }
}

/// Groups part and join again all the time, so a new one is news only after some lifetimes.
bool hasLasted(const Headcount& count, const World& world) {
    constexpr float lifetimes = 3;
    constexpr Tick longestWait = Tick{20} * ticksPerMinute;
    return count.members >= notableSplit &&
           world.tick - world.species[count.species - 1].began >=
               std::min(longestWait, ticksIn(lifetimes * world.settings().lifespan));
}

bool hasShifted(const Genes& now, const Genes& then) {
    return !std::ranges::equal(now, then,
                               [](float a, float b) { return std::abs(a - b) < notableShift; });
}

/// A word takes over only once most bear it, or two rivals would replace each other back and forth.
bool isBorneByMost(const Word& word, const Headcount& count, const World& world) {
    return 3 * std::ranges::count_if(world.creatures,
                                     [&](const Creature& creature) {
                                         return creature.species == count.species &&
                                                creature.word() == word;
                                     }) >=
           2 * std::ptrdiff_t{count.members};
}

int generationOf(const Headcount& count, const World& world) {
    const auto sum = sumOf<double>(world.creatures, [&](const Creature& creature) {
        return creature.species == count.species ? creature.meanGeneration() : 0;
    });
    return static_cast<int>(std::lround(sum / count.members));
}

/// The same entry again, if a measure of the letters has moved far since it was last told.
std::optional<NewsItem> reshapingSince(NewsItem item, const Shape& now) {
    const Shape then = item.shape.value_or(now);
    float most = notableReshaping;
    for (const MeasureRow& measure : measureTable) {
        const float ratio = now[measure.key] / then[measure.key];
        if (const float size = std::max(ratio, 1 / ratio);
            measure.isOfLetters && std::isfinite(size) && size > most) {
            most = size;
            item.measure = measure.key;
            item.ratio = ratio;
        }
    }
    item.kind = NewsItem::Kind::Reshaped;
    item.shape = now;
    return most > notableReshaping ? std::optional(item) : std::nullopt;
}

using Latest = std::map<SpeciesId, NewsItem>;

std::optional<NewsItem> newsOf(const Headcount& count, const Latest& latest, const World& world) {
    using enum NewsItem::Kind;
    const Species& species = world.species[count.species - 1];
    NewsItem item{
        world.tick, 0, Arrived, count.species, species.name, count.genes.value_or(Genes())};
    item.shape = count.shape;
    if (const auto own = latest.find(count.species);
        own != latest.end() && own->second.kind != Gone) {
        const NewsItem& last = own->second;
        const bool replaced = item.word != last.word && isBorneByMost(item.word, count, world);
        if (!replaced && (item.word != last.word || count.members < notableSplit ||
                          !hasShifted(item.genes, last.genes))) {
            auto reshaping = count.shape && count.members >= notableSplit && item.word == last.word
                                 ? reshapingSince(last, *count.shape)
                                 : std::nullopt;
            if (reshaping) {
                reshaping->tick = world.tick;
                reshaping->generation = generationOf(count, world);
            }
            return reshaping;
        }
        // A new letter brings its own shape, which is no further news.
        item.shape = replaced || !last.shape ? item.shape : last.shape;
        item.kind = replaced ? Replaced : Changed;
        compare(item, last, world);
    } else if (species.parent != 0 && !hasLasted(count, world)) {
        return std::nullopt;
    } else if (const auto parent = latest.find(species.parent); parent != latest.end()) {
        item.kind = Split;
        compare(item, parent->second, world);
    }
    item.generation = generationOf(count, world);
    return item;
}

/// A rule is news once most of a species have it, and some have acted on it: chance spreads
/// rules that never come to anything, too.
void tellNewRules(News& news, const Headcount& count, const World& world) {
    std::vector<const Creature*> members = pointersTo(world.creatures);
    std::erase_if(members, [&](const Creature* one) { return one->species != count.species; });
    const auto withoutWeight = [](std::string_view text) {
        return text.substr(0, text.rfind(" with "));
    };
    for (const NewRule& rule : newRulesOf(members)) {
        const auto tellsOfIt = [&](const NewsItem& item) {
            return withoutWeight(item.rule) == withoutWeight(rule.text);
        };
        if (rule.since > 0 && 2 * rule.bearers > count.members &&
            20 * rule.users >= count.members && std::ranges::none_of(news, tellsOfIt)) {
            news.push_back({.tick = world.tick,
                            .generation = generationOf(count, world),
                            .kind = NewsItem::Kind::NewRule,
                            .species = count.species,
                            .word = world.species[count.species - 1].name,
                            .rule = rule.text});
        }
    }
}

/// A typo leads once it is far commoner than the one that led, as a word does.
void tellOfTypos(News& news, const DeskSample& sample) {
    using enum NewsItem::Kind;
    const auto last = std::ranges::find(news.rbegin(), news.rend(), 0, &NewsItem::species);
    const Word led = last != news.rend() ? last->word : Word();
    const std::vector<Strain>& strains = sample.epidemic->commonest;
    NewsItem item{sample.tick, static_cast<int>(std::lround(sample.meanGeneration())), TyposGone};
    if (strains.empty()) {
        if (last == news.rend() || last->kind != TyposGone) {
            news.push_back(item);
        }
        return;
    }
    const auto old = std::ranges::find(strains, led, &Strain::text);
    const Strain& leader = strains.front();
    if (leader.infected >= std::max(notableSplit, old != strains.end() ? 3 * old->infected : 0)) {
        item.kind = TypoLeads;
        item.word = leader.text;
        item.ratio = static_cast<float>(leader.infected) / static_cast<float>(sample.population);
        news.push_back(item);
    }
}

} // namespace

Abilities abilitiesOf(const Traits& traits) {
    return {{{saturate(traits.travelCosts.safeDepth), traits.eating[Food::Paper] / traits.stomach,
              traits.eating[Food::Meat] / traits.stomach, traits.blow, traits.sight,
              traits.pace[Medium::Coffee], traits.pace[Medium::Land]}}};
}

Abilities useOf(SpeciesId species, const World& world) {
    constexpr float least = 0.02F;
    constexpr float ofSight = 0.2F;
    float members = 0;
    float swimmers = 0;
    for (const Creature& creature : world.creatures) {
        members += creature.species == species ? 1 : 0;
        swimmers += creature.species == species && creature.motion.medium == Medium::Coffee ? 1 : 0;
    }
    const float wet = swimmers / std::max(1.0F, members);
    const DietShares diet = world.web.recent(world.tick).dietOf(species).value_or(DietShares{});
    Abilities use{{{wet / 2, diet[Source::Paper], diet[Source::Carrion] + diet[Source::Kills],
                    diet[Source::Kills], ofSight, wet, 1 - wet}}};
    for (float& share : use) {
        share = std::max(least, share);
    }
    return use;
}

void gatherNews(News& news, const World& world, const DeskSample& sample,
                const HistoryEvents& events) {
    Latest latest;
    for (const NewsItem& item : news) {
        if (item.kind != NewsItem::Kind::NewRule) {
            latest.insert_or_assign(item.species, item);
        }
    }
    for (const auto& [id, item] : latest) {
        if (item.kind != NewsItem::Kind::Gone && id >= 1 && id <= std::ssize(world.species) &&
            world.species[id - 1].ended) {
            news.push_back({world.tick,
                            sample.population > 0
                                ? static_cast<int>(std::lround(sample.meanGeneration()))
                                : item.generation,
                            NewsItem::Kind::Gone, id, item.word, item.genes});
            news.back().removed = wasRemoved(world.species[id - 1], events);
        }
    }
    for (const Headcount& count : sample.largest) {
        if (auto item = newsOf(count, latest, world)) {
            news.push_back(std::move(*item));
        }
        if (count.members >= notableSplit) {
            tellNewRules(news, count, world);
        }
    }
    if (sample.epidemic) {
        tellOfTypos(news, sample);
    }
    while (news.size() > mostNews) { // the oldest that no living species is measured from
        const auto spare = std::ranges::find_if(news, [&](const NewsItem& item) {
            const auto last = latest.find(item.species);
            return last != latest.end() &&
                   (last->second.tick != item.tick || item.kind == NewsItem::Kind::Gone);
        });
        news.erase(spare != news.end() ? spare : news.begin());
    }
}

} // namespace morpheme
