#include "core/experiment/time_shift.h"

#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/world/world_state.h"

namespace morpheme {

std::optional<FrozenSample> freezeDescendants(const World& world, const std::string& name) {
    std::vector<const Creature*> members = pointersTo(world.creatures);
    const auto isOfFounders = [](const Creature* one) { return one->mindRef.founders != 0; };
    // On a desk that began empty, those who were released stand for the founders.
    if (!world.scenario->founders.empty()) {
        std::erase_if(members, std::not_fn(isOfFounders));
    }
    if (members.empty()) {
        return std::nullopt;
    }
    return freeze(world, members, name);
}

std::vector<FrozenSample> freezeDates(const RunSnapshot& run, int dates,
                                      const std::function<std::string(Tick)>& nameAt) {
    std::vector<Checkpoint> kept = run.history.checkpoints;
    std::erase_if(kept, [&](const Checkpoint& one) { return one.tick >= run.now.tick; });
    kept.push_back(run.now);
    std::vector<FrozenSample> samples;
    Tick last = -1;
    for (int date = 0; date < dates; ++date) {
        const Tick wanted =
            kept.front().tick + (run.now.tick - kept.front().tick) * date / (dates - 1);
        const Checkpoint nearest = std::ranges::min(
            kept, {}, [&](const Checkpoint& one) { return std::abs(one.tick - wanted); });
        if (std::exchange(last, nearest.tick) == nearest.tick) {
            continue;
        }
        if (auto sample = freezeDescendants(unpackState(run.history.scenario, *nearest.state),
                                            nameAt(nearest.tick))) {
            samples.push_back(std::move(*sample));
        }
    }
    if (samples.size() < 2) {
        throw InputError(phrase("this run has no two dates at which the founders' line was alive; "
                                "let it run for longer"));
    }
    return samples;
}

double resistanceOf(const FrozenSample& hosts, const FrozenSample& typos) {
    std::map<std::u32string_view, int> infections;
    for (const FrozenCreature& creature : typos->creatures) {
        if (!creature.typo.empty()) {
            ++infections[creature.typo];
        }
    }
    double pairs = 0;
    double resisted = 0;
    for (const FrozenCreature& host : hosts->creatures) {
        for (const auto& [typo, count] : infections) {
            pairs += count;
            resisted += canInfect(typo, host.specimen.genome.word) ? 0 : count;
        }
    }
    return pairs > 0 ? resisted / pairs : NAN;
}

TimeShift::TimeShift(std::span<const FrozenSample> samples) {
    for (const FrozenSample& hosts : samples) {
        names.push_back(hosts->name);
        resistance.push_back(
            mapped(samples, [&](const FrozenSample& typos) { return resistanceOf(hosts, typos); }));
    }
}

double TimeShift::resistanceTo(Shift shift) const {
    double sum = 0;
    int count = 0;
    for (int hosts = 0; hosts < std::ssize(resistance); ++hosts) {
        const int typos = hosts + static_cast<int>(shift) - static_cast<int>(Shift::Present);
        if (typos >= 0 && typos < std::ssize(resistance) && !std::isnan(resistance[hosts][typos])) {
            sum += resistance[hosts][typos];
            ++count;
        }
    }
    return count > 0 ? sum / count : NAN;
}

std::vector<Scenario> ancestorContests(const Scenario& desk,
                                       std::span<const FrozenSample> samples) {
    if (samples.size() < 2 || samples.size() > mostDates) {
        throw InputError(phrase("a time shift takes from 2 to %1 samples, and not %2",
                                std::to_string(mostDates), std::to_string(samples.size())));
    }
    return mapped(samples.first(samples.size() - 1), [&](const FrozenSample& ancestors) {
        return contestDesk(desk, samples.back(), ancestors, {});
    });
}

std::vector<ContestResult> runContests(std::span<const Scenario> desks, int seeds, Tick ticks,
                                       Execution execution, const GoOn& goOn) {
    std::vector<ContestResult> results;
    const auto goOnWithAll = [&](double share) {
        return goOn((static_cast<double>(results.size()) + share) /
                    static_cast<double>(desks.size()));
    };
    while (results.size() < desks.size() && goOnWithAll(0)) {
        results.push_back(runContest(desks[results.size()], seeds, ticks, execution, goOnWithAll));
    }
    return results;
}

} // namespace morpheme
