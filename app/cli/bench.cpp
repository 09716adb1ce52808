#include "app/benchmarks/benchmarks.h"
#include "app/cli/console.h"
#include "app/cli/subcommand.h"

#include <set>

namespace morpheme {
namespace {

class BenchmarkCommand final : public Subcommand {
public:
    Options options() override {
        return {{"--only", "NAME",
                 "Run just this part: kernel, incubator, sweep, swimmers, grammar, spotlights, "
                 "desk, files, genetics, scaling, window or charts",
                 [this](const std::string& text) {
                     auto names = mapped(benchmarks(), &Benchmark::first);
                     chosen_.insert(lookUp(text, names, "part"));
                 },
                 Option::Kind::Repeated}};
    }

    Report run(const CommonOptions& common) override {
        Workers workers(common.threads);
        Progress progress("Measuring");
        Report report{{{"vector_target", vectorTarget().c_str()}, {"threads", workers.threads()}},
                      "Vector target " + vectorTarget() + ", " + std::to_string(workers.threads()) +
                          " threads\n"};
        for (int part = 0;
             part < std::ssize(benchmarks()) &&
             progress.report(static_cast<double>(part) / static_cast<double>(benchmarks().size()));
             ++part) {
            if (chosen_.empty() || chosen_.contains(part)) {
                add(std::string(benchmarks()[part].first),
                    benchmarks()[part].second({workers, common.simd}, common.seed.value_or(1)),
                    report);
            }
        }
        return report;
    }

private:
    static void add(const std::string& part, const Measurements& readings, Report& report) {
        QJsonObject columns;
        report.text += "\n" + part + "\n";
        for (const Measurement& reading : readings) {
            columns[reading.key.c_str()] = reading.value;
            const std::string value = fixedText(reading.value, reading.value < 100 ? 2 : 0);
            report.text += std::string(10 - std::min<std::size_t>(value.size(), 9), ' ') + value +
                           "  " + reading.meaning;
            if (reading.hash) {
                columns[(reading.key + "_hash").c_str()] = hexText(*reading.hash).c_str();
                report.text += " [" + hexText(*reading.hash) + "]";
            }
            report.text += "\n";
        }
        report.json[part.c_str()] = columns;
    }

    std::set<int> chosen_;
};

} // namespace

std::unique_ptr<Subcommand> benchCommand() {
    return std::make_unique<BenchmarkCommand>();
}

} // namespace morpheme
