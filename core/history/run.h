#pragma once

#include "core/history/run_history.h"

namespace morpheme {

/// Thins checkpoints until they fit in `bytes`, or only the first and last are left.
void thinCheckpoints(std::vector<Checkpoint>& checkpoints, Tick now, std::size_t bytes);

/// A world with its history. Going back restores a checkpoint; going on from there replays the
/// logged commands, so the same future comes again until a new command forks it.
class Run {
public:
    explicit Run(World world);

    /// Throws an InputError if the snapshot is not sound.
    explicit Run(RunSnapshot snapshot);

    const World& world() const { return world_; }
    const RunHistory& history() const { return history_; }
    RunSnapshot snapshot() const { return {history_, checkpoint()}; }

    /// The world as it was at the first checkpoint, which is never thinned out.
    World beginning() const;

    /// Changes whenever the series, the events, the lineage or the abandoned futures do.
    std::uint64_t revision() const { return revision_; }

    void advance(Tick ticks, Execution execution);

    /// Before the horizon this forks the run. Throws an InputError, and changes nothing, if the
    /// command is refused.
    /// Returns the command that would take it back.
    Command perform(Command command, Execution execution);
    Command perform(Command command);

    /// Jumps to the latest known state at or before `tick`, from which the caller advances to it.
    void approach(Tick tick);

    /// For a run that will be neither rewound nor saved.
    void stopCheckpoints() { checkpointing_ = false; }
    /// For one whose ancestry will not be asked for either.
    void stopPedigree() { keepingPedigree_ = false; }

    /// Tells of each life as it ends, in a replay too.
    void watchEndedLives(std::function<void(const LifeRecord&)> watcher) {
        watcher_ = std::move(watcher);
    }
    /// Tells of each sample as it is taken, in a replay too, however few the series keeps.
    void watchSamples(std::function<void(const DeskSample&)> watcher) {
        sampleWatcher_ = std::move(watcher);
    }

private:
    Checkpoint checkpoint() const;
    void arrive();
    void checkReplay();
    void collectEndedLives(bool areNew);
    void replayCommands(Execution execution);
    void fork();

    World world_;
    RunHistory history_;
    std::uint32_t done_ = 0; ///< commands of the log
    std::uint64_t revision_ = 0;
    bool checkpointing_ = true;
    bool keepingPedigree_ = true;
    std::function<void(const LifeRecord&)> watcher_;
    std::function<void(const DeskSample&)> sampleWatcher_;
};

} // namespace morpheme
