#pragma once

#include "core/history/history_events.h"
#include "core/history/time_series.h"

// What has become of each species, as a few entries that a person can read.
namespace morpheme {

/// What a change of genes most alters.
enum class Ability : std::uint8_t { Wading, Grazing, Gnawing, Striking, Seeing, Swimming, Walking };

inline constexpr std::array<std::string_view, 7> abilityNames{
    "wading", "grazing", "gnawing", "striking", "seeing", "swimming", "walking"};
constexpr Names namesOf(Ability /*any*/) {
    return abilityNames;
}

struct NewsItem {
    enum class Kind : std::uint8_t {
        Arrived,
        Split,
        Replaced,
        Changed,
        Gone,
        Reshaped,
        NewRule,
        TypoLeads,
        TyposGone
    };

    Tick tick = 0;
    int generation = 0; ///< the mean of the species, or of the desk once it is gone
    Kind kind = Kind::Arrived;
    SpeciesId species = 0; ///< 0 for news of typos
    Word word;
    Genes genes;   ///< the means of the species
    Word compared; ///< the word that it split from or replaced
    Ability ability = Ability::Wading;
    float ratio = 1; ///< of that ability, to what it is compared with or to its last entry; or the
                     ///< share that a typo infects
    bool removed = false; ///< it is gone because the user took it away
    std::optional<Shape>
        shape; ///< of the species, when its shape was last told; older saves have none
    Measure measure = Measure::Ink; ///< that `ratio` is of, where it has been reshaped
    std::string rule;               ///< the text of a new one

    static void fields(auto& s, auto& field) {
        field("tick", s.tick);
        field("generation", s.generation);
        field("kind", s.kind);
        field("species", s.species);
        field("word", s.word);
        field("genes", s.genes);
        field("compared", s.compared);
        field("ability", s.ability);
        field("ratio", s.ratio);
        field("removed", s.removed);
        field("shape", s.shape);
        field("measure", s.measure);
        field("rule", s.rule);
    }
};

inline constexpr std::array<std::string_view, 9> newsKindNames{
    "arrived",  "split",    "replaced",   "changed",   "gone",
    "reshaped", "new_rule", "typo_leads", "typos_gone"};
constexpr Names namesOf(NewsItem::Kind /*any*/) {
    return newsKindNames;
}

/// By rising tick. A species' last entry is what the next is measured from.
using News = std::vector<NewsItem>;

using Abilities = EnumArray<Ability, float>;

Abilities abilitiesOf(const Traits& traits);

/// How much each counts in the life that a species leads now, from about 0 to 1.
Abilities useOf(SpeciesId species, const World& world);

/// Adds what has happened since each species' last entry. `sample` is of the world as it is.
void gatherNews(News& news, const World& world, const DeskSample& sample,
                const HistoryEvents& events = {});

} // namespace morpheme
