#include "core/experiment/tables.h"

#include "core/base/hash.h"
#include "core/experiment/report.h"
#include "core/files/csv.h"
#include "core/files/output.h"

namespace morpheme {
namespace {

Csv headingOf(const SweepPlan& plan, std::initializer_list<std::string_view> own) {
    Csv csv;
    csv.text("run").text("treatment").text("seed");
    for (const std::string& key : plan.keys()) {
        csv.text(key);
    }
    for (const std::string_view name : own) {
        csv.text(name);
    }
    for (const LocatedText& measure : plan.experiment().measures) {
        csv.text(measure.text);
    }
    return csv;
}

void startRow(Csv& csv, const SweepPlan& plan, int index) {
    const SweepPlan::Arm& arm = plan.arms()[plan.armOf(index)];
    csv.number(index + 1).text(arm.name).text(std::to_string(plan.seedOf(index)));
    for (const std::string& value : arm.values) {
        csv.setting(value);
    }
}

void writeRuns(const SweepPlan& plan, const SweepFolder& folder, const Sink& sink,
               Summary& summary) {
    Csv heading = headingOf(plan, {"status", plan.experiment().model->clock});
    heading.text("version").text("hash").text("error").endRow();
    sink(heading.bytes());
    folder.forEachRun([&](const RunResult& result) {
        Csv csv;
        startRow(csv, plan, result.index);
        csv.text(statusNames[static_cast<std::size_t>(result.status)])
            .number(result.outcome.isExtinct() ? result.outcome.diedOut : plan.experiment().length);
        for (std::size_t measure = 0; measure < plan.experiment().measures.size(); ++measure) {
            csv.number(result.last(measure));
        }
        csv.text(programVersion())
            .text(result.status == RunResult::Status::Failed ? "" : hexText(result.outcome.hash))
            .text(result.error)
            .endRow();
        sink(csv.bytes());
        summary.add(result);
    });
}

void writeSeries(const SweepPlan& plan, const SweepFolder& folder, const Sink& sink) {
    Csv heading = headingOf(plan, {plan.experiment().model->clock});
    heading.endRow();
    sink(heading.bytes());
    folder.forEachRun([&](const RunResult& result) {
        Csv csv;
        for (std::size_t moment = 0; moment < result.outcome.times.size(); ++moment) {
            startRow(csv, plan, result.index);
            csv.number(result.outcome.times[moment]);
            for (const double value : result.outcome.values[moment]) {
                csv.number(value);
            }
            csv.endRow();
        }
        sink(csv.bytes());
    });
}

} // namespace

Summary writeResults(const SweepPlan& plan, const SweepFolder& folder) {
    Summary summary(plan);
    constexpr std::array<std::string_view, 3> names{"runs.csv", "series.csv", "report.html"};
    writeTogether(folder.path(), names, [&](const std::string& into) {
        streamFile(into + "/runs.csv",
                   [&](const Sink& sink) { writeRuns(plan, folder, sink, summary); });
        streamFile(into + "/series.csv",
                   [&](const Sink& sink) { writeSeries(plan, folder, sink); });
        writeFile(into + "/report.html", reportOf(plan, summary));
    });
    return summary;
}

} // namespace morpheme
