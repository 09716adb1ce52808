#include "widgets/genetics/chart_views.h"

#include "widgets/charts/desk_chart_data.h"
#include "widgets/charts/food_web_charts.h"
#include "widgets/charts/shape_charts.h"
#include "widgets/display_names.h"
#include "widgets/genetics/allele_charts.h"
#include "widgets/genetics/family_charts.h"
#include "widgets/genetics/muller_plot.h"
#include "widgets/genetics/variation_charts.h"

namespace morpheme {
namespace {

using Sources = const ChartSources&;
using Option = ChartView::Option;

ChartScope scopeOf(Sources sources) {
    ChartScope scope{sources.part, sources.inGenerations};
    for (const Replicate& replicate :
         sources.replicates ? std::span(*sources.replicates) : std::span<const Replicate>()) {
        scope.otherRuns.push_back(&replicate.series);
    }
    return scope;
}

/// `make` takes the charts alone, or with the first choice, or with the sources and all the
/// choices.
template <typename Charts, typename Make>
auto from(Make make) {
    return [make](Sources sources, const Plot::Request& request, ChartChoices chosen) {
        const Charts charts(*sources.frame, request, scopeOf(sources));
        if constexpr (std::is_invocable_v<Make, const Charts&>) {
            return std::invoke(make, charts);
        } else if constexpr (std::is_invocable_v<Make, const Charts&, std::size_t>) {
            return std::invoke(make, charts, chosen[0]);
        } else {
            return make(charts, sources, chosen);
        }
    };
}

class Views {
    Q_DECLARE_TR_FUNCTIONS(morpheme::Views)

public:
    static std::vector<ChartView> ofAlleles() {
        const auto frequencies = [](const AlleleCharts& charts, Sources sources,
                                    ChartChoices chosen) {
            return charts.frequencies(chosen[0], sources.replicates ? std::span(*sources.replicates)
                                                                    : std::span<const Replicate>());
        };
        const auto fstPlaces = [](Sources sources) {
            const Scenario& scenario = *sources.frame->scenario;
            return (scenario.markers > 0 ? QStringList{tr("Markers")} : QStringList()) +
                   locusLabels(scenario);
        };
        const auto fst = [](const VariationCharts& charts, Sources sources, ChartChoices chosen) {
            const std::size_t firstLocus = sources.frame->scenario->markers > 0 ? 1 : 0;
            return charts.fst(chosen[0] < firstLocus ? std::nullopt
                                                     : std::optional(chosen[0] - firstLocus));
        };
        using enum ChartNeed;
        return {{"alleles",
                 tr("Allele frequencies"),
                 from<AlleleCharts>(frequencies),
                 {locus()},
                 {Locus}},
                {"genotypes",
                 tr("Genotypes and Hardy-Weinberg"),
                 from<AlleleCharts>(&AlleleCharts::genotypes),
                 {locus()},
                 {Locus}},
                {"triangle",
                 tr("De Finetti triangle"),
                 from<AlleleCharts>(&AlleleCharts::triangle),
                 {locus()},
                 {Locus}},
                {"linkage",
                 tr("Linkage"),
                 from<AlleleCharts>(&AlleleCharts::linkage),
                 {locus()},
                 {TwoLoci}},
                {"heterozygosity",
                 tr("Variation (He and Ho)"),
                 from<VariationCharts>(&VariationCharts::heterozygosity),
                 {},
                 {Markers}},
                {"ne", tr("Effective size (Ne)"),
                 from<VariationCharts>(&VariationCharts::effectiveSize)},
                {"fst",
                 tr("Difference between regions (FST)"),
                 from<VariationCharts>(fst),
                 {{tr("Gene"), fstPlaces}},
                 {Regions, MarkersOrLocus}},
                {"spectrum",
                 tr("Frequency spectrum"),
                 from<VariationCharts>(&VariationCharts::spectrum),
                 {},
                 {Markers}}};
    }

    static std::vector<ChartView> ofDescent() {
        const auto muller = [](const MullerPlot& plot, std::size_t kind) {
            return kind == 0 ? plot.words() : plot.species();
        };
        const auto price = [](const VariationCharts& charts, Sources sources, ChartChoices chosen) {
            return charts.price(Character(chosen[0]),
                                characters(sources)[static_cast<int>(chosen[0])]);
        };
        const auto midparent = [](const FamilyCharts& charts, Sources sources,
                                  ChartChoices chosen) {
            return charts.offspringOnMidparent(Character(chosen[0]),
                                               characters(sources)[static_cast<int>(chosen[0])]);
        };
        const Option character{tr("Gene"), characters, -1};
        const Option kind{tr("Words or species"),
                          [](Sources /*any*/) { return QStringList{tr("Words"), tr("Species")}; }};
        return {{"muller", tr("Muller plot"), from<MullerPlot>(muller), {kind}},
                {"tree", tr("Family tree"), {}, {kind}},
                {"pedigree",
                 tr("A creature's pedigree"),
                 from<FamilyCharts>(&FamilyCharts::pedigree),
                 {locus()}},
                {"price",
                 tr("Selection (Price equation)"),
                 ofEveryone(from<VariationCharts>(price)),
                 {character}},
                {"midparent",
                 tr("Children against parents"),
                 from<FamilyCharts>(midparent),
                 {{tr("Gene"), characters, static_cast<int>(Gene::Land)}}},
                {"children", tr("Children in a lifetime"),
                 from<FamilyCharts>(&FamilyCharts::childrenInALifetime)}};
    }

    static std::vector<ChartView> ofTheDesk() {
        using Desk = DeskChartData;
        const auto ofGene = [](PlotData (Desk::*chart)(Gene) const) {
            return from<Desk>([chart](const Desk& charts, Sources /*any*/, ChartChoices chosen) {
                return (charts.*chart)(static_cast<Gene>(chosen[0]));
            });
        };
        const auto scatter = [](const Desk& charts, Sources /*any*/, ChartChoices chosen) {
            return charts.scatter(static_cast<Gene>(chosen[0]), static_cast<Gene>(chosen[1]));
        };
        return {{"population", tr("Population"), from<Desk>(&Desk::population)},
                {"births", tr("Births and deaths"), ofEveryone(from<Desk>(&Desk::birthsAndDeaths))},
                {"genes", tr("The four genes of the word"), from<Desk>(&Desk::genes)},
                {"by-species",
                 tr("One gene by species"),
                 ofGene(&Desk::geneBySpecies),
                 {gene(tr("Gene"), Gene::Land)}},
                {"histogram",
                 tr("Histogram of one gene"),
                 ofGene(&Desk::histogram),
                 {gene(tr("Gene"), Gene::Carnivore)}},
                {"scatter",
                 tr("Scatter of two genes"),
                 from<Desk>(scatter),
                 {gene(tr("Gene across"), Gene::Land), gene(tr("Gene up"), Gene::Carnivore)}},
                {"speed", tr("Speed"), from<Desk>(&Desk::speed)},
                {"letters", tr("Letters"), from<Desk>(&Desk::letters)},
                {"diversity", tr("Diversity of words"), from<Desk>(&Desk::diversity)},
                {"needs", tr("Needs"), from<Desk>(&Desk::needs)},
                {"states", tr("States"), from<Desk>(&Desk::states)},
                {"minds", tr("Minds"), from<Desk>(&Desk::minds)}};
    }

    static std::vector<ChartView> ofShapes() {
        const auto bySpecies = [](const ShapeCharts& charts, std::size_t measure) {
            return charts.measureBySpecies(static_cast<Measure>(measure));
        };
        return {{"shape", tr("Shape"), from<ShapeCharts>(&ShapeCharts::measures)},
                {"shape-by-species",
                 tr("Shape by species"),
                 from<ShapeCharts>(bySpecies),
                 {{tr("Measure"), [](Sources /*any*/) { return measureLabels(); },
                   static_cast<int>(Measure::Armour)}}},
                {"handwriting",
                 tr("Letters now and at first"),
                 from<ShapeCharts>(&ShapeCharts::handwriting),
                 {{tr("Species"), [](Sources /*any*/) { return ShapeCharts::rankLabels(); }}}}};
    }

    static std::vector<ChartView> ofTheFoodWeb() {
        using Web = FoodWebCharts;
        const QStringList labels = Web::labels();
        return {{"food-web", labels[0], ofEveryone(from<Web>(&Web::web))},
                {"hunters", labels[1], from<Web>(&Web::huntersAndPrey)},
                {"cycles", labels[2], from<Web>(&Web::huntersAgainstPrey)},
                {"epidemic", labels[3], from<Web>(&Web::epidemic)},
                {"typos", labels[4], from<Web>(&Web::typos)}};
    }

    static std::vector<ChartView> ofResults() {
        const auto shift = [](Sources sources, const Plot::Request& /*request*/,
                              ChartChoices chosen) {
            if (!sources.timeShift) {
                return PlotData{.title = tr("Time shift"),
                                .note =
                                    tr("Make one under Contest, and its result will appear here.")};
            }
            return chosen[0] == 0 ? ResultCharts::ancestors(*sources.timeShift)
                                  : ResultCharts::resistance(*sources.timeShift);
        };
        const auto shifted = [](Sources /*any*/) {
            return QStringList{tr("Against ancestors"), tr("Against typos")};
        };
        const auto contest = [](Sources sources, const Plot::Request& /*request*/,
                                ChartChoices /*none*/) {
            return sources.contest
                       ? ResultCharts::contest(*sources.contest)
                       : PlotData{.title = tr("Contest"),
                                  .note = tr(
                                      "Hold one under Contest, and its result will appear here.")};
        };
        const auto lesson = [](Sources sources, const Plot::Request& /*request*/,
                               ChartChoices chosen) {
            return sources.lesson ? ResultCharts::lesson(*sources.lesson, *sources.lessonRuns,
                                                         sources.lesson->measures[chosen[0]],
                                                         sources.inGenerations)
                                  : PlotData{.title = tr("Lesson"),
                                             .note = tr("Choose one on the Lessons bench.")};
        };
        const auto measures = [](Sources sources) {
            QStringList titles;
            for (const LessonMeasure measure :
                 sources.lesson ? sources.lesson->measures : std::vector<LessonMeasure>()) {
                titles << QString::fromStdString(titleOf(measure));
            }
            return titles;
        };
        return {{.key = "contest",
                 .label = tr("Result of the contest"),
                 .data = contest,
                 .live = false},
                {.key = "time-shift",
                 .label = tr("Result of the time shift"),
                 .data = shift,
                 .options = {{tr("What to show"), shifted}},
                 .live = false},
                {.key = "lesson",
                 .label = tr("Result of the lesson"),
                 .data = lesson,
                 .options = {{tr("Measure"), measures}},
                 .live = false}};
    }

    static std::pair<QString, QString> textsFor(ChartNeed need) {
        switch (need) {
        case ChartNeed::Locus:
            return {tr("This desk has no genes with alleles yet. Add one, and every creature gets "
                       "two copies of it."),
                    tr("Add a Gene")};
        case ChartNeed::TwoLoci:
            return {tr("Linkage is between two genes. Add them, and put them on one chromosome."),
                    tr("Add a Gene")};
        case ChartNeed::Markers:
        case ChartNeed::MarkersOrLocus:
            return {tr("This is measured at markers, which are many genes with no effect. This "
                       "desk has none yet. New ones are dealt out at random, and show nothing of "
                       "its past."),
                    tr("Add 200 Markers")};
        case ChartNeed::Regions:
            return {tr("This compares regions of the desk, and needs two or more."),
                    tr("Add Two Regions")};
        case ChartNeed::Nothing:
            break;
        }
        return {};
    }

private:
    using Data = decltype(ChartView::data);

    /// For figures that are kept for the whole desk alone.
    static Data ofEveryone(Data data) {
        return [data = std::move(data)](ChartSources sources, const Plot::Request& request,
                                        ChartChoices chosen) {
            const bool filtered = std::exchange(sources.part, {}) != Subpopulation();
            PlotData plot = data(sources, request, chosen);
            plot.note = filtered ? tr("This chart is always of the whole desk.") : plot.note;
            return plot;
        };
    }

    static QStringList genes(Sources /*any*/) { return geneLabels(); }

    static QStringList characters(Sources sources) {
        QStringList names = genes(sources);
        if (const std::vector<Locus>& loci = sources.frame->scenario->loci; !loci.empty()) {
            names << tr("Allele %1").arg(QString::fromStdString(loci.front().alleles.front().name));
        }
        return names;
    }

    static Option gene(const QString& name, Gene usual) {
        return {name, genes, static_cast<int>(usual)};
    }

    static Option locus() {
        return {tr("Gene"), [](Sources sources) { return locusLabels(*sources.frame->scenario); }};
    }
};

} // namespace

std::vector<ChartView> chartViews() {
    std::vector<ChartView> all;
    for (std::vector<ChartView> group :
         {Views::ofAlleles(), Views::ofDescent(), Views::ofTheDesk(), Views::ofShapes(),
          Views::ofTheFoodWeb(), Views::ofResults()}) {
        group.front().startsGroup = !all.empty();
        std::ranges::move(group, std::back_inserter(all));
    }
    return all;
}

ChartNeed unmetNeedOf(const ChartView& view, const Scenario& scenario) {
    const std::array met{true,
                         !scenario.loci.empty(),
                         scenario.loci.size() > 1,
                         scenario.markers > 0,
                         scenario.regions.size() > 1,
                         scenario.markers > 0 || !scenario.loci.empty()};
    const auto unmet = std::ranges::find_if(
        view.needs, [&](ChartNeed need) { return !met[static_cast<std::size_t>(need)]; });
    return unmet == view.needs.end() ? ChartNeed::Nothing : *unmet;
}

std::pair<QString, QString> textsFor(ChartNeed need) {
    return Views::textsFor(need);
}

} // namespace morpheme
