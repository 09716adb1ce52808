#include "core/lessons/lesson_results.h"

#include <numeric>

namespace morpheme {
namespace {

using Reading = std::function<double(const DeskSample&)>;

/// `forNobody` stands where all have died.
std::vector<double> readingsOf(const LessonRun& run, const Reading& read, double forNobody = NAN) {
    return mappedTo<std::vector<double>>(run.series, [&](const DeskSample& sample) {
        return sample.population > 0 ? read(sample) : forNobody;
    });
}

std::vector<double> meansOf(std::span<const LessonRun> runs, const Reading& read,
                            double forNobody = NAN) {
    std::vector<Estimate> moments(runs.front().series.size());
    for (const LessonRun& run : runs) {
        for (std::size_t i = 0; const double value : readingsOf(run, read, forNobody)) {
            moments[i++].add(value);
        }
    }
    return mapped(moments, &Estimate::mean);
}

TwoLocusModel selectionModelOf(const Scenario& desk, std::span<const LessonRun> runs) {
    const auto atFirst = [&](const Reading& read) { return meansOf(runs, read).front(); };
    const bool two = desk.loci.size() > 1;
    const double p = atFirst([](const DeskSample& sample) { return frequencyIn(sample, 0); });
    const double q =
        atFirst([two](const DeskSample& sample) { return two ? frequencyIn(sample, 1) : 0; });
    const double both = atFirst([two](const DeskSample& sample) {
        return two ? sample.genetics->loci[1].shared.front() / (2.0 * sample.population) : 0;
    });
    const Locus& locus = desk.loci.front();
    TwoLocusModel model{.gametes = {both, p - both, q - both, 1 - p - q + both},
                        .mutation = std::min(1.0F, locus.mutation * desk.life.mutation.scale)};
    if (two && locus.chromosome != 0 && locus.chromosome == desk.loci[1].chromosome) {
        model.recombination = recombinationOver(desk.loci[1].at - locus.at);
    }
    if (!locus.effects.empty()) {
        std::vector<Cohort> cohorts;
        for (const LessonRun& run : runs) {
            cohorts.insert(cohorts.end(), run.cohorts.begin(), run.cohorts.end());
        }
        model.fitnesses = fitnessesIn(cohorts);
    }
    return model;
}

/// The theory of selection has one fitness for each genotype, which such an event may turn round.
bool changesTheDeskMidway(const ScheduledEvent& event) {
    return event.minute > 0 && std::holds_alternative<SettingChange>(event.action);
}

void addSelectionTheory(LessonCurves& curves, const Scenario& desk, std::span<const LessonRun> runs,
                        LessonMeasure measure) {
    const TwoLocusModel model = selectionModelOf(desk, runs);
    for (const double generations : curves.generations) {
        const TwoLocusModel later = model.after(generations - curves.generations.front());
        curves.theory.push_back(measure == LessonMeasure::Frequency ? later.selected()
                                                                    : later.neutral());
    }
    curves.theoryBasis =
        phrase("fitnesses of %1, %2 and %3 for two, one and no copies of %4",
               fixedText(model.fitnesses[2], 2), fixedText(model.fitnesses[1], 2),
               fixedText(model.fitnesses[0], 2), desk.loci.front().alleles.front().name);
}

void addDriftTheory(LessonCurves& curves, std::span<const LessonRun> runs, LessonMeasure measure) {
    const std::vector<double> sizes = meansOf(runs, &DeskSample::population);
    double parents = 0;
    double migrants = 0;
    for (const LessonRun& run : runs) {
        parents += run.parents;
        migrants += run.migrants;
    }
    const double migration = migrants / std::max(1.0, parents);
    TwoIslandModel islands;
    double he = curves.mean.front();
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        const double step = i == 0 ? 0 : curves.generations[i] - curves.generations[i - 1];
        he *= heterozygosityKept(sizes[i], step);
        islands.advance(sizes[i] / 2, migration, step);
        curves.theory.push_back(measure == LessonMeasure::He ? he : islands.fst());
    }
    const auto [fewest, most] = std::ranges::minmax(sizes);
    curves.theoryBasis =
        measure == LessonMeasure::He
            ? phrase("head counts from %1 to %2", fixedText(fewest, 0), fixedText(most, 0))
            : phrase("head counts from %1 to %2, and %3 migrants in 100 parents",
                     fixedText(fewest, 0), fixedText(most, 0), fixedText(100 * migration, 1));
}

struct Change {
    Interval measured;
    double theory = NAN;
};

/// Over the runs that lasted.
Change changeIn(const LessonCurves& curves, LessonMeasure measure, std::size_t comparisons) {
    Estimate starts;
    Estimate ends(Scale::Frequency);
    Estimate changes;
    for (const std::vector<double>& run : curves.runs) {
        starts.add(std::isnan(run.back()) ? NAN : run.front());
        ends.add(run.back());
        changes.add(run.back() - run.front());
    }
    Change change{changes.interval(comparisons),
                  curves.theory.empty() ? NAN : curves.theory.back() - curves.mean.front()};
    if (measure == LessonMeasure::Frequency || measure == LessonMeasure::LinkedFrequency) {
        // An allele that no run ever had is no matter of chance.
        const bool isAbsent = starts.mean() == 0 && ends.mean() == 0;
        const Interval end = isAbsent ? Interval{0, 0, 0} : ends.interval(comparisons);
        change.measured = {end.mean - starts.mean(), end.low - starts.mean(),
                           end.high - starts.mean()};
    }
    return change;
}

/// This has an interval even if one desk always ends alike, as when all on it die.
Interval gapSeedBySeed(const Lesson& lesson, const LessonRuns& runs, Lesson::Expectation expected,
                       std::size_t comparisons) {
    const LessonCurves above = curvesOf(lesson, runs, *expected.above, lesson.measures.front());
    const LessonCurves below = curvesOf(lesson, runs, *expected.below, lesson.measures.front());
    Estimate gaps;
    for (std::size_t i = 0; i < std::min(above.runs.size(), below.runs.size()); ++i) {
        gaps.addDifference(above.runs[i].back() - above.runs[i].front(),
                           below.runs[i].back() - below.runs[i].front());
    }
    return gaps.interval(comparisons);
}

LessonFinding findingOf(const Lesson& lesson, const LessonRuns& runs, Lesson::Expectation expected,
                        std::size_t comparisons) {
    const auto change = [&](std::size_t treatment) {
        const LessonMeasure measure = lesson.measures.front();
        return changeIn(curvesOf(lesson, runs, treatment, measure), measure, comparisons);
    };
    const auto nameOfTreatment = [&](std::size_t i) {
        return lesson.local(lesson.treatments[i].name);
    };
    if (expected.above && expected.below) {
        const Change above = change(*expected.above);
        const Change below = change(*expected.below);
        const Interval gap = hasTheory(lesson.measures.front())
                                 ? differenceBetween(above.measured, below.measured)
                                 : gapSeedBySeed(lesson, runs, expected, comparisons);
        return {phrase("Change in “%1”, less that in “%2”", nameOfTreatment(*expected.above),
                       nameOfTreatment(*expected.below)),
                gap, above.theory - below.theory, effectOf(gap) == Effect::Higher};
    }
    const std::size_t treatment = expected.above ? *expected.above : *expected.below;
    const Change own = change(treatment);
    return {phrase("Change in “%1”", nameOfTreatment(treatment)), own.measured, own.theory,
            effectOf(own.measured) == (expected.above ? Effect::Higher : Effect::Lower)};
}

/// The first sample's minute from which nobody is alive, or NaN.
double dyingOutOf(const LessonRun& run) {
    double minute = NAN;
    for (const DeskSample& sample : run.series) {
        noteDyingOut(minute, sample.population > 0, sample.tick);
    }
    return minute;
}

/// Each child is a draw of its own, so the runs are pooled.
LessonFinding crossFindingOf(const Lesson& lesson, const LessonRuns& runs, AllelePair genotype,
                             std::size_t comparisons) {
    const std::size_t copies = std::ranges::count(genotype, 0);
    Estimate share(Scale::Share);
    for (const LessonRun& run : runs.front()) {
        for (std::size_t own = 0; own < run.crosses.size(); ++own) {
            for (int child = 0; child < run.crosses[own]; ++child) {
                share.add(own == copies ? 1 : 0);
            }
        }
    }
    const Locus& locus = lesson.treatments.front().desk.loci.front();
    const Interval interval = share.interval(comparisons);
    const double mendel = copies == 1 ? 0.5 : 0.25;
    return {phrase("Share of %1 among %2 children of two heterozygotes",
                   locus.genotypeName(genotype), std::to_string(share.count())),
            interval, mendel, interval.low <= mendel && mendel <= interval.high, false};
}

/// A teacher's lesson can expect the wrong thing, and luck is then not to blame.
std::string unshownVerdict(const Lesson& lesson, const LessonResult& result) {
    for (std::size_t i = 0; i < lesson.expectations.size(); ++i) {
        if (effectOf(result.findings[i].measured) ==
            (lesson.expectations[i].above ? Effect::Lower : Effect::Higher)) {
            return phrase("These runs clearly show the opposite of what the lesson expects.");
        }
        if (effectOf(result.findings[i].measured) == Effect::Unknown) {
            return phrase("These runs all ended alike, or died out, so they cannot say how far "
                          "luck could go.");
        }
    }
    return phrase("These runs do not settle it: chance had too large a say. Run the lesson again "
                  "with another seed.");
}

std::string storyOf(const Lesson& lesson, const LessonRuns& runs, const LessonResult& result) {
    const LessonMeasure measure = lesson.measures.front();
    std::string story = titleOf(measure) + ":";
    for (std::size_t i = 0; i < runs.size(); ++i) {
        if (const LessonCurves curves = curvesOf(lesson, runs, i, measure); !curves.mean.empty()) {
            story += "\n" + courseText(lesson.local(lesson.treatments[i].name), measure,
                                       curves.mean.front(), curves.mean.back(),
                                       curves.theory.empty() ? NAN : curves.theory.back());
        }
    }
    for (const LessonFinding& finding : result.findings) {
        if (!finding.isChange) {
            story += "\n" + finding.label + ": " + valueText(finding.measured.mean, measure) +
                     ". " + phrase("Theory gives %1.", valueText(finding.theory, measure));
        }
    }
    return story;
}

} // namespace

std::string valueText(double value, LessonMeasure measure) {
    return std::isfinite(value)
               ? fixedText(value, isHeadCount(measure) &&
                                          (std::abs(value) >= 10 || value == std::round(value))
                                      ? 0
                                      : 2)
               : "–";
}

std::string courseText(const std::string& desk, LessonMeasure measure, double start, double end,
                       double theory) {
    if (std::isnan(end)) {
        return phrase("In “%1” they all died out.", desk);
    }
    return phrase("In “%1” it went from %2 to %3.", desk, valueText(start, measure),
                  valueText(end, measure)) +
           (std::isnan(theory) ? "" : " " + phrase("Theory gives %1.", valueText(theory, measure)));
}

LessonCurves curvesOf(const Lesson& lesson, const LessonRuns& runs, std::size_t treatment,
                      LessonMeasure measure) {
    if (treatment >= runs.size() || runs[treatment].empty()) {
        return {};
    }
    const std::vector<LessonRun>& own = runs[treatment];
    const Scenario& desk = lesson.treatments[treatment].desk;
    const Reading read = [measure](const DeskSample& sample) { return valueOf(sample, measure); };
    const double forNobody = valueOf({}, measure);
    LessonCurves curves{.generations =
                            meansOf(own,
                                    [](const DeskSample& sample) {
                                        return sample.genetics->meanGeneration.value_or(NAN);
                                    }),
                        .mean = meansOf(own, read, forNobody)};
    std::partial_sum(curves.generations.begin(), curves.generations.end(),
                     curves.generations.begin(),
                     [](double a, double b) { return std::fmax(a, b); });
    for (const DeskSample& sample : own.front().series) {
        curves.minutes.push_back(secondsIn(sample.tick) / 60);
    }
    for (const LessonRun& run : own) {
        curves.runs.push_back(readingsOf(run, read, forNobody));
    }
    if (std::isnan(curves.mean.front()) || !hasTheory(measure) ||
        (measure == LessonMeasure::Fst && desk.regions.size() != 2)) {
        return curves;
    }
    if (measure == LessonMeasure::Heterozygotes) {
        curves.theory = meansOf(own, [](const DeskSample& sample) {
            return 2 * frequencyIn(sample, 0) * (1 - frequencyIn(sample, 0));
        });
        curves.theoryBasis = phrase("the frequencies of the alleles");
    } else if (measure == LessonMeasure::He || measure == LessonMeasure::Fst) {
        addDriftTheory(curves, own, measure);
    } else if (std::ranges::none_of(desk.events, changesTheDeskMidway)) {
        addSelectionTheory(curves, desk, own, measure);
    }
    return curves;
}

LessonResult resultOf(const Lesson& lesson, const LessonRuns& runs) {
    std::vector<Lesson::Expectation> compared = lesson.expectations;
    for (std::size_t i = 1; i < lesson.treatments.size(); ++i) {
        if (std::ranges::none_of(lesson.expectations, [i](Lesson::Expectation expected) {
                return expected.above == i || expected.below == i;
            })) {
            compared.push_back({i, 0});
        }
    }
    const std::vector<AllelePair> genotypes = lesson.crosses
                                                  ? std::vector<AllelePair>{{0, 0}, {0, 1}, {1, 1}}
                                                  : std::vector<AllelePair>();
    const std::size_t comparisons = compared.size() + genotypes.size();
    LessonResult result;
    for (std::size_t i = 0; i < compared.size(); ++i) {
        result.findings.push_back(findingOf(lesson, runs, compared[i], comparisons));
        if (i >= lesson.expectations.size()) {
            result.findings.back().holds.reset();
        }
    }
    for (const AllelePair genotype : genotypes) {
        result.findings.push_back(crossFindingOf(lesson, runs, genotype, comparisons));
    }
    std::size_t finished = 0;
    for (const std::vector<LessonRun>& own : runs) {
        finished += own.size();
        for (const LessonRun& run : own) {
            result.extinctions.add(dyingOutOf(run));
        }
    }
    const std::size_t planned = lesson.treatments.size() * lesson.runs;
    result.stopped = finished < planned;
    result.shown =
        !result.stopped && std::ranges::all_of(result.findings, [](const LessonFinding& finding) {
            return finding.holds.value_or(true);
        });
    if (result.stopped) {
        result.verdict =
            phrase("The lesson was stopped after %1 of its %2 runs. Run it again to the end.",
                   std::to_string(finished), std::to_string(planned));
        result.method = phrase("The brackets are 95% intervals.");
    } else {
        result.verdict = result.shown
                             ? phrase("These runs clearly show the effect that theory expects.")
                             : unshownVerdict(lesson, result);
        result.method =
            phrase("Each desk ran %1 times, for %2 minutes. The brackets are 95% intervals.",
                   std::to_string(lesson.runs), numberText(lesson.minutes));
    }
    if (comparisons > 1) {
        result.method +=
            " " + phrase("They are adjusted for making %1 comparisons, by Bonferroni's rule.",
                         std::to_string(comparisons));
    }
    if (result.extinctions.count() > 0) {
        result.method += " " + extinctionsText(result.extinctions, phrase("minutes")) + " " +
                         (isHeadCount(lesson.measures.front())
                              ? ""
                              : phrase("The other figures are of the runs that lasted."));
    }
    result.story = storyOf(lesson, runs, result);
    return result;
}

std::string theoryText(const LessonFinding& finding) {
    return std::isnan(finding.theory)
               ? "–"
               : (finding.isChange && finding.theory > 0 ? "+" : "") + fixedText(finding.theory, 3);
}

} // namespace morpheme
