#include "core/spotlights/settings.h"

#include "core/base/error.h"
#include "core/base/parameter_options.h"
#include "core/base/phrase.h"
#include <algorithm>
#include <mutex>
#include <set>

namespace morpheme::spotlights {
namespace {

constexpr Range weightRange{0, 2};

/// Puts a table under a heading. Its keys are views, so the joined ones are kept for good.
Parameters under(std::string_view group, Parameters table) {
    static std::mutex mutex;
    static std::set<std::string> keys;
    const std::scoped_lock lock(mutex);
    for (Parameter& parameter : table) {
        parameter.key = *keys.insert(std::string(group).append(".").append(parameter.key)).first;
    }
    return table;
}

Parameters parametersOf(Light& light) {
    constexpr Range across{-stageEdge, stageEdge};
    return {
        number("intensity", light.intensity, {0, 200}, "", "How bright the lamp is"),
        number("angle", light.angle, {1, 60}, "degrees", "Between the cone's axis and its side"),
        number("x", light.x, across, "", "Where the lamp hangs"),
        number("y", light.y, across, "", "Where the lamp hangs"),
        number("height", light.height, {2, stageEdge}, "", "Where the lamp hangs"),
        number("aim_x", light.aimX, across, "", "Where its axis meets the stage"),
        number("aim_y", light.aimY, across, "", "Where its axis meets the stage")};
}

Parameters parametersOf(FlockSettings& flock) {
    return {number("count", flock.count, {0, largestFlock}, "", "Size of the flock"),
            number("top_speed", flock.topSpeed, {0, 10}, "", "No velocity is greater"),
            number("inertia", flock.inertia, {0, 1}, "", "Share of the old velocity that is kept"),
            number("cohesion", flock.cohesion, weightRange, "", "Pull toward the flock's centre"),
            number("alignment", flock.alignment, weightRange, "",
                   "Pull along the flock's mean heading"),
            number("separation", flock.separation, weightRange, "",
                   "Push away from the nearest flockmate"),
            number("to_lamp", flock.toLamp, weightRange, "", "Pull toward its own lamp"),
            number("to_axis", flock.toAxis, weightRange, "", "Pull back into its cone"),
            number("to_crossing", flock.toCrossing, weightRange, "",
                   "Pull toward where the cones cross")};
}

Parameters shapeOf(Settings& settings) {
    static constexpr std::array<std::string_view, sizeBands> keys{"start.band_1", "start.band_2",
                                                                  "start.band_3", "start.band_4",
                                                                  "start.band_5", "start.band_6"};
    Parameters table;
    for (std::size_t i = 0; i < keys.size(); ++i) {
        table.push_back(number(keys[i], settings.shape[i], {0, 1}, "",
                               "How common this sixth of the sizes is"));
    }
    return table;
}

} // namespace

Parameters parametersOf(Settings& settings) {
    constexpr Range sizes{0.01, 5};
    return joined(
        {under("green", parametersOf(settings.green)),
         under("red", parametersOf(settings.red)),
         under("prey", parametersOf(settings.prey)),
         {number("prey.flight", settings.flight, weightRange, "",
                 "Push away from the nearest predator in view"),
          number("prey.speed_by_size", settings.speedBySize, {0, 2}, "",
                 "Speed goes as size to minus this power, so smaller is faster")},
         under("predators", parametersOf(settings.predators)),
         {number("fitness.bonus", settings.bonus, {0, 1e5}, "",
                 "M, the gain for being near the crossing"),
          number("fitness.k1", settings.k1, {0, 10}, "", "How fast that gain falls with distance"),
          number("fitness.k2", settings.k2, {0, 10}, "",
                 "How much a wide crossing steepens the fall"),
          number("fitness.reach", settings.reach, {0, 1}, "",
                 "R, as a share of the way to the furthest point in both cones"),
          number("fitness.least_size", settings.leastSize, {0.01, 1}, "", "No child is smaller"),
          number("fitness.least_distance", settings.leastDistance, {0.01, 10}, "",
                 "Prey that are nearer the lamp count as this far"),
          number("breeding.steps", settings.steps, {1, 10'000}, "steps", "Length of a generation"),
          number("breeding.mutation", settings.mutation, {0, 1}, "",
                 "Greatest change of size from parent to child"),
          number("breeding.interbreeding", settings.interbreeding, {0, 1}, "",
                 "Chance that one takes a mate of any population, and not only of its own"),
          number("start.populations", settings.populations, {1, mostPopulations}, "",
                 "Populations of prey, each a flock of its own"),
          number("start.above", settings.above, {0, 1}, "",
                 "Share of the prey that start above the crossing"),
          number("start.sight", settings.sight, {0, 30}, "", "How far off prey see a predator"),
          number("start.sight_spread", settings.sightSpread, {0, 30}, "",
                 "Greatest difference of a founder's sight from that"),
          number("start.smallest", settings.smallest, sizes, "", "Least size of a founder"),
          number("start.largest", settings.largest, sizes, "", "Greatest size of a founder")},
         shapeOf(settings),
         {number("run.stride", settings.stride, {0.01, 2}, "",
                 "Share of its velocity that an organism moves in a step"),
          number("run.apex_push", settings.apexPush, weightRange, "",
                 "Push along the light, at the lamp"),
          number("run.gap", settings.gap, {0.1, 30}, "",
                 "A clear stretch of the green axis this long parts two swarms"),
          number("run.generations", settings.generations, {0, 1'000'000}, "",
                 "Generations to run from the command line"),
          keyed("run.seed", seedParameter(settings.seed))}});
}

void check(const Settings& settings) {
    if (settings.smallest > settings.largest) {
        throw InputError(phrase("the smallest size is over the largest; change one of them"));
    }
    if (std::ranges::max(settings.shape) == 0) {
        throw InputError(phrase("every band of sizes is 0; raise one"));
    }
}

} // namespace morpheme::spotlights
