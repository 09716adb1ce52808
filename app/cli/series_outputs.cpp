#include "app/cli/series_outputs.h"
#include "core/exports/allele_table.h"

namespace morpheme {

Options SeriesOutputs::options() {
    return {outputOption("--csv", "Write the time series", series_),
            outputOption("--alleles", "Write the allele frequencies over time, as CSV", alleles_)};
}

void SeriesOutputs::begin(Run& run) {
    if (!series_ && !alleles_) {
        return;
    }
    if (series_) {
        seriesFile_ = openOutput(*series_);
        seriesFile_->write(seriesHeading());
    }
    if (alleles_) {
        allelesFile_ = openOutput(*alleles_);
        allelesFile_->write(alleleTableHeading());
    }
    if (alleles_ && run.world().map->loci.empty()) {
        note("--alleles will have no rows, since the scenario lists no 'loci'");
    }
    stream_.emplace(
        run, [this, &world = run.world()](const DeskSample& sample) { write(sample, world); });
    run.watchSamples([this](const DeskSample& sample) { stream_->take(sample); });
    if (!stream_->isEven()) {
        note("an older release thinned this save's past unevenly; weight its rows by the time "
             "between them");
    } else if (stream_->step() > censusTicks) {
        note("this save had room for only one moment in every " +
             numberText(secondsIn(stream_->step())) +
             " seconds, so the tables over time have that step throughout");
    }
}

void SeriesOutputs::write(const DeskSample& sample, const World& world) {
    if (seriesFile_) {
        seriesFile_->write(seriesRowOf(sample, world.species));
    }
    if (allelesFile_) {
        const std::string rows = alleleRowsOf(sample, world);
        if (rows.empty() && !world.map->loci.empty()) {
            note("--alleles lacks the moments before the loci were last edited");
        }
        allelesFile_->write(rows);
    }
}

std::vector<OutputFile> SeriesOutputs::files() {
    if (stream_) {
        stream_->finish();
    }
    using Path = const std::string&;
    return {{series_, [this](Path /*path*/) { seriesFile_->finish(); }},
            {alleles_, [this](Path /*path*/) { allelesFile_->finish(); }}};
}

} // namespace morpheme
