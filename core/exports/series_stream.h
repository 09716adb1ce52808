#pragma once

#include "core/files/output.h"
#include "core/history/run.h"

namespace morpheme {

/// Hands on a run's samples while it goes on, so that a table is whole however long the run is.
/// A saved run begins with the past that it has kept. If that was thinned, the rest keeps its step,
/// since a mean over uneven steps would be wrong.
class SeriesStream {
public:
    /// The run must outlive it.
    SeriesStream(const Run& run, std::function<void(const DeskSample&)> write);

    /// For each sample that the run takes from now on.
    void take(const DeskSample& sample);
    /// Ends with the present.
    void finish();

    Tick step() const { return step_; }
    /// An older release thinned its saves unevenly.
    bool isEven() const { return isEven_; }

private:
    const World& world_;
    std::function<void(const DeskSample&)> write_;
    Tick step_;
    bool isEven_ = true;
    std::optional<DeskSample> latest_; ///< waits, since a command of its tick may outdate it
};

} // namespace morpheme
