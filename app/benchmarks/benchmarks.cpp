#include "app/benchmarks/benchmarks.h"

#include "core/base/system.h"

namespace morpheme {

std::vector<Benchmark>& benchmarks() {
    static std::vector<Benchmark> all{
        {"kernel", benchmarkKernel},     {"incubator", benchmarkIncubator},
        {"sweep", benchmarkSweep},       {"swimmers", benchmarkSwimmers},
        {"grammar", benchmarkGrammar},   {"spotlights", benchmarkSpotlights},
        {"desk", benchmarkDesk},         {"files", benchmarkFiles},
        {"genetics", benchmarkGenetics}, {"scaling", benchmarkScaling}};
    return all;
}

Measurement peakMemory() {
    return {"peak_mb", static_cast<double>(peakMemoryBytes()) / 1e6,
            "MB, the process's peak so far"};
}

} // namespace morpheme
