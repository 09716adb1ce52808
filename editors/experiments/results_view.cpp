#include "editors/experiments/results_view.h"

#include "core/base/hash.h"
#include "core/experiment/report_charts.h"
#include "editors/experiments/experiment_labels.h"
#include "widgets/charts/plot.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"

#include <QAction>
#include <QHeaderView>
#include <QTableWidget>

namespace morpheme {
namespace {

constexpr std::size_t mostCurves = 7;

QString armLabel(const SweepPlan& plan, std::size_t arm) {
    return ExperimentLabels::ofSettings(QString::fromStdString(plan.arms()[arm].name),
                                        *plan.experiment().model);
}

PlotData curvesOf(const SweepResults& news, std::size_t measure, const QString& title) {
    const Experiment& experiment = news.plan->experiment();
    const std::vector<double>& times = news.summary.times;
    PlotData data{title, translated(experiment.model->clock),
                  ExperimentLabels::ofMeasure(experiment.measures[measure].text),
                  experiment.length};
    for (std::size_t arm = 0; arm < std::min(mostCurves, news.summary.arms.size()); ++arm) {
        PlotData::Curve mean{armLabel(*news.plan, arm).left(40),
                             QColor(std::string(armColour(arm)).c_str())};
        PlotData::Curve band{mean.name, mean.colour, {}, PlotData::Curve::Style::Band};
        const std::vector<Estimate>& series = news.summary.arms[arm].findings[measure].series;
        for (std::size_t i = 0; i < std::min(series.size(), times.size()); ++i) {
            if (const auto [middle, low, high] = series[i].interval(); !std::isnan(middle)) {
                mean.points.emplace_back(times[i], middle);
                band.floor.emplace_back(times[i], std::fmin(low, middle));
                band.points.emplace_back(times[i], std::fmax(high, middle));
            }
        }
        data.curves.insert(data.curves.end(), {band, mean});
    }
    return data;
}

QTableWidget* tableOf(const QString& name, const char* id, const QStringList& headings,
                      int stretched) {
    auto* const table = new QTableWidget(0, static_cast<int>(headings.size()));
    table->setAccessibleName(name);
    table->setObjectName(id);
    table->setHorizontalHeaderLabels(headings);
    table->horizontalHeader()->setSectionResizeMode(stretched, QHeaderView::Stretch);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + smallSpace);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setWordWrap(false);
    table->resizeColumnsToContents();
    return table;
}

void setRow(QTableWidget& table, int line, const QStringList& cells) {
    for (int field = 0; field < cells.size(); ++field) {
        if (table.item(line, field) == nullptr) {
            table.setItem(line, field, new QTableWidgetItem);
        }
        table.item(line, field)->setText(cells[field]);
    }
}

} // namespace

ResultsView::ResultsView(QAction* openRun, QAction* openReport, QWidget* parent)
    : QWidget(parent),
      question_(
          plainLabel(tr("Press Run. The results appear here as they arrive."), TextStyle::Heading)),
      measure_(named(new QComboBox, tr("Measure to show"), "measure")),
      plot_(new Plot([this](const Plot::Request& /*request*/) {
          return news_ ? curvesOf(*news_, measure_->currentIndex(), plotTitle())
                       : PlotData{plotTitle()};
      })),
      findings_(tableOf(tr("Findings"), "findings",
                        {tr("Treatment"), tr("Runs"), tr("Died out"), tr("Mean at the end (95%)"),
                         tr("Against the control (95%, adjusted)"), tr("Verdict")},
                        0)),
      runs_(tableOf(
          tr("Runs"), "runs",
          {tr("No."), tr("Treatment"), tr("Seed"), tr("Outcome"), tr("Value"), tr("Hash")}, 1)) {
    measure_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    measure_->setEnabled(false);
    setLayout(column({row({{question_, 1}, measure_}),
                      {plot_, 5},
                      {findings_, 2},
                      row({{plainLabel(tr("Runs"), TextStyle::Heading), 1},
                           buttonFor(openRun, Qt::ToolButtonTextOnly),
                           buttonFor(openReport, Qt::ToolButtonTextOnly)}),
                      {runs_, 2}}));
    connect(measure_, &QComboBox::activated, this, &ResultsView::refresh);
    connect(runs_, &QTableWidget::activated, openRun, &QAction::trigger);
}

QString ResultsView::plotTitle() {
    return tr("Means, with 95% confidence bands");
}

void ResultsView::showNews(const std::shared_ptr<const SweepResults>& news) {
    if (std::exchange(news_, news) == news) {
        return;
    }
    const Experiment& experiment = news->plan->experiment();
    auto measures = mappedTo<QStringList>(experiment.measures, [&](const LocatedText& measure) {
        return ExperimentLabels::ofMeasure(measure.text);
    });
    offer(*measure_, measures,
          std::max(0, static_cast<int>(measures.indexOf(measure_->currentText()))));
    measure_->setEnabled(true);
    question_->setText(
        translated(experiment.question.empty() ? experiment.name : experiment.question).left(400));
    refresh();
}

std::optional<int> ResultsView::currentRun() const {
    return !news_ || news_->runs.empty()
               ? std::nullopt
               : std::optional(news_->runs[std::max(0, runs_->currentRow())].index);
}

void ResultsView::refresh() {
    if (news_) {
        plot_->refresh();
        fillFindings();
        fillRuns();
    }
}

void ResultsView::fillFindings() {
    const QStringList verdicts{tr("cannot tell"), tr("unclear"), tr("lower"), tr("higher")};
    findings_->setRowCount(static_cast<int>(news_->summary.arms.size()));
    for (int i = 0; i < findings_->rowCount(); ++i) {
        const Summary::Arm& arm = news_->summary.arms[i];
        const Summary::Finding& finding = arm.findings[measure_->currentIndex()];
        const Interval difference = news_->summary.adjusted(finding);
        const QString diedOut =
            arm.extinctions.count() == 0
                ? "0"
                : tr("%1 of %2").arg(arm.extinctions.count()).arg(arm.runs - arm.failed);
        setRow(*findings_, i,
               {armLabel(*news_->plan, i), QString::number(finding.last.count()), diedOut,
                localFigures(intervalText(finding.last.interval())),
                localFigures(intervalText(difference, true)),
                i == 0 ? tr("control") : verdicts[static_cast<int>(effectOf(difference))]});
        findings_->item(i, 2)->setToolTip(localFigures(extinctionsText(
            arm.extinctions, translated(news_->plan->experiment().model->clock).toStdString())));
    }
    findings_->setToolTip(tr("The intervals against the control are adjusted for the number of "
                             "comparisons, which is %1.")
                              .arg(news_->summary.comparisons()));
    findings_->resizeColumnsToContents();
}

void ResultsView::fillRuns() {
    const QStringList outcomes{tr("finished"), tr("died out"), tr("failed")};
    const SweepPlan& plan = *news_->plan;
    QStringList arms;
    while (arms.size() < std::ssize(plan.arms())) {
        arms << armLabel(plan, arms.size());
    }
    runs_->setRowCount(static_cast<int>(news_->runs.size()));
    for (int i = 0; i < runs_->rowCount(); ++i) {
        const RunResult& run = news_->runs[i];
        const double value = run.last(measure_->currentIndex());
        setRow(*runs_, i,
               {QString::number(run.index + 1), arms[static_cast<int>(plan.armOf(run.index))],
                QString::number(plan.seedOf(run.index)), outcomes[static_cast<int>(run.status)],
                std::isnan(value) ? QString() : locale().toString(value, 'g', 5),
                QString::fromStdString(run.error.empty() ? hexText(run.outcome.hash) : run.error)});
    }
    // The treatment's column takes the room that is left.
    for (int field = 0; field < runs_->columnCount(); ++field) {
        if (runs_->horizontalHeader()->sectionResizeMode(field) != QHeaderView::Stretch) {
            runs_->resizeColumnToContents(field);
        }
    }
}

} // namespace morpheme
