#pragma once

#include "core/ecology/commands.h"
#include "core/history/events.h"
#include "core/history/lineage.h"
#include "core/history/series.h"

namespace morpheme {

struct LoggedCommand {
    Tick tick = 0;
    Command command;

    static auto fields(auto& s) { return std::tie(s.tick, s.command); }
};

struct Checkpoint {
    Tick tick = 0;
    std::uint32_t commands = 0; ///< how many of the log had been carried out
    std::shared_ptr<const std::string> state;
};

using SeriesPtr = std::shared_ptr<const Series>;

/// A run's past and, after a rewind, its future. Cheap to copy to another thread.
struct Record {
    ScenarioPtr scenario; ///< as it was at the start
    Series series;
    std::vector<LoggedCommand> log;
    std::vector<Checkpoint> checkpoints; ///< by rising tick
    std::vector<SeriesPtr> abandoned;    ///< the futures that forks left behind, newest last
    Tick horizon = 0;                    ///< the furthest that the run has been
    Events events;
    Lineage lineage;
};

/// All that a saved world holds.
struct Snapshot {
    Record record;
    Checkpoint now;
};

} // namespace morpheme
