#pragma once

#include "core/evolve/generations.h"
#include "core/grammar/trial.h"
#include "core/grammar/variation.h"

#include <memory>
#include <optional>

namespace morpheme::grammar {

struct EvolutionSettings {
    Encoding encoding = Encoding::LSystem;
    int population = 100;
    int generations = 500;
    int mostBars = 700;
    float threshold = 1;
    float recombination = 0.5F;
    std::uint64_t seed = 1;

    friend bool operator==(const EvolutionSettings&, const EvolutionSettings&) = default;
};

Parameters parametersOf(EvolutionSettings& breeding);

struct Individual {
    Grammar grammar;
    UsedRules used;
    std::uint64_t bodyHash = 0; ///< 0 if it has no body
    int bars = 0;
    int joints = 0;
    TrialResult result;
    int draws = 1; ///< how many were evaluated to get it
};

using IndividualPtr = std::shared_ptr<const Individual>;

struct EvolutionResult {
    IndividualPtr champion;
    std::vector<float> bestByGeneration; ///< fitness
    std::int64_t evaluations = 0;

    std::uint64_t hash() const;
};

/// A grammar that cannot be expanded or built scores nothing. One with the body of `parent` takes
/// over its result.
Individual evaluate(Grammar grammar, const PhysicsSettings& laws, int mostBars,
                    const Individual* parent = nullptr);

struct SearchPlan {
    PhysicsSettings laws;
    EvolutionSettings breeding;
    std::optional<Grammar> ancestor; ///< the first generation is its mutants, and not random
};

/// `watch` sees each generation, and returns whether to go on.
EvolutionResult breed(const SearchPlan& plan, Workers& workers,
                      const std::function<bool(const Generation<IndividualPtr>&)>& watch = {});

} // namespace morpheme::grammar
