#include "widgets/genetics/allele_charts.h"

#include "core/genetics/theory.h"
#include "widgets/display_names.h"
#include "widgets/gauges.h"
#include "widgets/painting/creatures.h"

#include <numbers>

#include <QLocale>

namespace morpheme {
namespace {

using Style = PlotData::Curve::Style;

constexpr double triangleHeight =
    1; ///< so that the height of a point is its share of heterozygotes

QColor alleleColour(AlleleId allele) {
    return genotypeInk({allele, allele});
}

PlotData::Curve guide(QList<QPointF> points) {
    return {.colour = neutralChartColour, .points = std::move(points), .style = Style::Thin};
}

} // namespace

CreatureTest testFor(std::size_t locus, std::function<bool(AllelePair)> test) {
    return [locus, test = std::move(test)](const CreatureSnapshot& shown) {
        return locus < shown.genotype->copies[0].alleles.size() && test(shown.genotype->at(locus));
    };
}

CreatureTest testFor(std::size_t locus, AllelePair genotype) {
    return testFor(
        locus, [genotype](AllelePair own) { return std::ranges::is_permutation(own, genotype); });
}

const LocusCounts* AlleleCharts::countsIn(const DeskSample& sample, std::size_t locus) const {
    if (!sample.genetics || sample.population <= 0) {
        return nullptr;
    }
    // Older saves name no loci, so theirs count only since the loci were last changed.
    const std::vector<LocusCounts>& all = sample.genetics->loci;
    const bool unnamed = locus < all.size() && all[locus].name.empty() &&
                         sample.tick >= frame().lociSince &&
                         all[locus].copies.size() == locusAt(locus).alleles.size();
    return unnamed ? &all[locus] : sample.genetics->countsOf(locusAt(locus));
}

std::vector<const Genotype*> AlleleCharts::livingGenotypes() const {
    return mapped(living(), [&](const CreatureSnapshot* shown) { return shown->genotype.get(); });
}

TimeChart::Line AlleleCharts::frequencyLine(std::size_t locus, AlleleId allele) const {
    return {
        tr("Allele %1").arg(QString::fromStdString(locusAt(locus).alleles[allele].name)),
        alleleColour(allele),
        [=, this](const DeskSample& sample) {
            const LocusCounts* const counts = countsIn(sample, locus);
            return counts ? counts->copies[allele] / (2.0 * sample.population) : NAN;
        },
        testFor(locus, [allele](AllelePair own) { return std::ranges::count(own, allele) > 0; })};
}

void AlleleCharts::addDriftBand(PlotData& data, std::size_t locus, AlleleId allele,
                                const Line& line) const {
    PlotData::Curve band{.name = tr("%1, drift band").arg(line.name),
                         .colour = line.colour,
                         .style = Style::Band,
                         .entry = tr("Where luck alone would lead (95%)"),
                         .owner = line.name,
                         .members = line.members};
    for (const DeskSample* sample : samples()) {
        if (const LocusCounts* const counts = countsIn(*sample, locus);
            counts && allele < counts->bands.size()) {
            const double copies = 2.0 * sample->population;
            band.floor.emplace_back(xOf(sample->tick), counts->bands[allele].low / copies);
            band.points.emplace_back(xOf(sample->tick), counts->bands[allele].high / copies);
        }
    }
    if (!band.points.isEmpty()) {
        data.curves.push_back(std::move(band));
    }
}

/// From the carriers who were there when the locus was, since those with two copies die at once.
void AlleleCharts::addLethalTheory(PlotData& data, std::size_t locus, const Line& line) const {
    const auto first = std::ranges::find_if(
        series(), [&](const DeskSample& sample) { return countsIn(sample, locus) != nullptr; });
    if (first == series().end() || locusAt(locus).alleles.size() != 2) {
        return;
    }
    const double carriers = countsIn(*first, locus)->heterozygotes;
    const double doomed = line.value(*first) * first->population - carriers / 2;
    const double start = carriers / (2 * std::max(1.0, first->population - doomed));
    addLines(data,
             {{.name = tr("Theory for a lethal"),
               .colour = neutralChartColour,
               .value =
                   [&](const DeskSample& sample) {
                       return sample.tick < first->tick
                                  ? NAN
                                  : lethalFrequencyAfter(start, clock().at(sample.tick) -
                                                                    clock().at(first->tick));
                   },
               .style = Style::Theory}},
             false);
    data.curves.back().owner = line.name;
}

PlotData AlleleCharts::frequencies(std::size_t locus, std::span<const Replicate> replicates) const {
    const Locus& own = locusAt(locus);
    PlotData data =
        axes(tr("Allele frequencies at %1").arg(QString::fromStdString(own.name)), tr("Frequency"));
    data.leastTop = 0.1;
    for (std::size_t i = 0; i < own.alleles.size(); ++i) {
        const auto allele = static_cast<AlleleId>(i);
        const Line line = frequencyLine(locus, allele);
        addDriftBand(data, locus, allele, line);
        addLines(data, {line}, true);
        if (isRecessiveLethal(own, allele)) {
            addLethalTheory(data, locus, line);
        }
        if (own.alleles.size() == 2 && i == 1) {
            data.offAtFirst << line.name; // it is the first one's mirror image
        }
    }
    data.yEnd = isRecessiveLethal(own, 0) ? std::nullopt : std::optional(1.0);
    if (!replicates.empty() && isOfEveryone()) {
        const AlleleFates fates = fatesOf(replicates, own, 0);
        data.note = tr("Other runs: %1. Allele %2 is fixed in %3, lost in %4, and neither in %5.")
                        .arg(QString::number(replicates.size()),
                             QString::fromStdString(own.alleles.front().name))
                        .arg(fates.fixed)
                        .arg(fates.lost)
                        .arg(fates.segregating);
        if (const Interval fixed = fates.shareOf(fates.fixed); !std::isnan(fixed.low)) {
            data.note +=
                ' ' +
                tr("The chance that it is fixed by then is %L1, with a 95% interval of %L2 to %L3.")
                    .arg(fixed.mean, 0, 'f', 2)
                    .arg(fixed.low, 0, 'f', 2)
                    .arg(fixed.high, 0, 'f', 2);
        }
        Extinctions extinctions;
        for (const Replicate& replicate : replicates) {
            extinctions.add(replicate.diedOut);
        }
        if (extinctions.count() > 0) {
            data.note += ' ' + localFigures(extinctionsText(extinctions, phrase("minutes")));
        }
    }
    return data;
}

PlotData AlleleCharts::genotypes(std::size_t locus) const {
    const Locus& own = locusAt(locus);
    const QString title = tr("Genotypes at %1").arg(QString::fromStdString(own.name));
    const std::vector<const Genotype*> all = livingGenotypes();
    if (all.empty()) {
        return empty(title, tr("Nobody is alive."));
    }
    const GeneticMap map(frame().scenario->loci, 0, 0);
    const std::vector<int> copies = alleleCopies(all, map, locus);
    std::map<AllelePair, int> counts;
    for (const Genotype* const genotype : all) {
        const AllelePair pair = genotype->at(locus);
        ++counts[{std::ranges::min(pair), std::ranges::max(pair)}];
    }
    const std::vector<AllelePair> pairs = genotypesAt(own);
    PlotData data{titled(title), tr("Genotype"), tr("Creatures")};
    PlotData::Curve bars{.name = tr("Counted"), .colour = seriesColour(5), .style = Style::Bars};
    PlotData::Curve expected{
        .name = tr("Expected by Hardy-Weinberg"), .colour = seriesColour(0), .style = Style::Dots};
    for (const AllelePair pair : pairs) {
        const double x = static_cast<double>(data.categories.size()) + 0.5;
        data.categories << genotypeLabel(own, pair);
        bars.points.emplace_back(x, counts[pair]);
        expected.points.emplace_back(x, (pair[0] == pair[1] ? 0.25 : 0.5) * copies[pair[0]] *
                                            copies[pair[1]] / static_cast<double>(all.size()));
    }
    bars.tags = expected.tags = data.categories;
    bars.membersAt = [=](qsizetype bar) { return testFor(locus, pairs[bar]); };
    data.curves = {bars, expected};
    const double chance = hardyWeinbergP(all, map, locus);
    data.note = (chance < 0.05 ? tr("The gap is more than chance would usually give (P = %1).")
                               : tr("Chance could explain the gap (P = %1)."))
                    .arg(QLocale().toString(chance, 'g', 2));
    return data;
}

PlotData AlleleCharts::triangle(std::size_t locus) const {
    constexpr int steps = 40;
    const Locus& own = locusAt(locus);
    const bool two = own.alleles.size() == 2;
    const QString first = QString::fromStdString(own.alleles[0].name);
    PlotData data{titled(tr("De Finetti triangle at %1").arg(QString::fromStdString(own.name))),
                  tr("Frequency of %1").arg(first), tr("Share of heterozygotes")};
    data.limits = QRectF(-0.22, -0.05, 1.44, 1.2);
    data.diagram = true;
    data.aspect = 1.44 / 1.2 / (std::numbers::sqrt3 / 2);
    data.texts = {
        {{1, 0}, genotypeLabel(own, {0, 0}), Qt::AlignRight},
        {{0, 0}, two ? genotypeLabel(own, {1, 1}) : tr("No %1").arg(first), Qt::AlignLeft},
        {{0.5, triangleHeight},
         two ? genotypeLabel(own, {0, 1}) : tr("One %1").arg(first),
         Qt::AlignTop}};
    PlotData::Curve parabola{
        .name = tr("Hardy-Weinberg"), .colour = neutralChartColour, .style = Style::Theory};
    for (int i = 0; i <= steps; ++i) {
        const double p = static_cast<double>(i) / steps;
        parabola.points.emplace_back(p, 2 * p * (1 - p));
    }
    PlotData::Curve trail{.name = tr("Its way so far"), .colour = seriesColour(2)};
    for (const DeskSample* sample : samples()) {
        if (const LocusCounts* const counts = countsIn(*sample, locus); counts && two) {
            trail.points.emplace_back(counts->copies[0] / (2.0 * sample->population),
                                      static_cast<double>(counts->heterozygotes) /
                                          sample->population);
        }
    }
    PlotData::Curve now{.name = tr("Now"),
                        .colour = seriesColour(0),
                        .style = Style::Dots,
                        .members = testFor(locus, [](AllelePair /*any*/) { return true; })};
    QPointF sum;
    const std::vector<const Genotype*> all = livingGenotypes();
    for (const Genotype* const genotype : all) {
        const auto copies = std::ranges::count(genotype->at(locus), 0);
        sum += QPointF(static_cast<double>(copies) / 2, copies == 1 ? 1 : 0);
    }
    if (!all.empty()) {
        now.points << sum / static_cast<double>(all.size());
        data.note = tr("Allele %1 is at %L2, and %L3 of the living have one copy.")
                        .arg(first)
                        .arg(now.points[0].x(), 0, 'f', 2)
                        .arg(now.points[0].y(), 0, 'f', 2);
    }
    data.curves = {guide({{0, 0}, {0.5, triangleHeight}, {1, 0}, {0, 0}}), parabola, trail, now};
    data.curves.front().name = tr("Outline");
    return data;
}

PlotData AlleleCharts::linkage(std::size_t locus) const {
    const std::size_t count = std::min(frame().scenario->loci.size(), lociWithLinkage);
    const QString title = tr("Linkage with %1").arg(QString::fromStdString(locusAt(locus).name));
    if (locus >= count) {
        return empty(title, tr("Linkage is followed among the first %1 genes only.").arg(count));
    }
    PlotData data = axes(title, tr("Linkage"));
    data.leastTop = 0.1;
    for (std::size_t other = 0; other < count; ++other) {
        const auto disequilibrium = [=, this](const DeskSample& sample, bool squared) -> double {
            const LocusCounts* const a = countsIn(sample, locus);
            const LocusCounts* const b = countsIn(sample, other);
            if (!a || !b) {
                return NAN;
            }
            const std::size_t earlier = std::min(a, b) - sample.genetics->loci.data();
            const std::vector<int>& shared = std::max(a, b)->shared;
            const double gametes = 2.0 * sample.population;
            const double p = a->copies[0] / gametes;
            const double q = b->copies[0] / gametes;
            const double d = earlier < shared.size() ? shared[earlier] / gametes - p * q : NAN;
            const double variances = p * (1 - p) * q * (1 - q);
            return squared ? d * d / (variances > 0 ? variances : NAN) : d;
        };
        const QString name = QString::fromStdString(locusAt(other).name);
        const CreatureTest both = [=](const CreatureSnapshot& shown) {
            return std::ranges::any_of(shown.genotype->copies, [&](const Gamete& gamete) {
                return std::max(locus, other) < gamete.alleles.size() &&
                       (gamete.alleles[locus] | gamete.alleles[other]) == 0;
            });
        };
        if (other != locus) {
            const QColor colour = numberedInk(static_cast<int>(other));
            addLines(
                data,
                {{tr("r² with %1").arg(name), colour,
                  [=](const DeskSample& sample) { return disequilibrium(sample, true); }, both}},
                true);
            addLines(
                data,
                {{tr("D with %1").arg(name), colour.lighter(150),
                  [=](const DeskSample& sample) { return disequilibrium(sample, false); }, both}},
                false);
        }
    }
    return data;
}

} // namespace morpheme
