#include "core/lessons/worksheet.h"

#include "core/experiment/html.h"
#include "core/experiment/report_charts.h"

#include <QByteArray>

namespace morpheme {
namespace {

std::string answerOrLines(const std::string& typed, int lines) {
    std::string html = typed.empty() ? "" : paragraph(typed, "answer typed");
    for (int i = 0; typed.empty() && i < lines; ++i) {
        html += tag("div", "", "ruled");
    }
    return html;
}

std::string resultChart(const Lesson& lesson, const LessonRuns& runs, LessonMeasure measure) {
    using Style = ChartCurve::Style;
    std::vector<ChartCurve> drawn;
    std::string legend;
    for (std::size_t i = 0; i < lesson.treatments.size(); ++i) {
        const LessonCurves curves = curvesOf(lesson, runs, i, measure);
        const auto add = [&](Style style, const std::vector<double>& values) {
            ChartCurve& curve = drawn.emplace_back(ChartCurve{style, i + 1});
            for (std::size_t moment = 0; moment < values.size(); ++moment) {
                curve.points.emplace_back(
                    (hasTheory(measure) ? curves.generations : curves.minutes)[moment],
                    values[moment]);
            }
        };
        for (const std::vector<double>& run : curves.runs) {
            add(Style::Thin, run);
        }
        add(Style::Mean, curves.mean);
        add(Style::Theory, curves.theory);
        const std::string name = lesson.local(lesson.treatments[i].name);
        legend += legendLine(i + 1, curves.theory.empty() ? name
                                                          : phrase("%1. Theory was given %2.", name,
                                                                   curves.theoryBasis));
    }
    legend += tag("span",
                  escaped(phrase("A thin line is one run, a bold line is their mean, and a dashed "
                                 "line is theory.")),
                  "quiet");
    return tag("figure", lineChart(drawn,
                                   escaped(hasTheory(measure) ? phrase("Generations")
                                                              : phrase("Simulated minutes")),
                                   escaped(titleOf(measure))) +
                             tag("figcaption", legend));
}

std::string resultSection(const Lesson& lesson, const StudentWork& work) {
    const LessonResult result = resultOf(lesson, work.runs);
    std::string html =
        heading(hasTheory(lesson.measures.front()) ? phrase("The result beside theory")
                                                   : phrase("The result"));
    for (const LessonMeasure measure : lesson.measures) {
        html += resultChart(lesson, work.runs, measure);
    }
    std::string rows;
    for (const LessonFinding& finding : result.findings) {
        rows +=
            tag("tr", tag("td", escaped(finding.label), "text") +
                          cells("td", {escaped(intervalText(finding.measured, finding.isChange)),
                                       theoryText(finding)}));
    }
    return html +
           tag("table",
               tag("thead", tag("tr", cells("th", {escaped(titleOf(lesson.measures.front())),
                                                   escaped(phrase("Measured")),
                                                   escaped(phrase("Theory"))}))) +
                   tag("tbody", rows)) +
           paragraph(result.method + " " + phrase("The seed was %1.", std::to_string(work.seed)),
                     "quiet");
}

/// The student reads the figures off the chart. The key has them, if the lesson has run.
std::string tableToFill(const Lesson& lesson, const StudentWork& work, bool withKey) {
    const LessonMeasure measure = lesson.measures.front();
    std::vector<std::vector<std::string>> rows{
        {titleOf(measure), phrase("At the start"), phrase("At the end"), phrase("Change"),
         phrase("Lowest run at the end"), phrase("Highest run at the end")}};
    for (std::size_t i = 0; i < lesson.treatments.size(); ++i) {
        std::vector<std::string>& row =
            rows.emplace_back(1, lesson.local(lesson.treatments[i].name));
        if (const LessonCurves curves = curvesOf(lesson, work.runs, i, measure);
            withKey && !curves.mean.empty()) {
            double lowest = NAN;
            double highest = NAN;
            for (const std::vector<double>& run : curves.runs) {
                lowest = std::fmin(lowest, run.back());
                highest = std::fmax(highest, run.back());
            }
            for (const double value : {curves.mean.front(), curves.mean.back(),
                                       curves.mean.back() - curves.mean.front(), lowest, highest}) {
                row.push_back(valueText(value, measure));
            }
        }
        row.resize(rows.front().size(), "______");
    }
    return heading(phrase("Read the chart")) +
           paragraph(phrase("Take the first two figures from the bold lines, and the last two from "
                            "the thin ones.")) +
           textTable(rows);
}

std::string exerciseSection(const Lesson& lesson, bool withKey) {
    std::vector<Lesson::Exercise> all =
        mapped(lesson.exercises, [&](const Lesson::Exercise& exercise) {
            return Lesson::Exercise{lesson.local(exercise.ask), lesson.local(exercise.key)};
        });
    all.push_back({phrase("The runs of one desk had the same settings. Why do they end "
                          "differently, and why is one run not enough?"),
                   phrase("Who meets whom, who finds food and which allele a child gets are "
                          "matters of luck. One run cannot tell "
                          "luck from a cause. Many runs show how far luck alone can go.")});
    all.push_back(
        {phrase("Compare your table with a neighbour's. What is the same, and what differs?"),
         phrase("Each name gives other luck, so the figures differ. A real effect goes the same "
                "way for nearly everyone.")});
    std::string html = heading(phrase("Work it out"));
    for (int number = 0; const auto& [ask, key] : all) {
        html +=
            paragraph(std::to_string(++number) + ". " + ask) + answerOrLines(withKey ? key : "", 3);
    }
    return html;
}

std::string explanationSection(const Lesson& lesson, const StudentWork& work) {
    return heading(phrase("The explanation")) +
           (work.runs.empty() ? "" : paragraph(resultOf(lesson, work.runs).verdict, "answer")) +
           paragraph(phrase("Theory's answer: %1", lesson.local(lesson.choices[lesson.answer]))) +
           paragraph(lesson.local(lesson.explanation));
}

} // namespace

std::string worksheetOf(const Lesson& lesson, const StudentWork& work, std::string_view language,
                        bool withKey) {
    std::string choices;
    for (std::size_t i = 0; i < lesson.choices.size(); ++i) {
        choices += tag("li", (work.prediction == i ? "☒ " : "☐ ") +
                                 escaped(lesson.local(lesson.choices[i])));
    }
    std::string body =
        tag("h1", escaped(lesson.local(lesson.name))) +
        paragraph(phrase("Name: %1", work.name.empty() ? std::string(40, '_') : work.name)) +
        paragraph(lesson.local(lesson.question), "question") + heading(phrase("My prediction")) +
        tag("ul", choices, "choices") + paragraph(phrase("Why I think so:")) +
        answerOrLines(work.reason, 2);
    if (!work.runs.empty()) {
        body += resultSection(lesson, work);
    }
    if (!work.charts.empty()) {
        body += heading(phrase("My desk"));
    }
    for (const std::string& chart : work.charts) {
        body +=
            tag("figure", "<img alt=\"" + escaped(phrase("My desk")) +
                              "\" src=\"data:image/svg+xml;base64," +
                              QByteArray::fromStdString(chart).toBase64().toStdString() + "\">");
    }
    body += tableToFill(lesson, work, withKey) + exerciseSection(lesson, withKey) +
            heading(phrase("What I found")) + answerOrLines(work.conclusion, 4) +
            (work.runs.empty() && !withKey ? "" : explanationSection(lesson, work));
    if (!lesson.next.empty()) {
        body += heading(phrase("What to change next")) + paragraph(lesson.local(lesson.next)) +
                answerOrLines({}, 3);
    }
    return htmlPage(lesson.local(lesson.name), language, body);
}

} // namespace morpheme
