#include "core/lessons/class_report.h"

#include "core/experiment/html.h"
#include "core/experiment/report_charts.h"
#include "core/files/csv.h"

namespace morpheme {
namespace {

std::string classChart(const ClassResults& all) {
    using Style = ChartCurve::Style;
    std::vector<ChartCurve> drawn;
    std::string legend;
    for (std::size_t i = 0; i < all.any().treatments.size(); ++i) {
        const auto add = [&](Style style, auto valueAt) {
            ChartCurve& curve = drawn.emplace_back(ChartCurve{style, i + 1});
            for (int step = 0; step <= stepsInLesson; ++step) {
                curve.points.emplace_back(all.minuteAt(step), valueAt(step));
            }
        };
        for (const StudentResult& result : all.results) {
            add(Style::Thin, [&](int step) { return result.treatments[i].mean[step]; });
        }
        add(Style::Mean, [&](int step) { return all.meanAt(i, step).mean(); });
        add(Style::Theory, [&](int step) { return all.theoryAt(i, step); });
        legend += legendLine(i + 1, all.any().treatments[i].name);
    }
    legend += tag("span",
                  escaped(phrase("A thin line is one student, and a bold line is the class. Any "
                                 "dashed line is theory.")),
                  "quiet");
    return tag("figure", lineChart(drawn, escaped(phrase("Simulated minutes")),
                                   escaped(titleOf(all.any().measure))) +
                             tag("figcaption", legend));
}

} // namespace

std::vector<std::vector<std::string>> classTableOf(const ClassResults& all) {
    std::vector<std::vector<std::string>> rows{
        {phrase("Student"), phrase("Seed"), phrase("Prediction")}};
    for (const StudentResult::Treatment& treatment : all.any().treatments) {
        rows[0].push_back(treatment.name);
    }
    rows[0].insert(rows[0].end(),
                   {phrase("Clear effect"), phrase("Why I think so:"), phrase("What I found")});
    for (const StudentResult& result : all.results) {
        const std::string seed = std::to_string(result.seed);
        std::vector<std::string> row{
            result.student,
            result.seed == seedOfStudent(result.student) ? seed : phrase("%1, not their own", seed),
            result.prediction ? std::to_string(*result.prediction + 1) : "–"};
        row.back() += result.prediction == result.answer ? " ✓" : "";
        for (const StudentResult::Treatment& treatment : result.treatments) {
            row.push_back(valueText(treatment.mean.front(), result.measure) + " → " +
                          valueText(treatment.mean.back(), result.measure));
        }
        row.insert(row.end(), {result.shown ? "✓" : "–", result.reason, result.conclusion});
        rows.push_back(std::move(row));
    }
    return rows;
}

std::vector<std::vector<std::string>> predictionTableOf(const ClassResults& all) {
    const StudentResult& lesson = all.any();
    std::vector<std::vector<std::string>> votes{
        {"", phrase("Prediction"), phrase("Students"), phrase("Expected")}};
    for (std::size_t i = 0; const int count : all.predictions()) {
        votes.push_back({std::to_string(i + 1), lesson.choices[i], std::to_string(count),
                         i == lesson.answer ? "✓" : ""});
        ++i;
    }
    return votes;
}

std::string classCsv(const ClassResults& all) {
    Csv csv;
    for (const char* const column : {"student", "seed", "own_seed", "prediction", "as_expected",
                                     "shown", "reason", "conclusion"}) {
        csv.text(column);
    }
    for (std::size_t i = 1; i <= all.any().treatments.size(); ++i) {
        for (const char* const column : {"desk_", "start_", "end_", "theory_"}) {
            csv.text(column + std::to_string(i));
        }
    }
    csv.endRow();
    const auto flag = [](bool on) { return on ? 1.0 : 0.0; };
    for (const StudentResult& result : all.results) {
        csv.text(result.student)
            .text(std::to_string(result.seed))
            .number(flag(result.seed == seedOfStudent(result.student)));
        csv.number(result.prediction ? static_cast<double>(*result.prediction + 1) : NAN);
        csv.number(result.prediction ? flag(*result.prediction == result.answer) : NAN);
        csv.number(flag(result.shown)).text(result.reason).text(result.conclusion);
        for (const auto& [name, mean, theory] : result.treatments) {
            csv.text(name)
                .number(mean.front())
                .number(mean.back())
                .number(theory.empty() ? NAN : theory.back());
        }
        csv.endRow();
    }
    return csv.bytes();
}

std::string classReportOf(const ClassResults& all, std::string_view language) {
    const StudentResult& lesson = all.any();
    std::string body = tag("h1", escaped(lesson.lessonName)) +
                       paragraph(lesson.question, "question") + classChart(all);
    for (const std::string& sentence : all.summary()) {
        body += paragraph(sentence);
    }
    // On a page, the answers need more room than two columns.
    std::vector<std::vector<std::string>> figures = classTableOf(all);
    for (std::vector<std::string>& row : figures) {
        row.resize(row.size() - 2);
    }
    std::string answers;
    for (const StudentResult& result : all.results) {
        answers += tag("h3", escaped(result.student)) +
                   paragraph(phrase("Why I think so:") + " " + result.reason, "typed") +
                   paragraph(phrase("What I found") + ": " + result.conclusion, "typed");
    }
    body += heading(phrase("The predictions")) + textTable(predictionTableOf(all)) +
            heading(phrase("The students")) + textTable(figures) + heading(phrase("The answers")) +
            answers;
    if (!all.problems.empty()) {
        body += heading(phrase("Files that do not count"));
    }
    for (const std::string& problem : all.problems) {
        body += paragraph(problem, "warning");
    }
    return htmlPage(lesson.lessonName, language, body);
}

} // namespace morpheme
