#include "core/exports/series_stream.h"

namespace morpheme {

SeriesStream::SeriesStream(const Run& run, std::function<void(const DeskSample&)> write)
    : world_(run.world()), write_(std::move(write)), step_(run.history().seriesStep) {
    for (const DeskSample& sample : run.history().series) {
        if (sample.tick <= world_.tick) {
            isEven_ = isEven_ && (!latest_ || sample.tick - latest_->tick <= step_);
            take(sample);
        }
    }
}

void SeriesStream::take(const DeskSample& sample) {
    if (latest_ && (sample.tick <= latest_->tick || sample.tick % step_ != 0)) {
        return;
    }
    if (latest_) {
        write_(*latest_);
    }
    latest_ = sample;
}

void SeriesStream::finish() {
    if (latest_ && latest_->tick < world_.tick) {
        write_(*latest_);
    }
    write_(sampleOf(world_));
}

} // namespace morpheme
