#include "app/cli/console.h"
#include "app/cli/desk_source.h"
#include "core/base/stopwatch.h"
#include "core/ecology/scenario_file.h"
#include "core/experiment/replicates.h"
#include "core/experiment/statistics.h"
#include "core/files/csv.h"
#include "core/files/output.h"

namespace morpheme {
namespace {

/// Visits each allele with its locus and its number.
template <typename Visit>
void forEachAllele(std::span<const Locus> loci, Visit visit) {
    for (const Locus& locus : loci) {
        for (std::size_t allele = 0; allele < locus.alleles.size(); ++allele) {
            visit(locus, static_cast<AlleleId>(allele));
        }
    }
}

double alleleFrequency(const DeskSample& sample, const Locus& locus, AlleleId allele) {
    const LocusCounts* const counts = sample.genetics->countsOf(locus);
    return counts != nullptr && sample.population > 0
               ? counts->copies[allele] / (2.0 * sample.population)
               : NAN;
}

std::string replicateTable(std::span<const Replicate> replicates, std::span<const Locus> loci) {
    Csv csv;
    for (const char* const column : {"run", "seed", "tick", "minutes", "mean_generation",
                                     "population", "locus", "allele", "frequency"}) {
        csv.text(column);
    }
    csv.endRow();
    for (int run = 0; const auto& replicate : replicates) {
        ++run;
        for (const DeskSample& sample : replicate.series) {
            forEachAllele(loci, [&](const Locus& locus, AlleleId allele) {
                csv.number(run).text(std::to_string(replicate.seed));
                csv.number(static_cast<double>(sample.tick)).number(secondsIn(sample.tick) / 60);
                csv.number(jsonOf(sample.genetics->meanGeneration.value_or(NAN)));
                csv.number(sample.population).text(locus.name).text(locus.alleles[allele].name);
                csv.number(alleleFrequency(sample, locus, allele)).endRow();
            });
        }
    }
    return csv.bytes();
}

Report fatesReport(std::span<const Replicate> replicates, std::span<const Locus> loci) {
    Report report;
    forEachAllele(loci, [&](const Locus& locus, AlleleId allele) {
        const AlleleFates fates = fatesOf(replicates, locus, allele);
        Estimate frequency;
        for (const Replicate& replicate : replicates) {
            frequency.add(alleleFrequency(replicate.series.back(), locus, allele));
        }
        QJsonObject alleles = report.json[locus.name.c_str()].toObject();
        alleles[locus.alleles[allele].name.c_str()] =
            QJsonObject{{"fixed", fates.fixed},
                        {"lost", fates.lost},
                        {"segregating", fates.segregating},
                        {"frequency", frequency.mean()}};
        report.json[locus.name.c_str()] = alleles;
        report.text += "  " + locus.name + " " + locus.alleles[allele].name + ": fixed in " +
                       std::to_string(fates.fixed) + ", lost in " + std::to_string(fates.lost) +
                       ", neither in " + std::to_string(fates.segregating) + "; mean frequency " +
                       figureText(frequency.mean(), 3) + "\n";
    });
    return report;
}

class ReplicateCommand final : public Subcommand {
public:
    Options options() override {
        return {
            requiredInput("scenario", "A scenario, a saved world or a sample that has loci",
                          source_),
            optionFor(number("runs", runs_, {1, mostReplicates}, "", "How many")),
            {"--minutes", "M", "The minute at which they end (default 30, or where a save stands)",
             [this](const std::string& text) { minutes_ = parseWithin(text, eventMinuteRange); }},
            {"--set", "KEY=VALUE", "Change a setting of the desk",
             [this](const std::string& text) { settings_.push_back(text); },
             Option::Kind::Repeated},
            outputOption("--csv", "Write each allele's frequency through each run", csv_)};
    }

    Report run(const CommonOptions& common) override {
        constexpr Tick usualLength = Tick{30} * ticksPerMinute;
        Workers workers(common.threads);
        const Execution execution{workers, common.simd};
        const Stopwatch stopwatch;
        Run desk =
            startRun(readAnyFile(locateScenario(*source_)), *source_, settings_, common, execution);
        const std::vector<Locus> loci = desk.world().scenario->loci;
        const Tick start = desk.world().record.lociSince;
        const Tick usualEnd = desk.world().tick > start ? desk.world().tick : start + usualLength;
        const Tick end = minutes_ ? std::llround(*minutes_ * ticksPerMinute) : usualEnd;
        if (loci.empty()) {
            throw InputError({*source_},
                             "this desk has no alleles to follow; list some under 'loci'");
        }
        if (end <= start) {
            throw InputError({"--minutes"}, "the runs start at minute " +
                                                fixedText(secondsIn(start) / 60, 1) +
                                                "; give a later one");
        }
        const ReplicatePlan plan = planReplicates(desk, end, execution);
        std::vector<Replicate> replicates(runs_);
        {
            Progress progress("Running");
            runReplicates(
                plan, 0, runs_, execution, [&](double share) { return progress.report(share); },
                [&](int index, Replicate replicate) { replicates[index] = std::move(replicate); });
        }
        std::erase_if(replicates, [](const Replicate& one) { return one.series.empty(); });
        writeAll({{csv_, [&](const std::string& path) {
                       writeFile(path, replicateTable(replicates, loci));
                   }}});
        const Report fates = fatesReport(replicates, loci);
        const int extinct = fatesOf(replicates, loci.front(), 0).extinct;
        return {{{"runs", static_cast<qint64>(replicates.size())},
                 {"extinct", extinct},
                 {"start", qint64{plan.start}},
                 {"ticks", qint64{plan.end}},
                 {"loci", fates.json},
                 {"seconds", stopwatch.seconds()}},
                std::to_string(replicates.size()) + " runs from minute " +
                    fixedText(secondsIn(plan.start) / 60, 1) + " to " +
                    fixedText(secondsIn(plan.end) / 60, 1) + ", of which " +
                    std::to_string(extinct) + " died out\n" + fates.text};
    }

private:
    std::optional<std::string> source_;
    int runs_ = 20;
    std::optional<double> minutes_;
    std::vector<std::string> settings_;
    std::optional<std::string> csv_;
};

} // namespace

std::unique_ptr<Subcommand> replicateCommand() {
    return std::make_unique<ReplicateCommand>();
}

} // namespace morpheme
