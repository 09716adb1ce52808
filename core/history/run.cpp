#include "core/history/run.h"

#include "core/ecology/tick.h"
#include "core/ecology/world_state.h"
#include "core/history/thinning.h"

namespace morpheme {
namespace {

constexpr std::size_t checkpointMemory = 120'000'000;
constexpr std::size_t mostCheckpoints = 600;
constexpr std::size_t mostAbandoned = 3;

static_assert(checkpointTicks % censusTicks == 0);

void checkRecord(const Record& record, const Checkpoint& now) {
    requireSound(now.tick <= record.horizon && !record.checkpoints.empty() &&
                     record.checkpoints.front().tick <= now.tick &&
                     std::ranges::is_sorted(record.log, {}, &LoggedCommand::tick) &&
                     std::ranges::is_sorted(record.series, {}, &Sample::tick) &&
                     std::ranges::is_sorted(record.checkpoints, {}, &Checkpoint::tick),
                 "the order of the history");
    const auto inLog = [&](const Checkpoint& checkpoint) {
        return checkpoint.commands <= record.log.size();
    };
    requireSound(inLog(now) && std::ranges::all_of(record.checkpoints, inLog),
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
        std::size_t sum = 0;
        for (const Checkpoint& checkpoint : checkpoints) {
            sum += checkpoint.state->size();
        }
        return sum;
    };
    while (checkpoints.size() > 2 && (checkpoints.size() > mostCheckpoints || total() > bytes)) {
        dropLeastMissed(checkpoints, now);
    }
}

Run::Run(World world)
    : world_(std::move(world)), record_{.scenario = world_.scenario, .horizon = world_.tick} {
    record_.series.push_back(sampleOf(world_));
    observe(record_.lineage, world_);
    record_.checkpoints.push_back(checkpoint());
}

Run::Run(Snapshot snapshot)
    : world_(restored(snapshot.record.scenario, snapshot.now)), record_(std::move(snapshot.record)),
      done_(snapshot.now.commands) {
    checkRecord(record_, snapshot.now);
    // Whatever a later version makes of the replay, the moment that was saved stays within reach.
    const auto later =
        std::ranges::lower_bound(record_.checkpoints, world_.tick, {}, &Checkpoint::tick);
    if (later == record_.checkpoints.end() || later->tick != world_.tick) {
        record_.checkpoints.insert(later, snapshot.now);
    }
}

Checkpoint Run::checkpoint() const {
    std::string state = packState(world_);
    state.shrink_to_fit();
    return {world_.tick, done_, std::make_shared<const std::string>(std::move(state))};
}

void Run::advance(Tick ticks, Engine engine) {
    for (const Tick end = world_.tick + ticks; world_.tick < end;) {
        Tick stop = std::min(end, (world_.tick / censusTicks + 1) * censusTicks);
        if (done_ < record_.log.size()) {
            stop = std::clamp(record_.log[done_].tick, world_.tick, stop);
        }
        morpheme::advance(world_, stop - world_.tick, engine);
        arrive();
        replayCommands(engine);
    }
}

void Run::arrive() {
    const Tick tick = world_.tick;
    const bool due = checkpointing_ && tick % checkpointTicks == 0;
    if (tick <= record_.horizon) {
        // Another build or processor may not repeat a saved run; its future is then a fork.
        const auto known =
            std::ranges::lower_bound(record_.checkpoints, tick, {}, &Checkpoint::tick);
        if (due && known != record_.checkpoints.end() && known->tick == tick &&
            known->commands == done_ && *known->state != packState(world_)) {
            *known = checkpoint();
            fork();
        }
        return;
    }
    record_.horizon = tick;
    if (tick % censusTicks == 0) {
        append(record_.series, sampleOf(world_));
        if (checkpointing_) {
            noteExtinctions(record_.events, world_);
            observe(record_.lineage, world_);
        }
        ++revision_;
    }
    if (due) {
        record_.checkpoints.push_back(checkpoint());
        thinCheckpoints(record_.checkpoints, tick, checkpointMemory);
    }
}

void Run::replayCommands(Engine engine) {
    for (; done_ < record_.log.size() && record_.log[done_].tick <= world_.tick; ++done_) {
        try {
            carryOut(record_.log[done_].command, world_, engine);
        } catch (const InputError&) {
            fork(); // it was accepted once, so this run has already parted from the recorded one
            return;
        }
    }
}

void Run::fork() {
    const auto isFuture = [&](const auto& moment) { return moment.tick > world_.tick; };
    // It starts at the last sample that the two share, so that the charts show them part.
    const auto parting = std::ranges::find_if(record_.series, isFuture);
    Series future(parting == record_.series.begin() ? parting : std::prev(parting),
                  record_.series.end());
    if (future.size() > 1) {
        record_.abandoned.push_back(std::make_shared<const Series>(std::move(future)));
        if (record_.abandoned.size() > mostAbandoned) {
            record_.abandoned.erase(record_.abandoned.begin());
        }
    }
    std::erase_if(record_.series, isFuture);
    std::erase_if(record_.checkpoints,
                  [&](const Checkpoint& old) { return isFuture(old) || old.commands > done_; });
    std::erase_if(record_.events, isFuture);
    cutOff(record_.lineage, world_.tick);
    record_.log.resize(done_);
    record_.horizon = world_.tick;
    ++revision_;
}

Command Run::perform(Command command) {
    Workers alone(1);
    return perform(std::move(command), {alone});
}

Command Run::perform(Command command, Engine engine) {
    const ScenarioPtr before = world_.scenario;
    Command back = carryOut(command, world_, engine);
    if (world_.tick < record_.horizon) {
        fork();
    }
    noteCommand(record_.events, command, *before, world_);
    observe(record_.lineage, world_);
    ++revision_;
    record_.log.push_back({world_.tick, std::move(command)});
    done_ = static_cast<std::uint32_t>(record_.log.size());
    return back;
}

void Run::approach(Tick tick) {
    const auto after = std::ranges::upper_bound(record_.checkpoints, tick, {}, &Checkpoint::tick);
    const Checkpoint& nearest = after == record_.checkpoints.begin() ? *after : *std::prev(after);
    if (world_.tick > tick || world_.tick < nearest.tick) {
        world_ = restored(record_.scenario, nearest);
        done_ = nearest.commands;
        Workers alone(1);
        replayCommands({alone});
    }
}

} // namespace morpheme
