#include "tests/bench/benchmarks.h"

#include <sys/resource.h>

namespace morpheme {

std::vector<Benchmark>& benchmarks() {
    static std::vector<Benchmark> all{
        {"kernel", benchKernel},     {"incubator", benchIncubator}, {"sweep", benchSweep},
        {"swimmers", benchSwimmers}, {"grammar", benchGrammar},     {"spotlights", benchSpotlights},
        {"desk", benchDesk},         {"files", benchFiles},         {"scaling", benchScaling}};
    return all;
}

Reading peakMemory() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return {"peak_mb", static_cast<double>(usage.ru_maxrss) * 1024 / 1e6,
            "MB, the process's peak so far"};
}

} // namespace morpheme
