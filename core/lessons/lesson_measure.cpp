#include "core/lessons/lesson_measure.h"

#include "core/base/lists.h"

namespace morpheme {

std::string titleOf(LessonMeasure measure) {
    const std::array<std::string, lessonMeasureNames.size()> titles{
        phrase("Frequency of the allele"),
        phrase("Frequency of the neutral allele"),
        phrase("Share of heterozygotes"),
        phrase("Variation (He)"),
        phrase("Difference between regions (FST)"),
        phrase("Number of creatures"),
        phrase("Number of hunters"),
        phrase("Number with a typo"),
        phrase("Number of species"),
        phrase("Letters in a word"),
        phrase("The land gene"),
        phrase("The carnivore gene"),
        phrase("The attack gene")};
    return titles[static_cast<std::size_t>(measure)];
}

bool isHeadCount(LessonMeasure measure) {
    return measure >= LessonMeasure::Population && measure <= LessonMeasure::Species;
}

double frequencyIn(const DeskSample& sample, std::size_t locus) {
    const std::vector<LocusCounts>& loci = sample.genetics->loci;
    return locus < loci.size() ? loci[locus].copies.front() / (2.0 * sample.population) : NAN;
}

double valueOf(const DeskSample& sample, LessonMeasure measure) {
    if (sample.population == 0) {
        return isHeadCount(measure) ? 0 : NAN;
    }
    const GeneticStatistics& genetics = *sample.genetics;
    const double alive = sample.population;
    switch (measure) {
    case LessonMeasure::LinkedFrequency:
        return frequencyIn(sample, 1);
    case LessonMeasure::Heterozygotes:
        return genetics.loci.empty() ? NAN : genetics.loci.front().heterozygotes / alive;
    case LessonMeasure::He:
        return genetics.expectedHeterozygosity.value_or(NAN);
    case LessonMeasure::Fst:
        return genetics.fst.value_or(NAN);
    case LessonMeasure::Population:
        return alive;
    case LessonMeasure::Hunters:
        return sample.hunters.value_or(0);
    case LessonMeasure::Infected:
        return sample.epidemic ? sample.epidemic->health[Health::Infected] : 0;
    case LessonMeasure::Species:
        return sample.species;
    case LessonMeasure::Length:
        return sumOf<double>(sample.letters, &LetterCount::count) / alive;
    case LessonMeasure::Land:
        return sample.genes[Gene::Land];
    case LessonMeasure::Carnivore:
        return sample.genes[Gene::Carnivore];
    case LessonMeasure::Attack:
        return sample.genes[Gene::Attack];
    case LessonMeasure::Frequency:
        break;
    }
    return frequencyIn(sample, 0);
}

std::string lackFor(LessonMeasure measure, const Scenario& desk) {
    using enum LessonMeasure;
    if ((measure == Frequency || measure == Heterozygotes) && desk.loci.empty()) {
        return phrase("this measure needs a desk with a locus");
    }
    if (measure == LinkedFrequency && desk.loci.size() < 2) {
        return phrase("this measure needs a desk with two loci");
    }
    if ((measure == He || measure == Fst) && desk.markers == 0) {
        return phrase("this measure needs a desk with markers");
    }
    return measure == Fst && desk.regions.size() < 2
               ? phrase("this measure needs a desk with two regions")
               : "";
}

} // namespace morpheme
