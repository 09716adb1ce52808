#include "core/lessons/worksheet.h"

#include "core/experiment/html.h"
#include "core/experiment/report_charts.h"

#include <QByteArray>

namespace morpheme {
namespace {

std::string paragraph(const std::string& text, const std::string& kind = {}) {
    return tag("p", escaped(text), kind);
}

std::string heading(const std::string& text) {
    return "\n" + tag("h2", escaped(text));
}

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
                curve.points.emplace_back(curves.generations[moment], values[moment]);
            }
        };
        for (const std::vector<double>& run : curves.runs) {
            add(Style::Thin, run);
        }
        add(Style::Mean, curves.mean);
        add(Style::Theory, curves.theory);
        const std::string name = localText(lesson.treatments[i].name);
        legend += "<span style=\"color: " + std::string(armColour(i + 1)) + "\">●</span> " +
                  escaped(curves.theory.empty()
                              ? name
                              : phrase("%1. Theory was given %2.", name, curves.theoryBasis)) +
                  "<br>";
    }
    legend += tag("span",
                  escaped(phrase("A thin line is one run, a bold line is their mean, and a dashed "
                                 "line is theory.")),
                  "quiet");
    return tag("figure",
               lineChart(drawn, escaped(phrase("Generations")), escaped(titleOf(measure))) +
                   tag("figcaption", legend));
}

std::string resultSection(const Lesson& lesson, const StudentWork& work) {
    const LessonResult result = resultOf(lesson, work.runs);
    std::string html = heading(phrase("The result beside theory"));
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

std::string explanationSection(const Lesson& lesson, const StudentWork& work) {
    return heading(phrase("The explanation")) +
           paragraph(resultOf(lesson, work.runs).verdict, "answer") +
           paragraph(phrase("Theory's answer: %1", localText(lesson.choices[lesson.answer]))) +
           paragraph(localText(lesson.explanation));
}

} // namespace

std::string worksheetOf(const Lesson& lesson, const StudentWork& work, std::string_view language) {
    std::string choices;
    for (std::size_t i = 0; i < lesson.choices.size(); ++i) {
        choices +=
            tag("li", (work.prediction == i ? "☒ " : "☐ ") + escaped(localText(lesson.choices[i])));
    }
    std::string body =
        tag("h1", escaped(localText(lesson.name))) +
        paragraph(phrase("Name: %1", work.name.empty() ? std::string(40, '_') : work.name)) +
        paragraph(localText(lesson.question), "question") + heading(phrase("My prediction")) +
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
    body += heading(phrase("What I found")) + answerOrLines(work.conclusion, 4) +
            (work.runs.empty() ? "" : explanationSection(lesson, work)) +
            heading(phrase("What to change next")) + paragraph(localText(lesson.next)) +
            answerOrLines({}, 3);
    return htmlPage(localText(lesson.name), language, body);
}

} // namespace morpheme
