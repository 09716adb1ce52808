#pragma once

#include "core/ecology/scenario/scenario.h"
#include "core/history/time_series.h"

namespace morpheme {

/// What a lesson follows through time. Frequencies are of a locus's first allele.
enum class LessonMeasure : std::uint8_t {
    Frequency,       ///< at the first locus
    LinkedFrequency, ///< at the second
    Heterozygotes,   ///< at the first
    He,
    Fst,
    Population,
    Hunters,
    Infected,
    Species,
    Length,
    Land,
    Carnivore,
    Attack
};

inline constexpr std::array<std::string_view, 13> lessonMeasureNames{
    "frequency", "linked_frequency", "heterozygotes", "he",   "fst",       "population", "hunters",
    "infected",  "species",          "length",        "land", "carnivore", "attack"};

constexpr Names namesOf(LessonMeasure /*any*/) {
    return lessonMeasureNames;
}

/// For an axis, in the user's language.
std::string titleOf(LessonMeasure measure);

/// Those of population genetics do, and are drawn over generations. The others are drawn over
/// minutes.
inline bool hasTheory(LessonMeasure measure) {
    return measure < LessonMeasure::Population;
}

/// Whether it counts creatures or species, and so is 0 where all have died.
bool isHeadCount(LessonMeasure measure);

/// NaN where it is undefined.
double valueOf(const DeskSample& sample, LessonMeasure measure);
double frequencyIn(const DeskSample& sample, std::size_t locus);

/// What the desk needs before this can be measured on it, for people. Empty if it has all.
std::string lackFor(LessonMeasure measure, const Scenario& desk);

} // namespace morpheme
