#include "tests/bench/benchmarks.h"

#include <sys/resource.h>

namespace morpheme {

Reading peakMemory() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return {"peak_mb", static_cast<double>(usage.ru_maxrss) * 1024 / 1e6,
            "MB, the process's peak so far"};
}

} // namespace morpheme
