#include "core/lessons/lesson_runs.h"

#include "core/ecology/life_cycle/arrivals.h"
#include "core/experiment/replicates.h"

namespace morpheme {
namespace {

constexpr std::size_t cohortsInRun = 8;

/// Of the first allele at the first locus.
std::size_t copiesIn(const LifeRecord& life) {
    return life.alleles.empty() ? 0 : std::ranges::count(life.alleles.front(), 0);
}

void readPedigree(LessonRun& run, World& world) {
    Pedigree pedigree;
    Tick longestLife = 0;
    for (LifeRecord& life : *world.departed) {
        longestLife = std::max(longestLife, *life.died - life.born);
        pedigree.add(std::move(life));
    }
    const std::vector<LifeRecord> lives = pedigree.upTo(world);
    std::map<CreatureId, int> children;
    for (const LifeRecord& life : lives) {
        const LifeRecord* const mother = findLife(lives, life.mother);
        const LifeRecord* const father = findLife(lives, life.father);
        ++children[life.mother];
        ++children[life.father];
        if (mother != nullptr && father != nullptr && copiesIn(*mother) == 1 &&
            copiesIn(*father) == 1) {
            ++run.crosses[copiesIn(life)];
        }
    }
    // Of those born later, only the short lives have ended.
    const Tick lastBirth = world.tick - longestLife;
    const std::vector<Region>& regions = world.scenario->regions;
    run.cohorts.resize(cohortsInRun);
    for (const LifeRecord& life : lives) {
        const LifeRecord* const mother = findLife(lives, life.mother);
        if (mother == nullptr || life.born >= lastBirth || life.word != lives.front().word) {
            continue;
        }
        Cohort& cohort = run.cohorts[life.born * cohortsInRun / lastBirth];
        ++cohort.lives[copiesIn(life)];
        cohort.children[copiesIn(life)] += children[life.id];
        if (children[life.id] > 0) {
            ++run.parents;
            run.migrants +=
                regionAt(regions, life.place) != regionAt(regions, mother->place) ? 1 : 0;
        }
    }
}

std::optional<LessonRun> runOnce(Scenario desk, std::uint64_t seed, Tick ticks, Execution execution,
                                 const GoOn& goOn) {
    desk.seed = seed;
    World world = foundWorld(std::make_shared<const Scenario>(std::move(desk)), execution);
    if (!world.departed) {
        world.departed.emplace();
    }
    auto sampled = sampledRun(world, ticks, stepsInLesson, {}, execution, goOn);
    if (!sampled) {
        return std::nullopt;
    }
    LessonRun run{seed, std::move(sampled->series)};
    readPedigree(run, world);
    return run;
}

} // namespace

LessonRuns runLesson(const Lesson& lesson, std::uint64_t seed, Execution execution,
                     const GoOn& goOn, const std::function<void(const LessonRuns&)>& show) {
    const std::size_t treatments = lesson.treatments.size();
    std::vector<std::optional<LessonRun>> runs(treatments * lesson.runs);
    const auto finished = [&] {
        LessonRuns all(treatments);
        for (std::size_t i = 0; i < runs.size(); ++i) {
            if (runs[i]) {
                all[i % treatments].push_back(*runs[i]);
            }
        }
        return all;
    };
    std::mutex mutex;
    forEachRun(runs.size(), execution, goOn, [&](std::size_t i, Execution alone, const GoOn& own) {
        auto run = runOnce(lesson.treatments[i % treatments].desk,
                           i < treatments ? seed : seedOfRun(seed, i / treatments), lesson.ticks(),
                           alone, own);
        const std::scoped_lock lock(mutex);
        runs[i] = std::move(run);
        if (show && runs[i]) {
            show(finished());
        }
    });
    return finished();
}

} // namespace morpheme
