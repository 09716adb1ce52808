#include "core/experiment/contest.h"

#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/tick.h"

namespace morpheme {
namespace {

/// The last two sides, which a desk's own events are the least likely to use.
constexpr int sideOfA = static_cast<int>(sideRange.high) - 1;

std::optional<ContestRun> runBout(Scenario desk, int index, Tick ticks, Execution execution,
                                  const GoOn& goOn) {
    desk.seed += index;
    // The elder eats first where two reach for one bite, so the sides take turns to be placed
    // first.
    if (index % 2 == 1) {
        std::ranges::reverse(desk.founders);
    }
    World world = foundWorld(std::make_shared<const Scenario>(std::move(desk)), execution);
    ContestRun run{world.scenario->seed};
    const auto isContestant = [](const Creature& creature) { return creature.side >= sideOfA; };
    noteDyingOut(run.diedOut, std::ranges::any_of(world.creatures, isContestant), world.tick);
    for (int step = 0; step <= stepsInContest; ++step) {
        for (const Tick due = ticks * step / stepsInContest; world.tick < due;) {
            advance(world, std::min<Tick>(ticksPerSecond, due - world.tick), execution);
            noteDyingOut(run.diedOut, std::ranges::any_of(world.creatures, isContestant),
                         world.tick);
            if (!goOn(static_cast<double>(world.tick) / static_cast<double>(ticks))) {
                return std::nullopt;
            }
        }
        for (int side = 0; side < 2; ++side) {
            run.alive[side] = static_cast<int>(
                std::ranges::count(world.creatures, sideOfA + side, &Creature::side));
        }
        const int both = run.alive[0] + run.alive[1];
        run.shares.push_back(both > 0 ? static_cast<double>(run.alive[0]) / both : NAN);
    }
    return run;
}

Founders groupOf(const Contestant& contestant, Scenario& desk) {
    if (const auto* const sample = std::get_if<FrozenSample>(&contestant)) {
        return groupFrom(*sample, desk);
    }
    if (const auto* const own = std::get_if<Word>(&contestant)) {
        return {*own};
    }
    Word word = std::get<StockWord>(contestant).word;
    for (char32_t& letter : word) {
        if (!builtInAlphabet().has(letter)) {
            throw InputError(
                phrase("there is no built-in letter %1", inQuotes(spelling({letter}))));
        }
        letter = desk.alphabet.adopt(letter, builtInAlphabet().glyph(letter));
    }
    return {word};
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
        Founders group = groupOf(*contestant, desk);
        group.count = count.value_or(std::max(fewestUsual, founders / 2));
        group.side = sideOfA + static_cast<int>(desk.founders.size());
        desk.founders.push_back(std::move(group));
    }

    checkScenario(desk);
    return desk;
}

Scenario mindContestDesk(Scenario desk, std::optional<int> mind, const RuleBook& a,
                         const RuleBook& b) {
    const auto follows = [&](const Founders& group) { return desk.mindNamed(group.mind) == mind; };
    const bool everyone = std::ranges::none_of(desk.founders, follows);
    std::array<std::string, 2> names{"first", "second"};
    for (std::string& name : names) {
        while (desk.mindNamed(name) != 0) {
            name += '_';
        }
        addMind(desk, name, &name == names.data() ? a : b);
    }
    for (const Founders& group : std::exchange(desk.founders, {})) {
        if (!everyone && !follows(group)) {
            desk.founders.push_back(group);
            continue;
        }
        for (int side = 0; side < 2; ++side) {
            Founders& half = desk.founders.emplace_back(group);
            half.count = (group.count + 1) / 2;
            half.side = sideOfA + side;
            half.mind = names[side];
            std::ranges::fill(half.sampleMinds, names[side]);
        }
    }
    if (desk.founders.empty()) {
        throw InputError(
            phrase("this desk has no founders to follow the rules; release a word, or add some"));
    }
    checkScenario(desk);
    return desk;
}

Estimate ContestResult::share() const {
    return shareAt(stepsInContest);
}

Estimate ContestResult::shareAt(int step) const {
    Estimate estimate(Scale::Share);
    for (const ContestRun& run : runs) {
        estimate.add(run.shares[step]);
    }
    return estimate;
}

Extinctions ContestResult::extinctions() const {
    Extinctions all;
    for (const ContestRun& run : runs) {
        all.add(run.diedOut);
    }
    return all;
}

ContestResult runContest(const Scenario& desk, int seeds, Tick ticks, Execution execution,
                         const GoOn& goOn) {
    std::vector<std::optional<ContestRun>> runs(seeds);
    forEachRun(runs.size(), execution, goOn, [&](std::size_t i, Execution alone, const GoOn& own) {
        runs[i] = runBout(desk, static_cast<int>(i), ticks, alone, own);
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
