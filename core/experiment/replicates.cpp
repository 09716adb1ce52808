#include "core/experiment/replicates.h"

#include "core/ecology/tick.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/ecology/world/world_state.h"

namespace morpheme {
namespace {

constexpr int stepsInReplicate = 80;

int countReleasedBy(const Command& command) {
    const auto* const release = std::get_if<Release>(&command);
    const auto* const thaw = std::get_if<Thaw>(&command);
    if (release != nullptr) {
        return release->count;
    }
    return thaw != nullptr ? thaw->count : 0;
}

/// Commands that name a creature or a sheet mean nothing in another run. But the removal of as many
/// as were last released is that release's Undo, and their return is its Redo.
std::vector<LoggedCommand> repeatable(std::span<const LoggedCommand> log, Tick after, Tick until) {
    std::vector<LoggedCommand> kept;
    std::vector<Command> undone;
    for (const auto& [tick, command] : log) {
        if (tick <= after || tick > until) {
            continue;
        }
        const auto* const removal = std::get_if<Remove>(&command);
        const auto* const redo = std::get_if<RestoreCreatures>(&command);
        const auto last = std::find_if(kept.rbegin(), kept.rend(), [](const LoggedCommand& one) {
            return countReleasedBy(one.command) > 0;
        });
        if (countReleasedBy(command) > 0 || std::holds_alternative<Revise>(command) ||
            std::holds_alternative<SwitchLamp>(command)) {
            kept.push_back({tick, command});
        } else if (removal != nullptr && last != kept.rend() &&
                   std::ssize(removal->ids) == countReleasedBy(last->command)) {
            undone.push_back(last->command);
            kept.erase(std::prev(last.base()));
        } else if (redo != nullptr && !undone.empty() &&
                   std::ssize(redo->creatures) == countReleasedBy(undone.back())) {
            kept.push_back({tick, undone.back()});
            undone.pop_back();
        }
    }
    return kept;
}

/// Furniture that was scattered by the old seed stays where it is.
Revise withSeed(Scenario scenario, std::uint64_t seed) {
    scenario.furniture = furnitureOf(scenario);
    scenario.seed = seed;
    return {revisionText(std::move(scenario))};
}

void reseed(World& world, std::uint64_t seed, Execution execution) {
    carryOut(withSeed(*world.scenario, seed), world, execution);
    world.arrivals = Random(seed, "arrivals");
    for (Creature& creature : world.creatures) {
        creature.random = Random(seed, "creature", creature.id);
    }
    Terrain::State terrain = world.terrain.state();
    terrain.paper.random = Random(seed, "paper");
    world.terrain.restore(std::move(terrain));
}

World startOf(const ReplicatePlan& plan, int number, Execution execution) {
    World world = unpackState(plan.scenario, plan.state);
    reseed(world, seedOfReplicate(plan, number), execution);
    return world;
}

/// Takes a world, or a run with its history, through the commands of a replicate.
struct Replayer {
    const World& world;
    std::span<const LoggedCommand> commands;
    std::function<void(Tick)> advance;
    std::function<void(const Command&)> perform;

    /// Goes a second toward a tick, or as far as the next command.
    void stepToward(Tick due) {
        advance(std::min({due, world.tick + ticksPerSecond,
                          commands.empty() ? due : commands.front().tick}) -
                world.tick);
        for (; !commands.empty() && commands.front().tick <= world.tick;
             commands = commands.subspan(1)) {
            attempt(commands.front().command);
        }
    }

    void attempt(const Command& command) const {
        const auto* const revise = std::get_if<Revise>(&command);
        try {
            perform(revise != nullptr ? withSeed(*readRevision(revise->text), world.scenario->seed)
                                      : command);
        } catch (const InputError&) {
            return; // this run has no room for it, and would have refused the user too
        }
    }
};

} // namespace

ReplicatePlan planReplicates(Run& run, Tick end, Execution execution) {
    const Tick start = run.world().record.lociSince;
    std::vector<LoggedCommand> commands = repeatable(run.history().log, start, run.world().tick);
    run.approach(start);
    run.advance(std::max<Tick>(0, start - run.world().tick), execution);
    return {run.history().scenario,          packState(run.world()), run.world().tick,
            std::max(end, run.world().tick), std::move(commands),    run.world().scenario->seed};
}

std::uint64_t seedOfReplicate(const ReplicatePlan& plan, int number) {
    return seedOfRun(plan.seed, number);
}

std::optional<Replicate> sampledRun(World& world, Tick end, int steps,
                                    std::span<const LoggedCommand> commands, Execution execution,
                                    const GoOn& goOn) {
    const Tick start = world.tick;
    Replicate run{world.scenario->seed, {sampleOf(world)}};
    Replayer replayer{world, commands, [&](Tick ticks) { advance(world, ticks, execution); },
                      [&](const Command& command) { carryOut(command, world, execution); }};
    noteDyingOut(run.diedOut, !world.creatures.empty(), world.tick);
    for (int step = 1; step <= steps; ++step) {
        for (const Tick due = start + (end - start) * step / steps; world.tick < due;) {
            replayer.stepToward(due);
            noteDyingOut(run.diedOut, !world.creatures.empty(), world.tick);
            if (!goOn(static_cast<double>(world.tick - start) / static_cast<double>(end - start))) {
                return std::nullopt;
            }
        }
        run.series.push_back(sampleOf(world));
    }
    return run;
}

void runReplicates(const ReplicatePlan& plan, int first, int count, Execution execution,
                   const GoOn& goOn, const std::function<void(int, Replicate)>& take) {
    forEachRun(count, execution, goOn, [&](std::size_t i, Execution alone, const GoOn& own) {
        const int number = first + static_cast<int>(i);
        World world = startOf(plan, number, alone);
        if (auto run = sampledRun(world, plan.end, stepsInReplicate, plan.commands, alone, own)) {
            take(number, std::move(*run));
        }
    });
}

Run replicateAlone(const ReplicatePlan& plan, int number, Execution execution, const GoOn& goOn) {
    Run run(startOf(plan, number, execution));
    Replayer replayer{run.world(), plan.commands,
                      [&](Tick ticks) { run.advance(ticks, execution); },
                      [&](const Command& command) { run.perform(command, execution); }};
    while (run.world().tick < plan.end && goOn(static_cast<double>(run.world().tick - plan.start) /
                                               static_cast<double>(plan.end - plan.start))) {
        replayer.stepToward(plan.end);
    }
    return run;
}

void AlleleFates::add(const DeskSample& last, const Locus& locus, AlleleId allele) {
    if (last.population == 0) {
        ++extinct;
    } else if (const LocusCounts* const counts = last.genetics->countsOf(locus)) {
        const int copies = counts->copies[allele];
        lost += copies == 0 ? 1 : 0;
        fixed += copies == 2 * last.population ? 1 : 0;
        segregating += copies > 0 && copies < 2 * last.population ? 1 : 0;
        frequency.add(copies / (2.0 * last.population));
    }
}

AlleleFates fatesOf(std::span<const Replicate> replicates, const Locus& locus, AlleleId allele) {
    AlleleFates fates;
    for (const Replicate& replicate : replicates) {
        fates.add(replicate.series.back(), locus, allele);
    }
    return fates;
}

} // namespace morpheme
