#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "core/base/stopwatch.h"
#include "core/ecology/scenario/scenario_file.h"

#include "core/files/disk.h"
#include "core/files/output.h"
#include "core/files/yaml_reader.h"
#include "core/lessons/lesson_file.h"
#include "core/lessons/lesson_trial.h"
#include "core/lessons/student_result.h"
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
        if (curves.mean.empty()) {
            continue;
        }
        const double theory = curves.theory.empty() ? NAN : curves.theory.back();
        const std::string& name = lesson.treatments[i].name;
        treatments.append(QJsonObject{{"name", name.c_str()},
                                      {"runs", static_cast<qint64>(runs[i].size())},
                                      {"generations", curves.generations.back()},
                                      {"start", curves.mean.front()},
                                      {"end", curves.mean.back()},
                                      {"theory", theory}});
        report.text += "  " + name + ": from " + figureText(curves.mean.front(), 3) + " to " +
                       figureText(curves.mean.back(), 3) + " in " +
                       figureText(curves.generations.back(), 0) + " generations" +
                       (curves.theory.empty() ? ""
                                              : "; theory gives " + figureText(theory, 3) +
                                                    " for " + curves.theoryBasis) +
                       "\n";
    }
    report.json["treatments"] = treatments;
}

Report lessonReport(const Lesson& lesson, const LessonRuns& runs, double seconds) {
    const LessonResult result = resultOf(lesson, runs);
    Report report{{{"measure", std::string(nameOf(lesson.measures.front())).c_str()},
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

/// A file if there is one of that name or it reads like a path.
Lesson lessonFrom(const std::string& text) {
    return isFile(text) || text.find_first_of("/.") != std::string::npos
               ? readLesson(readYaml(text))
               : shippedLesson(text);
}

class LessonCommand final : public Subcommand {
public:
    Options options() override {
        const auto text = [](std::string& field) {
            return [&field](const std::string& given) { field = given; };
        };
        const auto flag = [](bool& field) {
            return [&field](const std::string& /*text*/) { field = true; };
        };
        return {inputOption(
                    "lesson",
                    "A lesson's file, or the name of a shipped one; without it, those are listed",
                    source_),
                optionFor(number("runs", runs_, {2, 1000}, "",
                                 "Of each desk; auto takes the lesson's own")),
                {"--student", "NAME", "Names the work, and takes its seed from the name",
                 [this](const std::string& given) { student_ = trimmed(given); }},
                optionFor(number("prediction", prediction_, {1, mostChoices}, "",
                                 "The student's choice; auto is none")),
                {"--reason", "TEXT", "Why the student thinks so", text(work_.reason)},
                {"--conclusion", "TEXT", "What the student found", text(work_.conclusion)},
                {"--blank", "", "Run nothing, and leave the worksheet to be filled in on paper",
                 flag(blank_), Option::Kind::Flag},
                {"--key", "", "Add the answers to the worksheet", flag(key_), Option::Kind::Flag},
                optionFor(number("try", tries_, {1, 1000}, "",
                                 "Only count on how many of so many seeds the effect shows")),
                outputOption("--worksheet", "Write the worksheet, as one HTML file or as a .pdf",
                             worksheet_),
                outputOption("--result", "Write what the student hands in", result_),
                outputOption("--scenario", "Write the lesson's first desk", scenario_),
                outputOption("--out", "Write the lesson as a file, to build on", out_)};
    }

    Report run(const CommonOptions& common) override {
        if (!source_ && (worksheet_ || scenario_ || blank_ || runs_ || result_ || out_ || tries_ ||
                         student_ || key_)) {
            throw InputError("name a lesson; 'morpheme lesson' lists them");
        }
        if (!source_) {
            return listOfLessons();
        }
        Lesson lesson = lessonFrom(*source_);
        checkOptions(lesson, common);
        lesson.runs = runs_.value_or(lesson.runs);
        const std::string asFile = out_ ? lessonText(lesson) : "";
        Scenario& desk = lesson.treatments.front().desk;
        work_.seed = desk.seed =
            student_ ? seedOfStudent(*student_) : common.seed.value_or(desk.seed);
        work_.name = student_.value_or("");
        work_.prediction =
            prediction_ ? std::optional<std::size_t>(*prediction_ - 1) : std::nullopt;
        Report report = blank_ ? Report{{}, lesson.question + "\n"} : perform(lesson, common);
        report.json["lesson"] = (lesson.key.empty() ? lesson.name : lesson.key).c_str();
        report.json["seed"] = static_cast<double>(work_.seed);
        using Path = const std::string&;
        writeAll({{worksheet_,
                   [&](Path path) { writePage(path, worksheetOf(lesson, work_, "en", key_)); }},
                  {result_,
                   [&](Path path) {
                       writeYaml(path, studentResultText(studentResultOf(lesson, work_)));
                   }},
                  {scenario_, [&](Path path) { writeYaml(path, scenarioText(desk)); }},
                  {out_, [&](Path path) { writeYaml(path, asFile); }}});
        return report;
    }

private:
    void checkOptions(const Lesson& lesson, const CommonOptions& common) const {
        if (student_ &&
            (student_->empty() || student_->size() > longestStudentName || common.seed)) {
            throw InputError("--student takes a name of 1 to " +
                             std::to_string(longestStudentName) +
                             " bytes, which gives the seed; leave out --seed");
        }
        if (result_ && (!student_ || blank_ || tries_)) {
            throw InputError("--result needs --student, and takes neither --blank nor --try");
        }
        if (std::cmp_greater(prediction_.value_or(0), lesson.choices.size())) {
            throw InputError("--prediction: this lesson has " +
                             std::to_string(lesson.choices.size()) + " choices");
        }
        if (std::max(work_.reason.size(), work_.conclusion.size()) > longestLessonText) {
            throw InputError("--reason and --conclusion take at most " +
                             std::to_string(longestLessonText) + " bytes");
        }
    }

    Report perform(const Lesson& lesson, const CommonOptions& common) {
        const Stopwatch stopwatch;
        Workers workers(common.threads);
        Progress progress("Running");
        const GoOn goOn = [&](double share) { return progress.report(share); };
        if (tries_) {
            const LessonTrial trial = tryLesson(lesson, *tries_, {workers, common.simd}, goOn);
            return {{{"tried", trial.tried}, {"shown_on", trial.shown}}, trialText(trial) + "\n"};
        }
        work_.runs = runLesson(lesson, work_.seed, {workers, common.simd}, goOn);
        return lessonReport(lesson, work_.runs, stopwatch.seconds());
    }

    StudentWork work_;
    std::optional<int> runs_, prediction_, tries_;
    bool blank_ = false;
    bool key_ = false;
    std::optional<std::string> source_, student_, worksheet_, result_, scenario_, out_;
};

} // namespace

std::unique_ptr<Subcommand> lessonCommand() {
    return std::make_unique<LessonCommand>();
}

} // namespace morpheme
