#include "app/cli/sweep.h"

#include "app/cli/console.h"
#include "core/base/hash.h"
#include "core/base/stopwatch.h"
#include "core/base/system.h"
#include "core/experiment/tables.h"

#include <QJsonArray>

namespace morpheme {
namespace {

QJsonObject estimateJson(const Estimate& estimate) {
    QJsonObject figures = jsonOf(estimate.interval());
    figures["runs"] = qint64{estimate.count()};
    return figures;
}

void addFindings(Report& report, const SweepPlan& plan, const Summary& summary) {
    const std::vector<LocatedText>& measures = plan.experiment().measures;
    QJsonArray treatments;
    for (std::size_t i = 0; i < summary.arms.size(); ++i) {
        const Summary::Arm& arm = summary.arms[i];
        QJsonObject findings;
        report.text += plan.arms()[i].name + ": " + std::to_string(arm.runs) + " runs\n";
        if (arm.extinctions.count() > 0) {
            report.text +=
                "  " +
                extinctionsText(arm.extinctions, std::string(plan.experiment().model->clock)) +
                "\n";
        }
        for (std::size_t measure = 0; measure < measures.size(); ++measure) {
            const Summary::Finding& finding = arm.findings[measure];
            QJsonObject figures = estimateJson(finding.last);
            report.text +=
                "  " + measures[measure].text + " " + intervalText(finding.last.interval());
            if (finding.last.count() < arm.runs) {
                report.text += " over " + std::to_string(finding.last.count()) + " runs";
            }
            if (i > 0) {
                const Interval adjusted = summary.adjusted(finding);
                QJsonObject difference = estimateJson(finding.difference);
                difference["adjusted_low"] = adjusted.low;
                difference["adjusted_high"] = adjusted.high;
                figures["difference"] = difference;
                report.text += "; against the control " + intervalText(adjusted, true);
            }
            report.text += "\n";
            findings[measures[measure].text.c_str()] = figures;
        }
        treatments.append(QJsonObject{{"name", plan.arms()[i].name.c_str()},
                                      {"runs", arm.runs},
                                      {"extinct", qint64{arm.extinctions.count()}},
                                      {"extinction", jsonOf(arm.extinctions)},
                                      {"failed", arm.failed},
                                      {"measures", findings}});
    }
    report.json["treatments"] = treatments;
    report.json["comparisons"] = static_cast<qint64>(summary.comparisons());
    if (summary.comparisons() > 1) {
        report.text += "The intervals against the control are adjusted for " +
                       std::to_string(summary.comparisons()) + " comparisons.\n";
    }
}

} // namespace

Options SweepCommand::options() {
    return {{"experiment", "EXPERIMENT", "An experiment, or the name of a shipped one",
             [this](const std::string& text) { source_ = text; }, Option::Kind::Required},
            {"--out", "DIR", "The folder for the results; runs that it already has are kept",
             [this](const std::string& text) { out_ = text; }, Option::Kind::Required},
            {"--shard", "I/N", "Make only one of N parts of the runs, counted from 0 or from 1",
             [this](const std::string& text) { shard_ = parseShard(text); }},
            {"--merge", "DIR", "First take over the runs of other folders, such as those of shards",
             [this](const std::string& text) { merged_.push_back(text); }, Option::Kind::List},
            {"--tables", "",
             "Make no run, and write the tables and report from those that are there",
             [this](const std::string& /*text*/) { onlyTables_ = true; }, Option::Kind::Flag}};
}

void SweepCommand::work(Sweep& sweep, const SweepPlan& /*plan*/, const CommonOptions& common) {
    sweep.work(common.threads, common.simd);
}

Report SweepCommand::run(const CommonOptions& common) {
    Experiment experiment = loadExperiment(source_);
    if (common.seed) {
        experiment.seeds = seedsFrom(*common.seed, experiment.seeds.size());
    }
    const SweepPlan plan(std::move(experiment));
    const SweepFolder folder(plan, out_);
    std::ranges::for_each(plan.remarks(), note);
    for (const std::string& other : merged_) {
        folder.merge(other);
    }
    const Stopwatch stopwatch;
    Progress progress("Sweeping");
    Sweep sweep(plan, folder, shard_.value_or(Shard()),
                [&](double share) { return progress.report(share); });
    if (!onlyTables_) {
        work(sweep, plan, common);
    }
    if (isStopRequested()) {
        note("the finished runs are kept; if there is no time left to write their tables, run the "
             "same sweep with --tables");
    }

    // Shards may share a folder, and one that ends early must not replace the tables of one that
    // ends last.
    Summary summary(plan);
    if (shard_) {
        folder.forEachRun([&](const RunResult& result) { summary.add(result); });
    }
    const bool tabled = !shard_ || onlyTables_ || summary.runs == plan.runCount();
    if (tabled) {
        summary = writeResults(plan, folder);
    }
    for (const RunResult& failure : summary.failures) {
        note("run " + std::to_string(failure.index + 1) + " failed: " + failure.error);
    }
    Report report{{{"runs", plan.runCount()},
                   {"finished", summary.runs},
                   {"kept", sweep.kept()},
                   {"extinct", summary.extinct},
                   {"failed", summary.failed},
                   {"fingerprint", hexText(plan.fingerprint()).c_str()},
                   {"seconds", stopwatch.seconds()}},
                  {},
                  summary.failed > 0};
    addFindings(report, plan, summary);
    report.text += std::to_string(summary.runs) + " of " + std::to_string(plan.runCount()) +
                   " runs, " + std::to_string(sweep.kept()) + " of them kept from before, in " +
                   fixedText(stopwatch.seconds(), 1) + " s. " +
                   (tabled ? "The report is " + folder.file("report.html")
                           : "The tables are written once the folder has every run.") +
                   "\n";
    return report;
}

std::unique_ptr<Subcommand> sweepCommand() {
    return std::make_unique<SweepCommand>();
}

} // namespace morpheme
