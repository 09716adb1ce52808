#include "app/cli/console.h"
#include "app/cli/desk_source.h"
#include "core/base/stopwatch.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/experiment/replicates.h"

#include "core/files/csv.h"
#include "core/files/output.h"
#include "core/history/world_file.h"
#include <map>
#include <mutex>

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

/// Counts and tables replicates in the order of their numbers, and keeps none.
class ReplicateTally {
public:
    ReplicateTally(std::vector<Locus> loci, const std::optional<std::string>& csv)
        : loci_(std::move(loci)) {
        forEachAllele(
            loci_, [this](const Locus& /*locus*/, AlleleId /*allele*/) { fates_.emplace_back(); });
        if (csv) {
            table_ = openOutput(*csv);
            table_->write(
                "run,seed,tick,minutes,mean_generation,population,locus,allele,frequency\n");
        }
    }

    /// From any thread.
    void take(int number, Replicate replicate) {
        const std::scoped_lock lock(mutex_);
        waiting_.emplace(number, std::move(replicate));
        while (waiting_.contains(runs_)) {
            addFirst();
        }
    }

    /// Adds those that wait behind a run that was stopped.
    void addTheRest() {
        while (!waiting_.empty()) {
            addFirst();
        }
    }

    void finishTable() { table_->finish(); }

    Report report(const ReplicatePlan& plan) const {
        Report report{{{"runs", runs_},
                       {"extinct", qint64{extinctions_.count()}},
                       {"extinction", jsonOf(extinctions_)},
                       {"start", qint64{plan.start}},
                       {"ticks", qint64{plan.end}}},
                      std::to_string(runs_) + " runs from minute " +
                          fixedText(secondsIn(plan.start) / 60, 1) + " to " +
                          fixedText(secondsIn(plan.end) / 60, 1) + ", with 95% intervals\n"};
        if (extinctions_.count() > 0) {
            report.text += "  " + extinctionsText(extinctions_, "minutes") + "\n";
        }
        QJsonObject loci;
        auto next = fates_.begin();
        forEachAllele(loci_, [&](const Locus& locus, AlleleId allele) {
            const AlleleFates& fates = *next++;
            const Interval frequency = fates.frequency.interval();
            QJsonObject alleles = loci[locus.name.c_str()].toObject();
            alleles[locus.alleles[allele].name.c_str()] =
                QJsonObject{{"fixed", fates.fixed},
                            {"lost", fates.lost},
                            {"segregating", fates.segregating},
                            {"fixed_share", jsonOf(fates.shareOf(fates.fixed))},
                            {"lost_share", jsonOf(fates.shareOf(fates.lost))},
                            {"frequency", frequency.mean},
                            {"frequency_low", frequency.low},
                            {"frequency_high", frequency.high}};
            loci[locus.name.c_str()] = alleles;
            report.text += "  " + locus.name + " " + locus.alleles[allele].name + ": fixed in " +
                           std::to_string(fates.fixed) + ", a share of " +
                           intervalText(fates.shareOf(fates.fixed)) + "; lost in " +
                           std::to_string(fates.lost) + ", neither in " +
                           std::to_string(fates.segregating) + "; mean frequency " +
                           intervalText(frequency) + "\n";
        });
        report.json["loci"] = loci;
        return report;
    }

private:
    void addFirst() {
        const auto first = waiting_.extract(waiting_.begin());
        const Replicate& replicate = first.mapped();
        ++runs_;
        extinctions_.add(replicate.diedOut);
        auto fates = fates_.begin();
        forEachAllele(loci_, [&](const Locus& locus, AlleleId allele) {
            (fates++)->add(replicate.series.back(), locus, allele);
        });
        for (std::size_t i = 0; table_ && i < replicate.series.size(); ++i) {
            writeRows(first.key(), replicate.seed, replicate.series[i]);
        }
    }

    void writeRows(int number, std::uint64_t seed, const DeskSample& sample) const {
        Csv csv;
        forEachAllele(loci_, [&](const Locus& locus, AlleleId allele) {
            csv.number(number + 1).text(std::to_string(seed));
            csv.number(static_cast<double>(sample.tick)).number(secondsIn(sample.tick) / 60);
            csv.number(sample.genetics->meanGeneration.value_or(NAN));
            csv.number(sample.population).text(locus.name).text(locus.alleles[allele].name);
            csv.number(alleleFrequency(sample, locus, allele)).endRow();
        });
        table_->write(csv.bytes());
    }

    std::vector<Locus> loci_;
    std::unique_ptr<OutputStream> table_;
    std::mutex mutex_;
    std::map<int, Replicate> waiting_;
    std::vector<AlleleFates> fates_; ///< of each allele of each locus
    Extinctions extinctions_;
    int runs_ = 0;
};

/// Counted from 0. `named` is a number or a seed, as the table lists them.
int replicateNamed(std::uint64_t named, const ReplicatePlan& plan) {
    for (int number = 0; number < mostReplicates; ++number) {
        if (std::cmp_equal(named, number + 1) || named == seedOfReplicate(plan, number)) {
            return number;
        }
    }
    throw InputError({"--only"},
                     "no run has the number or seed " + std::to_string(named) +
                         "; give the same desk, --seed and --set as when it was listed");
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
            outputOption("--csv", "Write each allele's frequency through each run", csv_),
            {"--only", "RUN", "Make just one run, by the number or the seed that --csv lists",
             [this](const std::string& text) { only_ = parseSeed(text); }},
            outputOption("--save", "Save that run as a world, to watch or to export from", save_)};
    }

    Report run(const CommonOptions& common) override {
        constexpr Tick usualLength = Tick{30} * ticksPerMinute;
        if (save_ && !only_) {
            throw InputError({"--save"}, "say which run to save, such as --only 3");
        }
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
        const int first = only_ ? replicateNamed(*only_, plan) : 0;
        ReplicateTally tally(loci, csv_);
        std::optional<Run> kept;
        {
            Progress progress("Running");
            const GoOn goOn = [&](double share) { return progress.report(share); };
            runReplicates(
                plan, first, only_ ? 1 : runs_, execution, goOn,
                [&](int number, Replicate replicate) { tally.take(number, std::move(replicate)); });
            if (save_) {
                kept = replicateAlone(plan, first, execution, goOn);
            }
        }
        tally.addTheRest();
        using Path = const std::string&;
        writeAll({{csv_, [&](Path /*path*/) { tally.finishTable(); }},
                  {save_, [&](Path path) { writeYaml(path, worldText(kept->snapshot())); }}});
        Report report = tally.report(plan);
        report.json["seconds"] = stopwatch.seconds();
        return report;
    }

private:
    std::optional<std::string> source_;
    int runs_ = 20;
    std::optional<double> minutes_;
    std::vector<std::string> settings_;
    std::optional<std::uint64_t> only_;
    std::optional<std::string> csv_, save_;
};

} // namespace

std::unique_ptr<Subcommand> replicateCommand() {
    return std::make_unique<ReplicateCommand>();
}

} // namespace morpheme
