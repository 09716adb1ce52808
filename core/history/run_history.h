#pragma once

#include "core/ecology/commands.h"
#include "core/ecology/tick.h"
#include "core/history/drafts.h"
#include "core/history/history_events.h"
#include "core/history/lineage.h"
#include "core/history/news.h"
#include "core/history/pedigree.h"
#include "core/history/subpopulation.h"

namespace morpheme {

inline constexpr Tick checkpointTicks = Tick{20} * ticksPerSecond;

struct LoggedCommand {
    Tick tick = 0;
    Command command;

    static void fields(auto& s, auto& field) {
        field("tick", s.tick);
        field("command", s.command);
    }
};

struct Checkpoint {
    Tick tick = 0;
    std::uint32_t commands = 0;               ///< how many of the log had been carried out
    std::shared_ptr<const std::string> state; ///< from packState

    static void fields(auto& s, auto& field) {
        field("tick", s.tick);
        field("commands", s.commands);
        field("state", s.state);
    }
};

using TimeSeriesPtr = std::shared_ptr<const TimeSeries>;

/// A run's past and, after a rewind, its future. Cheap to copy to another thread.
struct RunHistory {
    ScenarioPtr scenario; ///< as it was at the start
    TimeSeries series;
    std::vector<LoggedCommand> log;
    std::vector<Checkpoint> checkpoints;  ///< by rising tick
    std::vector<TimeSeriesPtr> abandoned; ///< the futures that forks left behind, newest last
    Tick horizon = 0;                     ///< the furthest that the run has been
    HistoryEvents events;
    Lineage lineage;
    std::optional<Drafts> drafts; ///< empty until the window has saved it
    News news;
    Pedigree pedigree;
    /// Before this tick an older release recorded the run, so a replay has to add to the pedigree.
    std::optional<Tick> pedigreeSince;
    SubpopulationSeries subpopulations;
    Tick seriesStep = censusTicks;
    Tick subpopulationStep = checkpointTicks;
    /// Only in a file: the samples' genomes that its texts refer to.
    std::vector<std::string> genomes;

    /// All but the scenario, which a save holds as text.
    static void fields(auto& s, auto& field) {
        field("horizon", s.horizon);
        field("series", s.series);
        field("log", s.log);
        field("abandoned", s.abandoned);
        field("checkpoints", s.checkpoints);
        field("events", s.events);
        field("lineage", s.lineage);
        field("drafts", s.drafts);
        field("news", s.news);
        field("pedigree", s.pedigree);
        field("pedigree_since", s.pedigreeSince);
        field("subpopulations", s.subpopulations);
        field("series_step", s.seriesStep);
        field("subpopulation_step", s.subpopulationStep);
        field("genomes", s.genomes);
    }
};

/// All that a saved world holds.
struct RunSnapshot {
    RunHistory history;
    Checkpoint now;
};

} // namespace morpheme
