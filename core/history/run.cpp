#include "core/history/run.h"

#include "core/ecology/tick.h"
#include "core/ecology/world/world_state.h"
#include "core/history/thinning.h"

namespace morpheme {
namespace {

constexpr std::size_t checkpointMemory = 80'000'000;
constexpr std::size_t mostCheckpoints = 600;
constexpr std::size_t mostAbandoned = 3;

static_assert(checkpointTicks % censusTicks == 0);

void checkHistory(const RunHistory& history, const Checkpoint& now) {
    requireSound(
        now.tick <= history.horizon && history.seriesStep > 0 && history.subpopulationStep > 0 &&
            !history.checkpoints.empty() && history.checkpoints.front().tick <= now.tick &&
            std::ranges::is_sorted(history.log, {}, &LoggedCommand::tick) &&
            std::ranges::is_sorted(history.series, {}, &DeskSample::tick) &&
            std::ranges::is_sorted(history.subpopulations, {}, &SubpopulationCensus::tick) &&
            std::ranges::all_of(
                history.subpopulations,
                [](const SubpopulationCensus& census) { return census.parts != nullptr; }) &&
            std::ranges::is_sorted(history.checkpoints, {}, &Checkpoint::tick),
        "the order of the history");
    const auto inLog = [&](const Checkpoint& checkpoint) {
        return checkpoint.commands <= history.log.size();
    };
    requireSound(inLog(now) && std::ranges::all_of(history.checkpoints, inLog),
                 "the log of commands");
}

World restored(const ScenarioPtr& scenario, const Checkpoint& checkpoint) {
    World world = unpackState(scenario, *checkpoint.state);
    requireSound(world.tick == checkpoint.tick, "a checkpoint's clock");
    return world;
}

} // namespace

void thinCheckpoints(std::vector<Checkpoint>& checkpoints, Tick now, std::size_t bytes) {
    const auto total = [&] {
        return sumOf<std::size_t>(
            checkpoints, [&](const Checkpoint& checkpoint) { return checkpoint.state->size(); });
    };
    while (checkpoints.size() > 2 && (checkpoints.size() > mostCheckpoints || total() > bytes)) {
        dropLeastMissed(checkpoints, now);
    }
}

Run::Run(World world)
    : world_(std::move(world)), history_{.scenario = world_.scenario, .horizon = world_.tick} {
    history_.pedigreeSince = world_.record.since;
    collectEndedLives(true);
    history_.series.push_back(sampleOf(world_));
    history_.subpopulations.push_back(subpopulationCensusOf(world_));
    noteScheduled(history_.events, world_.tick - 1, world_);
    gatherNews(history_.news, world_, history_.series.back());
    observe(history_.lineage, world_);
    history_.checkpoints.push_back(checkpoint());
}

Run::Run(RunSnapshot snapshot)
    : world_(restored(snapshot.history.scenario, snapshot.now)),
      history_(std::move(snapshot.history)), done_(snapshot.now.commands) {
    checkHistory(history_, snapshot.now);
    collectEndedLives(!history_.pedigreeSince);
    if (!history_.pedigreeSince) {
        // The future of a rewound save was recorded without a pedigree too.
        history_.pedigreeSince =
            history_.horizon > world_.tick ? history_.horizon + 1 : world_.tick;
    }
    // Whatever a later version makes of the replay, the moment that was saved stays within reach.
    const auto later =
        std::ranges::lower_bound(history_.checkpoints, world_.tick, {}, &Checkpoint::tick);
    if (later == history_.checkpoints.end() || later->tick != world_.tick) {
        history_.checkpoints.insert(later, snapshot.now);
    }
}

World Run::beginning() const {
    return restored(history_.scenario, history_.checkpoints.front());
}

Checkpoint Run::checkpoint() const {
    std::string state = packState(world_);
    state.shrink_to_fit();
    return {world_.tick, done_, std::make_shared<const std::string>(std::move(state))};
}

void Run::advance(Tick ticks, Execution execution) {
    for (const Tick end = world_.tick + ticks; world_.tick < end;) {
        Tick stop = std::min(end, (world_.tick / censusTicks + 1) * censusTicks);
        if (world_.tick < history_.horizon) {
            stop = std::min(stop, history_.horizon); // what comes after it is new to the pedigree
        }
        if (done_ < history_.log.size()) {
            stop = std::clamp(history_.log[done_].tick, world_.tick, stop);
        }
        morpheme::advance(world_, stop - world_.tick, execution);
        arrive();
        replayCommands(execution);
    }
}

void Run::collectEndedLives(bool areNew) {
    const bool keep = keepingPedigree_ && (areNew || world_.record.since < history_.pedigreeSince);
    for (LifeRecord& life : std::exchange(world_.departed, std::vector<LifeRecord>())
                                .value_or(std::vector<LifeRecord>())) {
        if (watcher_) {
            watcher_(life);
        }
        if (keep) {
            history_.pedigree.add(std::move(life));
        }
    }
}

/// Another build or processor may not repeat a saved run; its future is then a fork.
void Run::checkReplay() {
    const auto known =
        std::ranges::lower_bound(history_.checkpoints, world_.tick, {}, &Checkpoint::tick);
    if (known != history_.checkpoints.end() && known->tick == world_.tick &&
        known->commands == done_ && *known->state != packState(world_)) {
        *known = checkpoint();
        fork();
    }
}

void Run::arrive() {
    const Tick tick = world_.tick;
    collectEndedLives(tick > history_.horizon);
    const bool due = checkpointing_ && tick % checkpointTicks == 0;
    if (tick <= history_.horizon) {
        if (sampleWatcher_ && tick % censusTicks == 0) {
            sampleWatcher_(sampleOf(world_));
        }
        if (due) {
            checkReplay();
        }
        return;
    }
    const std::size_t marks = history_.events.size();
    noteScheduled(history_.events, std::exchange(history_.horizon, tick), world_);
    revision_ += history_.events.size() - marks;
    if (tick % censusTicks == 0) {
        append(history_.series, sampleOf(world_), history_.seriesStep);
        if (sampleWatcher_) {
            sampleWatcher_(history_.series.back());
        }
        history_.pedigree.simplify(world_);
        if (checkpointing_) {
            noteExtinctions(history_.events, world_);
            gatherNews(history_.news, world_, history_.series.back(), history_.events);
            observe(history_.lineage, world_);
        }
        ++revision_;
    }
    if (due) {
        append(history_.subpopulations, subpopulationCensusOf(world_), history_.subpopulationStep);
        history_.checkpoints.push_back(checkpoint());
        thinCheckpoints(history_.checkpoints, tick, checkpointMemory);
    }
}

void Run::replayCommands(Execution execution) {
    for (; done_ < history_.log.size() && history_.log[done_].tick <= world_.tick; ++done_) {
        try {
            carryOut(history_.log[done_].command, world_, execution);
            collectEndedLives(false);
        } catch (const InputError&) {
            fork(); // it was accepted once, so this run has already parted from the recorded one
            return;
        }
    }
}

void Run::fork() {
    const auto isFuture = [&](const auto& moment) { return moment.tick > world_.tick; };
    // It starts at the last sample that the two share, so that the charts show them part.
    const auto parting = std::ranges::find_if(history_.series, isFuture);
    TimeSeries future(parting == history_.series.begin() ? parting : std::prev(parting),
                      history_.series.end());
    if (future.size() > 1) {
        history_.abandoned.push_back(std::make_shared<const TimeSeries>(std::move(future)));
        if (history_.abandoned.size() > mostAbandoned) {
            history_.abandoned.erase(history_.abandoned.begin());
        }
    }
    std::erase_if(history_.series, isFuture);
    std::erase_if(history_.subpopulations, isFuture);
    std::erase_if(history_.checkpoints,
                  [&](const Checkpoint& old) { return isFuture(old) || old.commands > done_; });
    std::erase_if(history_.events, isFuture);
    std::erase_if(history_.news, isFuture);
    cutOff(history_.lineage, world_.tick);
    history_.pedigree.cutOff(world_.tick);
    history_.pedigreeSince = world_.record.since;
    history_.log.resize(done_);
    history_.horizon = world_.tick;
    ++revision_;
}

Command Run::perform(Command command) {
    Workers alone(1);
    return perform(std::move(command), {alone});
}

Command Run::perform(Command command, Execution execution) {
    const ScenarioPtr before = world_.scenario;
    Command back = carryOut(command, world_, execution);
    if (world_.tick < history_.horizon) {
        fork();
    }
    collectEndedLives(true);
    noteCommand(history_.events, command, *before, world_);
    observe(history_.lineage, world_);
    ++revision_;
    history_.log.push_back({world_.tick, std::move(command)});
    done_ = static_cast<std::uint32_t>(history_.log.size());
    return back;
}

void Run::approach(Tick tick) {
    const auto after = std::ranges::upper_bound(history_.checkpoints, tick, {}, &Checkpoint::tick);
    const Checkpoint& nearest = after == history_.checkpoints.begin() ? *after : *std::prev(after);
    if (world_.tick > tick || world_.tick < nearest.tick) {
        world_ = restored(history_.scenario, nearest);
        done_ = nearest.commands;
        collectEndedLives(false);
        Workers alone(1);
        replayCommands({alone});
    }
}

} // namespace morpheme
