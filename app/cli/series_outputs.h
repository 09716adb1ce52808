#pragma once

#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "core/exports/series_stream.h"

namespace morpheme {

/// The tables of `run` that have rows for each moment. They grow as the run goes.
class SeriesOutputs {
public:
    Options options();
    /// The run must stay where it is from now on.
    void begin(Run& run);
    /// Call it once, at the run's end, for what is left to write.
    std::vector<OutputFile> files();

private:
    void write(const DeskSample& sample, const World& world);

    std::optional<std::string> series_, alleles_;
    std::unique_ptr<OutputStream> seriesFile_, allelesFile_;
    std::optional<SeriesStream> stream_;
};

} // namespace morpheme
