#pragma once

#include "core/evolve/champion_map.h"
#include "core/grammar/trial.h"
#include "core/grammar/variation.h"

#include <memory>
#include <optional>

namespace morpheme::grammar {

/// What a body's distance, less the penalty for sliding, is measured in.
enum class Fitness : std::uint8_t { BodyLengths, Published };
inline constexpr std::array<std::string_view, 2> fitnessNames{"body_lengths", "published"};

struct EvolutionSettings {
    Encoding encoding = Encoding::LSystem;
    int population = 100;
    int generations = 500;
    int mostBars = 700;
    float threshold = 1;
    float recombination = 0.5F;
    std::uint64_t seed = 1;
    Fitness fitness = Fitness::BodyLengths;
    SearchMethod search = SearchMethod::Map;
    int patience = 50;
    float barCost = 0.002F;

    friend bool operator==(const EvolutionSettings&, const EvolutionSettings&) = default;
};

Parameters parametersOf(EvolutionSettings& breeding);

/// What the search makes as great as it can.
float scoreOf(const TrialResult& result, int bars, const EvolutionSettings& breeding);
MapAxes mapAxesOf(const EvolutionSettings& breeding);

struct Individual {
    Grammar grammar;
    UsedRules used;
    std::uint64_t bodyHash = 0; ///< 0 if it has no body
    int bars = 0;
    int joints = 0;
    TrialResult result;
    int draws = 1; ///< how many were evaluated to get it
    /// Its score, once it has been tried in shorter steps too, as only a likely champion is.
    std::optional<float> confirmed;
};

using IndividualPtr = std::shared_ptr<const Individual>;

struct EvolutionResult {
    IndividualPtr champion;
    std::vector<float> bestByGeneration; ///< score
    std::int64_t evaluations = 0;
    EliteMap<IndividualPtr> map;
    std::vector<float> meanByGeneration;
    int restarts = 0;

    std::uint64_t hash() const;
};

/// A grammar that cannot be expanded or built scores nothing. One with the body of `parent` takes
/// over its result. `isPromising` is as for assess().
Individual evaluate(Grammar grammar, const PhysicsSettings& laws, int mostBars,
                    const Individual* parent = nullptr,
                    const std::function<bool(const Individual&)>& isPromising = {});

struct SearchPlan {
    PhysicsSettings laws;
    EvolutionSettings breeding;
    std::optional<Grammar> ancestor; ///< the first generation is its mutants, and not random
};

/// `watch` sees the result so far after each generation, and returns whether to go on.
EvolutionResult breed(const SearchPlan& plan, Workers& workers,
                      const std::function<bool(const EvolutionResult&)>& watch = {});

} // namespace morpheme::grammar
