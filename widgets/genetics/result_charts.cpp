#include "widgets/genetics/result_charts.h"

#include "core/experiment/report_charts.h"
#include "widgets/charts/time_chart.h"
#include "widgets/display_names.h"
#include "widgets/gauges.h"
#include "widgets/painting/creatures.h"

#include <QLocale>

namespace morpheme {
namespace {

using Style = PlotData::Curve::Style;

QList<QPointF> pointsOf(std::span<const double> across, std::span<const double> up) {
    QList<QPointF> points;
    for (std::size_t i = 0; i < std::min(across.size(), up.size()); ++i) {
        if (!std::isnan(up[i])) {
            points.emplace_back(across[i], up[i]);
        }
    }
    return points;
}

/// Without the words that they all begin with, so that "Plague at 40:00" fits on an axis.
QStringList shortNamesOf(const TimeShift& shift) {
    auto names = mappedTo<QStringList>(shift.names, QString::fromStdString);
    const auto allBeginAlike = [&] {
        const QString word = names.front().section(' ', 0, 0) + ' ';
        return std::ranges::all_of(names,
                                   [&](const QString& name) { return name.startsWith(word); });
    };
    while (allBeginAlike()) {
        for (QString& name : names) {
            name = name.section(' ', 1);
        }
    }
    return names;
}

} // namespace

QString ResultCharts::verdictOf(const ContestOutcome& contest) {
    const Estimate share = contest.result.share();
    const Effect verdict = contest.result.verdict();
    QString text = localFigures(extinctionsText(contest.result.extinctions(), phrase("minutes")));
    if (verdict != Effect::Unknown) {
        const auto [mean, low, high] = share.interval();
        const QString leader =
            verdict == Effect::Unclear
                ? tr("Neither is clearly ahead.")
                : tr("“%1” is ahead.").arg(contest.names[verdict == Effect::Higher ? 0 : 1]);
        text.prepend(leader + ' ' +
                     tr("The first side's share of the living is %L1, with a 95% interval of %L2 "
                        "to %L3 over %4 runs.")
                         .arg(mean, 0, 'f', 2)
                         .arg(low, 0, 'f', 2)
                         .arg(high, 0, 'f', 2)
                         .arg(share.count()) +
                     ' ');
    }
    return text.trimmed();
}

PlotData ResultCharts::contest(const ContestOutcome& contest) {
    PlotData data{tr("“%1” against “%2”").arg(contest.names[0], contest.names[1]),
                  tr("Simulated minutes"), tr("Share of the first"), contest.minutes, 1};
    data.note = verdictOf(contest);
    PlotData::Curve mean{tr("Mean"), seriesColour(2)};
    PlotData::Curve band{.name = tr("95% interval"),
                         .colour = mean.colour,
                         .style = Style::Band,
                         .entry = tr("95% interval")};
    std::vector<double> minutes;
    for (int step = 0; step <= stepsInContest; ++step) {
        const double x = minutes.emplace_back(contest.minutes * step / stepsInContest);
        if (const Interval share = contest.result.shareAt(step).interval();
            !std::isnan(share.low)) {
            mean.points.emplace_back(x, share.mean);
            band.floor.emplace_back(x, share.low);
            band.points.emplace_back(x, share.high);
        }
    }
    data.curves = {
        band,
        mean,
        {tr("A draw"), neutralChartColour, {{0, 0.5}, {contest.minutes, 0.5}}, Style::Theory}};
    for (const ContestRun& run : contest.result.runs) {
        data.curves.push_back({.name = tr("Seed %1").arg(run.seed),
                               .colour = mean.colour,
                               .points = pointsOf(minutes, run.shares),
                               .style = Style::Thin,
                               .entry = tr("Single runs")});
    }
    return data;
}

PlotData ResultCharts::ancestors(const TimeShift& shift) {
    const auto dates = static_cast<double>(shift.contests.size());
    PlotData data{tr("“%1” against its ancestors").arg(QString::fromStdString(shift.names.back())),
                  tr("Ancestors"), tr("Share of the descendants"), dates, 1};
    data.categories = shortNamesOf(shift);
    data.categories.removeLast();
    PlotData::Curve means{tr("Mean"), seriesColour(2), {}, Style::Dots};
    data.curves = {{tr("A draw"), neutralChartColour, {{0, 0.5}, {dates, 0.5}}, Style::Theory}};
    for (std::size_t date = 0; date < shift.contests.size(); ++date) {
        const double x = static_cast<double>(date) + 0.5;
        const QString name = data.categories[static_cast<qsizetype>(date)];
        const auto [mean, low, high] = shift.contests[date].interval();
        if (!std::isnan(mean)) {
            means.points.emplace_back(x, mean);
            means.tags << name;
        }
        if (!std::isnan(low)) {
            data.curves.push_back({.name = tr("95% interval"),
                                   .colour = means.colour,
                                   .points = {{x, low}, {x, high}},
                                   .style = Style::Strokes,
                                   .tags = {name, name}});
        }
    }
    data.curves.push_back(means);
    return data;
}

PlotData ResultCharts::resistance(const TimeShift& shift) {
    PlotData data{tr("Hosts against the typos of other dates"), tr("Typos"), tr("Share resisted"),
                  static_cast<double>(shift.names.size()), 1};
    if (std::isnan(shift.resistanceTo(Shift::Present))) {
        data.note = tr("None of these samples has typos.");
        return data;
    }
    const auto meanOf = [&](Shift each) {
        const double mean = shift.resistanceTo(each);
        return std::isnan(mean) ? QString("–") : QLocale().toString(mean, 'f', 2);
    };
    data.note = tr("On average, hosts resist %1 of the typos of the date before theirs, %2 of "
                   "their own, and %3 of the next.")
                    .arg(meanOf(Shift::Past), meanOf(Shift::Present), meanOf(Shift::Future));
    std::vector<double> across;
    while (across.size() < shift.names.size()) {
        across.push_back(static_cast<double>(across.size()) + 0.5);
    }
    data.categories = shortNamesOf(shift);
    for (qsizetype date = 0; const std::vector<double>& resisted : shift.resistance) {
        data.curves.push_back({tr("Hosts: %1").arg(data.categories[date]),
                               numberedInk(static_cast<int>(date)), pointsOf(across, resisted)});
        ++date;
    }
    return data;
}

void ResultCharts::addTheory(std::vector<PlotData::Curve>& curves, const PlotData::Curve& mean,
                             const QList<QPointF>& points) {
    if (!points.empty()) {
        curves.push_back({.name = tr("%1, theory").arg(mean.name),
                          .colour = mean.colour,
                          .points = points,
                          .style = Style::Theory,
                          .entry = tr("Theory"),
                          .owner = mean.name});
    }
}

PlotData ResultCharts::wholeClass(const ClassResults& all) {
    if (all.results.empty()) {
        return {};
    }
    PlotData data{tr("The whole class"), tr("Simulated minutes"),
                  QString::fromStdString(titleOf(all.any().measure)), all.any().minutes};
    data.leastTop = 0.05;
    std::vector<PlotData::Curve> thin;
    for (std::size_t i = 0; i < all.any().treatments.size(); ++i) {
        std::vector<double> minutes;
        std::vector<double> means;
        std::vector<double> theory;
        for (int step = 0; step <= stepsInLesson; ++step) {
            minutes.push_back(all.minuteAt(step));
            means.push_back(all.meanAt(i, step).mean());
            theory.push_back(all.theoryAt(i, step));
        }
        const PlotData::Curve mean{.name = QString::fromStdString(all.any().treatments[i].name),
                                   .colour = QColor(std::string(armColour(i + 1)).c_str()),
                                   .points = pointsOf(minutes, means),
                                   .bold = true};
        data.curves.push_back(mean);
        addTheory(thin, mean, pointsOf(minutes, theory));
        for (const StudentResult& result : all.results) {
            thin.push_back({.name = QString::fromStdString(result.student) + ", " + mean.name,
                            .colour = mean.colour,
                            .points = pointsOf(minutes, result.treatments[i].mean),
                            .style = Style::Thin,
                            .entry = tr("Single students"),
                            .owner = mean.name});
        }
    }
    std::ranges::move(thin, std::back_inserter(data.curves));
    return data;
}

PlotData ResultCharts::lesson(const Lesson& lesson, const LessonRuns& runs, LessonMeasure measure,
                              bool inGenerations) {
    inGenerations = inGenerations && hasTheory(measure);
    PlotData data{QString::fromStdString(lesson.local(lesson.name)),
                  inGenerations ? tr("Generations") : tr("Simulated minutes"),
                  QString::fromStdString(titleOf(measure))};
    data.leastTop = measure == LessonMeasure::Fst ? 0.05 : 0.5;
    std::vector<PlotData::Curve> thin;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const LessonCurves curves = curvesOf(lesson, runs, i, measure);
        const std::vector<double>& times = inGenerations ? curves.generations : curves.minutes;
        const QString name = QString::fromStdString(lesson.local(lesson.treatments[i].name));
        const QColor colour(std::string(armColour(i + 1)).c_str());
        data.curves.push_back({name, colour, pointsOf(times, curves.mean)});
        addTheory(thin, data.curves.back(), pointsOf(times, curves.theory));
        for (int number = 0; const std::vector<double>& run : curves.runs) {
            thin.push_back({.name = tr("%1, run %2").arg(name).arg(++number),
                            .colour = colour,
                            .points = pointsOf(times, run),
                            .style = Style::Thin,
                            .entry = tr("Single runs"),
                            .owner = name});
        }
    }
    std::ranges::move(thin, std::back_inserter(data.curves));
    if (data.curves.empty()) {
        data.note = tr("Make your prediction, and run the lesson. Its result will appear here, "
                       "beside theory.");
    }
    return data;
}

} // namespace morpheme
