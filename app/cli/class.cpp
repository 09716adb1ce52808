#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "core/files/output.h"
#include "core/lessons/class_report.h"

namespace morpheme {
namespace {

Report reportOfClass(const ClassResults& all) {
    const StudentResult& lesson = all.any();
    QJsonArray treatments;
    for (std::size_t i = 0; i < lesson.treatments.size(); ++i) {
        treatments.append(QJsonObject{{"name", lesson.treatments[i].name.c_str()},
                                      {"start", all.meanAt(i, 0).mean()},
                                      {"end", all.meanAt(i, stepsInLesson).mean()},
                                      {"change", morpheme::jsonOf(all.changeIn(i).interval())},
                                      {"theory", all.theoryAt(i, stepsInLesson)}});
    }
    const auto students = mappedTo<QJsonArray>(all.results, [](const StudentResult& result) {
        return QJsonObject{{"student", result.student.c_str()},
                           {"seed", static_cast<double>(result.seed)},
                           {"shown", result.shown}};
    });
    Report report{{{"lesson", lesson.lessonName.c_str()},
                   {"measure", std::string(nameOf(lesson.measure)).c_str()},
                   {"students", students},
                   {"predictions", mappedTo<QJsonArray>(all.predictions(), std::identity())},
                   {"treatments", treatments},
                   {"problems", mappedTo<QJsonArray>(all.problems, QString::fromStdString)}},
                  lesson.lessonName + "\n"};
    for (const std::string& sentence : all.summary()) {
        report.text += "  " + sentence + "\n";
    }
    for (std::size_t i = 0; const int count : all.predictions()) {
        report.text += "  " + std::to_string(count) + " predicted: " + lesson.choices[i++] + "\n";
    }
    return report;
}

class ClassCommand final : public Subcommand {
public:
    Options options() override {
        return {{"result", "RESULT", "What a student has handed in, or a folder of such files",
                 [this](const std::string& text) { paths_.push_back(text); }, Option::Kind::List,
                 Option::File::Input},
                outputOption("--report", "Write the chart and the answers, as HTML or as a .pdf",
                             report_),
                outputOption("--csv", "Write a row for each student", csv_)};
    }

    Report run(const CommonOptions& /*common*/) override {
        const ClassResults all = gatherResults(paths_);
        std::ranges::for_each(all.problems, note);
        if (all.results.empty()) {
            throw InputError("there is no result to gather; name the files that students handed "
                             "in, or their folder");
        }
        using Path = const std::string&;
        writeAll({{report_, [&](Path path) { writePage(path, classReportOf(all, "en")); }},
                  {csv_, [&](Path path) { writeFile(path, classCsv(all)); }}});
        return reportOfClass(all);
    }

private:
    std::vector<std::string> paths_;
    std::optional<std::string> report_, csv_;
};

} // namespace

std::unique_ptr<Subcommand> classCommand() {
    return std::make_unique<ClassCommand>();
}

} // namespace morpheme
