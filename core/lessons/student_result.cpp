#include "core/lessons/student_result.h"

#include "core/base/hash.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/lessons/lesson_file.h"

namespace morpheme {
namespace {

constexpr std::string_view undefinedValue = "none";

/// A teacher may mend the wording of a lesson that some have done already.
std::string idOf(const Lesson& lesson) {
    Hash hash;
    hash.add(lesson.ticks(), nameOf(lesson.measures.front()), lesson.choices.size(), lesson.answer);
    for (const Lesson::Treatment& treatment : lesson.treatments) {
        Scenario desk = treatment.desk;
        desk.name = desk.watch = "";
        desk.seed = 1;
        hash.add(std::string_view(scenarioText(desk)));
    }
    return std::to_string(hash.value());
}

void checkTexts(const StudentResult& result) {
    if (result.student.empty() || result.student.size() > longestStudentName) {
        throw InputError(phrase("a result needs the student's name, of at most %1 bytes",
                                std::to_string(longestStudentName)));
    }
    if (std::max(result.reason.size(), result.conclusion.size()) > longestLessonText) {
        throw InputError(phrase("a text is longer than the limit of %1 bytes",
                                std::to_string(longestLessonText)));
    }
}

void writeCurve(YamlWriter& out, const std::vector<double>& values) {
    out.list(YamlWriter::Style::Flow, [&] {
        for (const double value : values) {
            std::isfinite(value) ? out.value(significantText(value, 6)) : out.text(undefinedValue);
        }
    });
}

std::vector<double> readCurve(const Node& list) {
    list.requireList(stepsInLesson + 1, phrase("a value for each moment of the lesson"));
    return mapped(list.items(), [](const Node& item) {
        return item.text() == undefinedValue ? double{NAN} : item.number({-1e6, 1e6});
    });
}

void readLessonPart(const Node& lesson, StudentResult& result) {
    lesson.readInto({number("minutes", result.minutes, lessonMinutesRange, "", "")},
                    {"id", "name", "question", "choices", "answer", "measure"});
    lesson.require("minutes");
    result.lessonId = readLessonText(lesson.require("id"));
    result.lessonName = readLessonText(lesson.require("name"));
    result.question = readLessonText(lesson.require("question"));
    result.choices = mapped(lesson.require("choices").items(), readLessonText);
    result.answer =
        lesson.require("answer").integer({1, static_cast<double>(result.choices.size())}) - 1;
    result.measure =
        static_cast<LessonMeasure>(lesson.require("measure").choice(lessonMeasureNames, "choice"));
}

} // namespace

StudentResult studentResultOf(const Lesson& lesson, StudentWork work) {
    work.runs.resize(lesson.treatments.size());
    const LessonResult whole = resultOf(lesson, work.runs);
    if (whole.stopped) {
        throw InputError(
            phrase("the lesson has not run to its end, so there is no result to hand in"));
    }
    const auto local = [&](const std::string& text) { return lesson.local(text); };
    StudentResult result{.lessonId = idOf(lesson),
                         .lessonName = local(lesson.name),
                         .question = local(lesson.question),
                         .choices = mapped(lesson.choices, local),
                         .answer = lesson.answer,
                         .measure = lesson.measures.front(),
                         .minutes = lesson.minutes,
                         .student = std::string(trimmed(work.name)),
                         .seed = work.seed,
                         .prediction = work.prediction,
                         .reason = work.reason,
                         .conclusion = work.conclusion,
                         .shown = whole.shown};
    checkTexts(result);
    for (std::size_t i = 0; i < lesson.treatments.size(); ++i) {
        const LessonCurves curves = curvesOf(lesson, work.runs, i, result.measure);
        result.treatments.push_back({local(lesson.treatments[i].name), curves.mean, curves.theory});
    }
    return result;
}

std::string studentResultText(const StudentResult& result) {
    using enum YamlWriter::Style;
    return yamlDocument("result", [&](YamlWriter& out) {
        out.key("student").text(result.student).key("seed").integer(result.seed);
        if (result.prediction) {
            out.key("prediction").integer(*result.prediction + 1);
        }
        out.key("reason").text(result.reason).key("conclusion").text(result.conclusion);
        out.key("shown").value(result.shown ? "true" : "false");
        out.key("treatments").list(Block, [&] {
            for (const StudentResult::Treatment& treatment : result.treatments) {
                out.map(Block, [&] {
                    writeCurve(out.key("name").text(treatment.name).key("mean"), treatment.mean);
                    if (!treatment.theory.empty()) {
                        writeCurve(out.key("theory"), treatment.theory);
                    }
                });
            }
        });
        // Last, and all of it required, so that a file which was cut short is refused.
        out.key("lesson").map(Block, [&] {
            out.key("id").text(result.lessonId).key("name").text(result.lessonName);
            out.key("question").text(result.question).key("choices").list(Block, [&] {
                for (const std::string& choice : result.choices) {
                    out.text(choice);
                }
            });
            out.key("answer").integer(result.answer + 1).key("minutes").number(result.minutes);
            out.key("measure").text(nameOf(result.measure));
        });
    });
}

StudentResult readStudentResult(const Node& document) {
    checkFormat(document, "result", 1);
    StudentResult result;
    document.readInto({toggle("shown", result.shown, "")},
                      {"format", "student", "seed", "prediction", "reason", "conclusion",
                       "treatments", "lesson"});
    readLessonPart(document.require("lesson"), result);
    result.student = readLessonText(document.require("student"));
    result.seed = document.require("seed").seed();
    if (const auto prediction = document.find("prediction")) {
        result.prediction =
            prediction->integer({1, static_cast<double>(result.choices.size())}) - 1;
    }
    result.reason = readLessonText(document.require("reason"));
    result.conclusion = readLessonText(document.require("conclusion"));
    const Node treatments = document.require("treatments");
    if (treatments.items().empty() || treatments.items().size() > mostLessonDesks ||
        result.choices.size() > mostChoices) {
        treatments.fail(
            phrase("no lesson has that many desks or choices; hand the result in again"));
    }
    for (const Node& item : treatments.items()) {
        item.allowOnly({"name", "mean", "theory"});
        const auto theory = item.find("theory");
        result.treatments.push_back({readLessonText(item.require("name")),
                                     readCurve(item.require("mean")),
                                     theory ? readCurve(*theory) : std::vector<double>()});
    }
    locating(document.origin(), [&] { checkTexts(result); });
    return result;
}

constexpr FileKind resultFileKind{
    "result", [](const Node& document) { return hasAnyKey(document, {"student"}); }};

} // namespace morpheme
