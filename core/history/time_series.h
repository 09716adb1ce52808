#pragma once

#include "core/ecology/world/epidemic.h"
#include "core/ecology/world/speed.h"
#include "core/history/genetic_statistics.h"

namespace morpheme {

struct Headcount {
    SpeciesId species = 0;
    int members = 0;
    std::optional<Genes> genes; ///< their means; older saves have none
    std::optional<Shape> shape; ///< likewise

    static void fields(auto& s, auto& field) {
        field("species", s.species);
        field("members", s.members);
        field("genes", s.genes);
        field("shape", s.shape);
    }
};

struct LetterCount {
    char32_t letter = 0;
    int count = 0;

    static void fields(auto& s, auto& field) {
        field("letter", s.letter);
        field("count", s.count);
    }
};

/// The desk in figures at one moment. Means are over the living.
struct DeskSample {
    Tick tick = 0;
    int population = 0;
    float generation = 0; ///< along the longest line of descent
    Genes genes;
    Genes spread; ///< standard deviations
    Needs needs{};
    EnumArray<State, int> states{};
    Tally tally;
    int species = 0;
    std::vector<Headcount> largest; ///< up to a dozen species, largest first
    int paper = 0;                  ///< food lying on the desk
    float light = 1;
    std::vector<int> minds;           ///< how many follow each of the scenario's
    std::vector<LetterCount> letters; ///< in all the living, in code point order
    int words = 0;                    ///< different ones
    float diversity = 0; ///< the chance that two creatures drawn at random differ in their word
    Speeds strides{};    ///< 0 where nobody is in their stride
    std::shared_ptr<const GeneticStatistics> genetics;
    std::vector<int> descendants;     ///< of each released word, those that were released included
    std::vector<Word> largestNames;   ///< as they were then; older saves have none
    std::optional<Shape> shape;       ///< nothing for nobody, and in older saves
    std::optional<float> clauses;     ///< in the rules of each; likewise
    std::optional<float> newRules;    ///< of each, that were not written for it
    std::optional<int> hunters;       ///< by their genes; older saves have none
    std::optional<DietShares> diet;   ///< of the whole desk, in the last half hour
    std::optional<Epidemic> epidemic; ///< nothing until a typo has been let loose

    /// Along the mean line of descent, which is what people are shown.
    float meanGeneration() const {
        return genetics ? genetics->meanGeneration.value_or(generation) : generation;
    }

    static void fields(auto& s, auto& field) {
        field("tick", s.tick);
        field("population", s.population);
        field("generation", s.generation);
        field("genes", s.genes);
        field("spread", s.spread);
        field("needs", s.needs);
        field("states", s.states);
        field("tally", s.tally);
        field("species", s.species);
        field("largest", s.largest);
        field("paper", s.paper);
        field("light", s.light);
        field("minds", s.minds);
        field("letters", s.letters);
        field("words", s.words);
        field("diversity", s.diversity);
        field("strides", s.strides);
        field("genetics", s.genetics);
        field("descendants", s.descendants);
        field("largest_names", s.largestNames);
        field("shape", s.shape);
        field("clauses", s.clauses);
        field("new_rules", s.newRules);
        field("hunters", s.hunters);
        field("diet", s.diet);
        field("epidemic", s.epidemic);
    }
};

DeskSample sampleOf(const World& world);
/// Of some of the living. The tally, the diet, the paper and the light are still those of the whole
/// desk.
DeskSample sampleOf(const World& world, Members members);
/// With no `genetics`, which take too long for every frame.
DeskSample quickSampleOf(const World& world);

/// By rising tick.
using TimeSeries = std::vector<DeskSample>;

inline constexpr std::size_t mostSamples = 16'384;

/// A full series doubles its step. Very many alleles fill it sooner.
void append(TimeSeries& series, DeskSample sample, Tick& step);

/// The numbers of a sample under their column names, in the same order for every sample. A mean
/// over nobody is NaN.
std::vector<std::pair<std::string, double>> columnsOf(const DeskSample& sample);

// The time series as CSV.
std::string seriesHeading();
/// `roll` names the species in a sample of an older save.
std::string seriesRowOf(const DeskSample& sample, const SpeciesList& roll);

} // namespace morpheme
