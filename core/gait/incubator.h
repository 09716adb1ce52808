#pragma once

#include "core/base/parameters.h"
#include "core/evolve/map_elites.h"
#include "core/gait/gait_candidate.h"

#include <functional>

namespace morpheme {

enum class Method : std::uint8_t { Waves, Classic, Map };

inline constexpr std::array<std::string_view, 3> methodNames{"waves", "classic", "map"};

struct IncubatorSettings {
    Method method = Method::Waves;
    int population = 64;
    int generations = 50;
    Medium medium = Medium::Land;
    BodyStyle style;
    bool evolveBody = false;
    float mutation = 0.025F;
    float crossover = 0.99F;

    friend bool operator==(const IncubatorSettings&, const IncubatorSettings&) = default;
};

Parameters parametersOf(IncubatorSettings& settings);

struct IncubatorResult {
    GaitCandidate champion;
    std::vector<float> bestByGeneration; ///< the distance of each generation's champion
    std::int64_t evaluations = 0;
    EliteMap<GaitCandidate> map;         ///< of that method alone
    std::vector<float> meanByGeneration; ///< of the map

    std::uint64_t hash() const;
};

/// What may differ between two runs that give the same result.
struct Execution {
    Workers& workers;
    Simd simd = Simd::Auto;
};

/// Sees each generation; returns false to stop with the best so far.
using IncubationWatch = std::function<bool(const Generation<GaitCandidate>&)>;

/// Builds a word's body and teaches it a gait. Unless the joins are searched too, the body depends
/// on the seed and the style alone.
IncubatorResult incubate(const Word& word, const Alphabet& alphabet,
                         const IncubatorSettings& settings, std::uint64_t seed, Execution execution,
                         const IncubationWatch& watch = {});

/// The same on a body that is given and stays as it is. A map needs many bodies, so waves are
/// searched in its place.
IncubatorResult incubate(const SpringModelPtr& model, IncubatorSettings settings,
                         std::uint64_t seed, Execution execution,
                         const IncubationWatch& watch = {});

/// The method `map`, from mutants of an `ancestor` if there is one. `watch` sees the result so far.
IncubatorResult mapGaits(
    const Word& word, const Alphabet& alphabet, const IncubatorSettings& settings,
    std::uint64_t seed, Execution execution, const GaitCandidate* ancestor,
    const std::function<bool(const Generation<GaitCandidate>&, const IncubatorResult&)>& watch);

/// Refines one gait on its own body, with the settings' population, generations, medium and
/// mutation. The champion is never worse than the start, which loses to any gait that keeps the
/// letters' shapes if it does not.
IncubatorResult improve(const GaitCandidate& start, IncubatorSettings settings, std::uint64_t seed,
                        Execution execution, const IncubationWatch& watch = {});

} // namespace morpheme
