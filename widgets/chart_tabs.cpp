#include "widgets/chart_tabs.h"

#include "widgets/gauges.h"
#include "widgets/labels.h"
#include "widgets/time_chart.h"

namespace morpheme {
namespace {

double ofTheLiving(const Sample& sample, float mean) {
    return sample.population > 0 ? mean : std::nan("");
}

} // namespace

ChartTabs::ChartTabs(QWidget* parent) : QTabWidget(parent) {
    std::vector<TimeChart::Line> genes(geneNames.size());
    std::vector<TimeChart::Line> needs(needNames.size());
    std::vector<TimeChart::Line> deaths(deathNames.size());
    for (std::size_t i = 0; i < genes.size(); ++i) {
        genes[i] = {geneLabel(i), geneColour(i), [i](const Sample& sample) {
                        return ofTheLiving(sample, sample.genes.values()[i]);
                    }};
    }
    for (std::size_t i = 0; i < needs.size(); ++i) {
        needs[i] = {labelOf(static_cast<Need>(i)), seriesColour(i),
                    [i](const Sample& sample) { return ofTheLiving(sample, sample.needs[i]); }};
    }
    for (std::size_t i = 0; i < deaths.size(); ++i) {
        deaths[i] = {labelOf(static_cast<Death>(i)), seriesColour(i), [i](const Sample& sample) {
                         return static_cast<double>(sample.tally.deaths[i]);
                     }};
    }
    const std::vector<TimeChart::Line> population{
        {tr("Alive"), seriesColour(2), &Sample::population},
        {tr("Species"), seriesColour(1), &Sample::species}};
    addTab(new TimeChart(tr("Creatures and species"), tr("Number"), false, population),
           tr("Population"));
    addTab(new TimeChart(tr("Genes of the living"), tr("Mean"), true, genes), tr("Genes"));
    addTab(new TimeChart(tr("Needs of the living"), tr("Mean"), true, needs), tr("Needs"));
    addTab(new TimeChart(tr("Deaths so far"), tr("Number"), false, deaths), tr("Deaths"));
    setDocumentMode(true);
    setAccessibleName(tr("Charts"));
}

void ChartTabs::showFrame(const FramePtr& frame) {
    for (int tab = 0; tab < count(); ++tab) {
        qobject_cast<TimeChart*>(widget(tab))->showFrame(frame);
    }
}

} // namespace morpheme
