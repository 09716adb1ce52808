#pragma once

#include "core/ecology/world.h"

namespace morpheme {

struct Headcount {
    SpeciesId species = 0;
    int members = 0;

    static auto fields(auto& s) { return std::tie(s.species, s.members); }
};

struct LetterCount {
    char32_t letter = 0;
    int count = 0;

    static auto fields(auto& s) { return std::tie(s.letter, s.count); }
};

/// The desk in figures at one moment. Means are over the living.
struct Sample {
    Tick tick = 0;
    int population = 0;
    float generation = 0;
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

    static auto fields(auto& s) {
        return std::tie(s.tick, s.population, s.generation, s.genes, s.spread, s.needs, s.states,
                        s.tally, s.species, s.largest, s.paper, s.light);
    }
    static auto added(auto& s) { return std::tie(s.minds, s.letters, s.words, s.diversity); }
};

Sample sampleOf(const World& world);

/// By rising tick.
using Series = std::vector<Sample>;

inline constexpr std::size_t mostSamples = 4096;

/// Adds a sample. A full series loses an older one.
void append(Series& series, Sample sample);

/// The numbers of a sample under their column names, in the same order for every sample. A mean
/// over nobody is NaN.
std::vector<std::pair<std::string, double>> figuresOf(const Sample& sample);

/// A row for each sample. `roll` names the species.
std::string csvOf(const Series& series, const SpeciesRoll& roll);

} // namespace morpheme
