#include "app/benchmarks/benchmarks.h"

#include <sys/resource.h>

namespace morpheme {

std::vector<Benchmark>& benchmarks() {
    static std::vector<Benchmark> all{
        {"kernel", benchmarkKernel},   {"incubator", benchmarkIncubator},
        {"sweep", benchmarkSweep},     {"swimmers", benchmarkSwimmers},
        {"grammar", benchmarkGrammar}, {"spotlights", benchmarkSpotlights},
        {"desk", benchmarkDesk},       {"files", benchmarkFiles},
        {"scaling", benchmarkScaling}};
    return all;
}

Measurement peakMemory() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return {"peak_mb", static_cast<double>(usage.ru_maxrss) * 1024 / 1e6,
            "MB, the process's peak so far"};
}

} // namespace morpheme
