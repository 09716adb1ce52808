#include "core/experiment/contest.h"

#include "core/ecology/freezer.h"
#include "core/ecology/tick.h"

namespace morpheme {
namespace {

/// The last two sides, which a desk's own events are the least likely to use.
constexpr int sideOfA = static_cast<int>(sideRange.high) - 1;

std::optional<ContestRun> runBout(Scenario desk, int index, Tick ticks, Simd simd,
                                  const std::function<bool(Tick)>& goOn) {
    desk.seed += index;
    // The elder eats first where two reach for one bite, so the sides take turns to be placed
    // first.
    if (index % 2 == 1) {
        std::ranges::reverse(desk.founders);
    }
    Workers alone(1);
    World world = foundWorld(std::make_shared<const Scenario>(std::move(desk)), {alone, simd});
    while (world.tick < ticks) {
        const Tick stride = std::min(censusTicks, ticks - world.tick);
        advance(world, stride, {alone, simd});
        if (!goOn(stride)) {
            return std::nullopt;
        }
    }
    const auto alive = [&](int side) {
        return static_cast<int>(std::ranges::count(world.creatures, side, &Creature::side));
    };
    return ContestRun{world.scenario->seed, {alive(sideOfA), alive(sideOfA + 1)}};
}

} // namespace

Scenario contestDesk(Scenario desk, const Contestant& a, const Contestant& b,
                     std::optional<int> count) {
    constexpr int fewestUsual = 10;
    int founders = 0;
    for (const Founders& group : std::exchange(desk.founders, {})) {
        founders += group.count;
    }
    for (const Contestant* const contestant : {&a, &b}) {
        const auto* const word = std::get_if<Word>(contestant);
        Founders group = word != nullptr ? Founders{*word}
                                         : groupFrom(std::get<FrozenSample>(*contestant), desk);
        group.count = count.value_or(std::max(fewestUsual, founders / 2));
        group.side = sideOfA + static_cast<int>(desk.founders.size());
        desk.founders.push_back(std::move(group));
    }
    checkScenario(desk);
    return desk;
}

Estimate ContestResult::share() const {
    Estimate estimate;
    for (const ContestRun& run : runs) {
        if (const int both = run.alive[0] + run.alive[1]; both > 0) {
            estimate.add(static_cast<double>(run.alive[0]) / both);
        }
    }
    return estimate;
}

ContestResult runContest(const Scenario& desk, int seeds, Tick ticks, Execution execution,
                         const std::function<bool(double)>& goOn) {
    std::mutex mutex;
    double done = 0;
    const auto report = [&](Tick more) {
        const std::scoped_lock lock(mutex);
        done += static_cast<double>(more) / static_cast<double>(std::max<Tick>(1, ticks)) / seeds;
        return goOn(done);
    };
    std::vector<std::optional<ContestRun>> runs(seeds);
    execution.workers.forEach(runs.size(), [&](std::size_t i) {
        if (report(0)) {
            runs[i] = runBout(desk, static_cast<int>(i), ticks, execution.simd, report);
        }
    });
    ContestResult result;
    for (const std::optional<ContestRun>& run : runs) {
        if (run) {
            result.runs.push_back(*run);
        }
    }
    return result;
}

} // namespace morpheme
