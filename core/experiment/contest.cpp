#include "core/experiment/contest.h"

#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/tick.h"
#include <unordered_map>
#include <utility>

namespace morpheme {
namespace {

/// The last two sides, which a desk's own events are the least likely to use.
constexpr int sideOfA = static_cast<int>(sideRange.high) - 1;

/// Follows both sides' lives through a run.
class FateKeeper {
public:
    explicit FateKeeper(World& world) : world_(world), counted_(world.lastId), tick_(world.tick) {
        world.departed.emplace();
        for (const Creature& creature : world.creatures) {
            sides_[creature.id] = creature.side;
        }
    }

    /// Call it about once a second, so that a newborn's mother is still known.
    void update(std::array<SideFate, 2>& fates) {
        const auto fateOf = [&](int side) {
            return side >= sideOfA ? &fates[side - sideOfA] : &others_;
        };
        for (const Creature& creature : world_.creatures) {
            SideFate* const fate = fateOf(creature.side);
            fate->minutes += secondsIn(world_.tick - tick_) / 60;
            if (creature.id > counted_) {
                fate->births += creature.parentage.mother != 0 ? 1 : 0;
                sides_[creature.id] = creature.side;
            }
        }
        for (const LifeRecord& life : *world_.departed) {
            const bool unseen = life.id > counted_;
            SideFate* const fate = fateOf(sides_[unseen ? life.mother : life.id]);
            fate->births += unseen ? 1 : 0;
            ++fate->deaths[life.cause.value_or(Death::Culled)];
        }
        for (const LifeRecord& life : std::exchange(*world_.departed, {})) {
            sides_.erase(life.id);
        }
        counted_ = world_.lastId;
        tick_ = world_.tick;
    }

private:
    World& world_;
    CreatureId counted_;
    Tick tick_;
    std::unordered_map<CreatureId, int> sides_;
    SideFate others_;
};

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
    FateKeeper keeper(world);
    const auto isContestant = [](const Creature& creature) { return creature.side >= sideOfA; };
    noteDyingOut(run.diedOut, std::ranges::any_of(world.creatures, isContestant), world.tick);
    for (int step = 0; step <= stepsInContest; ++step) {
        for (const Tick due = ticks * step / stepsInContest; world.tick < due;) {
            advance(world, std::min<Tick>(ticksPerSecond, due - world.tick), execution);
            keeper.update(run.fates);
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
    const auto follows = [&](const Founders& group) { return desk.mindOf(group) == mind; };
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

Scenario ruleWorthDesk(Scenario desk, std::optional<int> mind, const RuleBook& book, int rule) {
    RuleBook without = book;
    without.rules.erase(without.rules.begin() + rule);
    return mindContestDesk(std::move(desk), mind, without, book);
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

SideFate ContestResult::fateOf(std::size_t side) const {
    SideFate all;
    for (const ContestRun& run : runs) {
        all.minutes += run.fates[side].minutes;
        all.births += run.fates[side].births;
        for (const Death cause : every<Death>) {
            all.deaths[cause] += run.fates[side].deaths[cause];
        }
    }
    return all;
}

std::optional<Death> ContestResult::chiefEdgeOf(std::size_t side) const {
    const SideFate own = fateOf(side);
    const SideFate other = fateOf(1 - side);
    std::optional<Death> chief;
    double most = own.rateOf(own.births) - other.rateOf(other.births);
    for (const Death cause : every<Death>) {
        if (const double edge = other.rateOf(other.deaths[cause]) - own.rateOf(own.deaths[cause]);
            edge > most) {
            most = edge;
            chief = cause;
        }
    }
    return chief;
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
