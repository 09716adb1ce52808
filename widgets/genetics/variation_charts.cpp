#include "widgets/genetics/variation_charts.h"

#include "widgets/display_names.h"
#include "widgets/gauges.h"

namespace morpheme {
namespace {

using Style = PlotData::Curve::Style;

auto figure(std::optional<float> GeneticStatistics::* member) {
    return [member](const DeskSample& sample) -> double {
        return sample.genetics ? ((*sample.genetics).*member).value_or(NAN) : NAN;
    };
}

} // namespace

PlotData VariationCharts::heterozygosity() const {
    const auto he = figure(&GeneticStatistics::expectedHeterozygosity);
    const auto kinship = figure(&GeneticStatistics::kinship);
    PlotData data = axes(tr("Variation at the markers"), tr("Heterozygosity"));
    data.leastTop = 0.5;
    data.note = lateMarkersNote();
    addLines(data, {{tr("Expected (He)"), seriesColour(2), he}}, true);
    addLines(data,
             {{tr("Observed (Ho)"), seriesColour(1),
               figure(&GeneticStatistics::observedHeterozygosity)}},
             false);
    // Markers that were added to a running desk know nothing of its kinship until then.
    const auto first = std::ranges::find_if(
        series(), [&](const DeskSample& sample) { return !std::isnan(he(sample)); });
    if (first != series().end() && first->tick == series().front().tick) {
        addLines(data,
                 {{.name = tr("He by the pedigree"),
                   .colour = neutralChartColour,
                   .value =
                       [&](const DeskSample& sample) {
                           return he(*first) * (1 - kinship(sample)) / (1 - kinship(*first));
                       },
                   .style = Style::Theory}},
                 false);
    }
    return data;
}

const DeskSample* VariationCharts::generationsBefore(const DeskSample& sample,
                                                     double generations) const {
    const DeskSample* earlier = &sampleAt(clock().tickOf(clock().at(sample.tick) - generations));
    while (earlier < &sample && earlier->population == 0) {
        ++earlier;
    }
    return earlier;
}

PlotData VariationCharts::effectiveSize() const {
    constexpr double generations = 5;
    constexpr double mostOfHeadCount = 2; // where kinship barely rises, the estimate has no bound
    const auto kinship = figure(&GeneticStatistics::kinship);
    PlotData data = axes(tr("Effective size and head count"), tr("Creatures"));
    data.note = tr("Ne is the size of an ideal herd that would have drifted as fast over the last "
                   "five generations.") +
                ' ' + tr("It is drawn only for one species, with no newcomers in that time.");
    addLines(data,
             {{tr("Head count"), neutralChartColour, &DeskSample::population,
               [](const CreatureSnapshot& /*shown*/) { return true; }}},
             true);
    double most = 1;
    for (const DeskSample* sample : samples()) {
        most = std::max(most, mostOfHeadCount * sample->population);
    }
    const auto ne = [&](const DeskSample& sample) {
        const DeskSample& before = *generationsBefore(sample, generations);
        if (before.species != 1 || sample.species != 1 ||
            before.tally.newcomers != sample.tally.newcomers) {
            return double{NAN};
        }
        const double size =
            morpheme::effectiveSize(kinship(before), kinship(sample),
                                    clock().at(sample.tick) - clock().at(before.tick))
                .value_or(NAN);
        return size <= most || wantsAll() ? size : NAN;
    };
    addLines(data, {{tr("Effective size (Ne)"), seriesColour(2), ne}}, false);
    return data;
}

PlotData VariationCharts::fst(std::optional<std::size_t> locus) const {
    if (scope().part.kind == Subpopulation::Kind::Region) {
        return empty(tr("Difference between the regions"),
                     tr("This compares the regions, so it needs more than one."));
    }
    PlotData data = axes(tr("Difference between the regions"), "FST");
    data.leastTop = 0.05;
    if (locus) {
        const Locus& own = frame().scenario->loci[*locus];
        const auto atLocus = [&](const DeskSample& sample) -> double {
            const LocusCounts* const counts =
                sample.genetics ? sample.genetics->countsOf(own) : nullptr;
            return counts && sample.population > 0
                       ? fixationIndex(counts->byRegion,
                                       1.0 * counts->heterozygotes / sample.population)
                             .value_or(NAN)
                       : NAN;
        };
        addLines(
            data,
            {{tr("FST at %1").arg(QString::fromStdString(own.name)), seriesColour(2), atLocus}},
            true);
        return data;
    }
    addLines(data, {{tr("FST at the markers"), seriesColour(2), figure(&GeneticStatistics::fst)}},
             true);
    data.note = lateMarkersNote();
    return data;
}

QString VariationCharts::lateMarkersNote() const {
    const TimeSeries& all = frame().history->series;
    const auto first = std::ranges::find_if(all, [](const DeskSample& sample) {
        return sample.genetics && sample.genetics->expectedHeterozygosity;
    });
    return first == all.begin() || first == all.end()
               ? QString()
               : tr("The markers were dealt out at random at %1, so they show nothing of what "
                    "happened before.")
                     .arg(clockText(first->tick));
}

PlotData VariationCharts::spectrum() const {
    constexpr int bins = 20;
    auto genotypes =
        mapped(living(), [&](const CreatureSnapshot* shown) { return shown->genotype.get(); });
    const QString title = tr("Frequency spectrum of the markers");
    if (genotypes.empty()) {
        return empty(title, tr("Nobody is alive."));
    }
    const auto all = 2 * std::ssize(genotypes);
    std::array<int, bins> counts{};
    int lost = 0;
    int fixed = 0;
    for (const int copies : MarkerCounts(genotypes, {{}, frame().scenario->markers, 0}).copies) {
        ++counts[std::min<std::ptrdiff_t>(bins - 1, std::ptrdiff_t{bins} * copies / all)];
        lost += copies == 0 ? 1 : 0;
        fixed += copies == all ? 1 : 0;
    }
    PlotData::Curve bars{.name = tr("Markers"), .colour = seriesColour(2), .style = Style::Bars};
    for (int bin = 0; bin < bins; ++bin) {
        bars.points.emplace_back((bin + 0.5) / bins, counts[bin]);
    }
    PlotData data{titled(title), tr("Frequency"), tr("Markers"), 1, {}, {bars}};
    data.note = tr("All started near one half. Lost: %1. Fixed: %2.").arg(lost).arg(fixed);
    return data;
}

PlotData VariationCharts::price(Character character, const QString& name) const {
    const auto term = [character](const auto& read) {
        return [=](const DeskSample& sample) -> double {
            const CharacterChange* const change =
                sample.genetics ? sample.genetics->changeOf(character) : nullptr;
            return change != nullptr ? std::invoke(read, change->price) : NAN;
        };
    };
    PlotData data = axes(tr("Why the mean has changed: %1").arg(name), tr("Change"));
    data.leastTop = 0.01;
    addLines(data,
             {{tr("Selection within species"), seriesColour(0), term(&PriceTerms::within)},
              {tr("Between species"), seriesColour(1), term(&PriceTerms::between)},
              {tr("Transmission"), seriesColour(2), term(&PriceTerms::transmission)},
              {tr("Newcomers and edits"), seriesColour(3), term(&PriceTerms::migration)},
              {tr("Sum"), neutralChartColour, term(&PriceTerms::sum)}},
             false);
    return data;
}

} // namespace morpheme
