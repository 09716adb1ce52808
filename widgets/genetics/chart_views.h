#pragma once

#include "core/experiment/replicates.h"
#include "widgets/charts/time_chart.h"
#include "widgets/genetics/result_charts.h"

namespace morpheme {

/// All that the Genetics bench's charts are made from. Cheap to copy.
struct ChartSources {
    FramePtr frame;
    Subpopulation part;
    bool inGenerations = false;
    std::shared_ptr<const std::vector<Replicate>> replicates;
    std::shared_ptr<const ContestOutcome> contest;
    std::shared_ptr<const TimeShift> timeShift;
    std::shared_ptr<const Lesson> lesson;
    std::shared_ptr<const LessonRuns> lessonRuns;
};

/// What a desk must be given before a chart has anything to show.
enum class ChartNeed : std::uint8_t { Nothing, Locus, TwoLoci, Markers, Regions, MarkersOrLocus };

/// The indices that are chosen in a view's lists.
using ChartChoices = std::array<std::size_t, 2>;

/// One thing that a pane of the bench can show.
struct ChartView {
    struct Option {
        QString name;
        std::function<QStringList(const ChartSources&)> items;
        int usual = 0; ///< -1 for the last
    };

    QString key; ///< in settings and lessons, and for the names of files
    QString label;
    /// Null for the family tree, which is no plot.
    std::function<PlotData(const ChartSources&, const Plot::Request&, ChartChoices)> data;
    std::vector<Option> options;
    std::vector<ChartNeed> needs;
    bool startsGroup = false;
    bool live = true; ///< it follows the desk
};

/// In the order of the list that offers them.
std::vector<ChartView> chartViews();

/// The first that the desk lacks.
ChartNeed unmetNeedOf(const ChartView& view, const Scenario& scenario);
/// Why the chart is empty, and the label of the button that mends it.
std::pair<QString, QString> textsFor(ChartNeed need);

} // namespace morpheme
