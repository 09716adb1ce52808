#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "core/base/stopwatch.h"
#include "core/ecology/scenario/scenario_file.h"

#include "core/files/output.h"
#include "core/lessons/worksheet.h"

namespace morpheme {
namespace {

Report listOfLessons() {
    Report report;
    QJsonArray lessons;
    for (const Lesson& lesson : shippedLessons()) {
        lessons.append(QJsonObject{{"lesson", lesson.key.c_str()},
                                   {"name", lesson.name.c_str()},
                                   {"question", lesson.question.c_str()}});
        report.text += lesson.key + ": " + lesson.name + "\n  " + lesson.question + "\n";
    }
    report.json["lessons"] = lessons;
    return report;
}

void addTreatments(Report& report, const Lesson& lesson, const LessonRuns& runs) {
    QJsonArray treatments;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const LessonCurves curves = curvesOf(lesson, runs, i, lesson.measures.front());
        if (curves.theory.empty()) {
            continue;
        }
        const std::string& name = lesson.treatments[i].name;
        treatments.append(QJsonObject{{"name", name.c_str()},
                                      {"runs", static_cast<qint64>(runs[i].size())},
                                      {"generations", curves.generations.back()},
                                      {"start", curves.mean.front()},
                                      {"end", curves.mean.back()},
                                      {"theory", curves.theory.back()}});
        report.text += "  " + name + ": from " + figureText(curves.mean.front(), 3) + " to " +
                       figureText(curves.mean.back(), 3) + " in " +
                       figureText(curves.generations.back(), 0) + " generations; theory gives " +
                       figureText(curves.theory.back(), 3) + " for " + curves.theoryBasis + "\n";
    }
    report.json["treatments"] = treatments;
}

Report lessonReport(const Lesson& lesson, const LessonRuns& runs, double seconds) {
    const LessonResult result = resultOf(lesson, runs);
    Report report{{{"lesson", lesson.key.c_str()},
                   {"measure", std::string(nameOf(lesson.measures.front())).c_str()},
                   {"shown", result.shown},
                   {"extinct", qint64{result.extinctions.count()}},
                   {"extinction", jsonOf(result.extinctions)},
                   {"seconds", seconds}},
                  lesson.name + "\n" + titleOf(lesson.measures.front()) + "\n"};
    addTreatments(report, lesson, runs);
    QJsonArray findings;
    for (const LessonFinding& finding : result.findings) {
        findings.append(
            QJsonObject{{"label", finding.label.c_str()},
                        {"mean", finding.measured.mean},
                        {"low", finding.measured.low},
                        {"high", finding.measured.high},
                        {"theory", finding.theory},
                        {"holds", finding.holds ? QJsonValue(*finding.holds) : QJsonValue()}});
        report.text += "  " + finding.label + ": " +
                       intervalText(finding.measured, finding.isChange) + "; theory " +
                       theoryText(finding) + "\n";
    }
    report.json["findings"] = findings;
    report.text += result.method + "\n" + result.verdict + "\n";
    return report;
}

class LessonCommand final : public Subcommand {
public:
    Options options() override {
        return {{"lesson", "LESSON", "Its name; without one, they are listed",
                 [this](const std::string& text) { lesson_ = shippedLesson(text); }},
                optionFor(number("runs", runs_, {2, 1000}, "",
                                 "Of each desk; auto takes the lesson's own")),
                {"--blank", "", "Run nothing, and leave the worksheet to be filled in on paper",
                 [this](const std::string& /*text*/) { blank_ = true; }, Option::Kind::Flag},
                outputOption("--worksheet", "Write the worksheet, as one HTML file", worksheet_),
                outputOption("--scenario", "Write the lesson's first desk", scenario_)};
    }

    Report run(const CommonOptions& common) override {
        if (!lesson_ && (worksheet_ || scenario_ || blank_ || runs_)) {
            throw InputError("name a lesson; 'morpheme lesson' lists them");
        }
        if (!lesson_) {
            return listOfLessons();
        }
        Lesson& lesson = *lesson_;
        lesson.runs = runs_.value_or(lesson.runs);
        Scenario& desk = lesson.treatments.front().desk;
        desk.seed = common.seed.value_or(desk.seed);
        StudentWork work{.seed = desk.seed};
        const Stopwatch stopwatch;
        if (!blank_) {
            Workers workers(common.threads);
            Progress progress("Running");
            work.runs = runLesson(lesson, work.seed, {workers, common.simd},
                                  [&](double share) { return progress.report(share); });
        }
        using Path = const std::string&;
        writeAll(
            {{worksheet_, [&](Path path) { writeFile(path, worksheetOf(lesson, work, "en")); }},
             {scenario_, [&](Path path) { writeYaml(path, scenarioText(desk)); }}});
        return blank_ ? Report{{{"lesson", lesson.key.c_str()}}, lesson.question + "\n"}
                      : lessonReport(lesson, work.runs, stopwatch.seconds());
    }

private:
    std::optional<Lesson> lesson_;
    std::optional<int> runs_;
    bool blank_ = false;
    std::optional<std::string> worksheet_;
    std::optional<std::string> scenario_;
};

} // namespace

std::unique_ptr<Subcommand> lessonCommand() {
    return std::make_unique<LessonCommand>();
}

} // namespace morpheme
