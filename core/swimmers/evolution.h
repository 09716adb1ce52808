#pragma once

#include "core/base/workers.h"
#include "core/evolve/champion_map.h"
#include "core/swimmers/swimmer_file.h"

namespace morpheme::swimmers {

/// What a search has after a generation.
struct SearchProgress {
    int generation = 0; ///< from 1
    float best = 0;     ///< fitness; in training it is the cost with its sign turned
    double mean = 0;
    bool newChampion = false;
    /// The file that the search would give if it ended here.
    std::function<SwimmerFile()> file;
    /// The same for its map. Training has none.
    std::function<const ChampionMap&()> map;
};

/// Returns whether to go on.
using Watch = std::function<bool(const SearchProgress&)>;

struct EvolutionResult {
    SwimmerFile file;
    std::vector<float> bestByGeneration;
    std::uint64_t hash = 0;
    ChampionMap map; ///< of step one
};

/// Step one, with the settings of `plan`. Throws an InputError if they do not fit together.
EvolutionResult evolveBody(const SwimmerFile& plan, Workers& workers, const Watch& watch = {});
/// The same, starting from mutants of the plan's own body.
EvolutionResult evolveFrom(const SwimmerFile& plan, Workers& workers, const Watch& watch = {});
MapAxes mapAxesOf(const EvolutionSettings& breeding);
void checkSettings(const EvolutionSettings& breeding);

/// Step two, for the body and the path of `plan`.
EvolutionResult train(const SwimmerFile& plan, Workers& workers, const Watch& watch = {});

} // namespace morpheme::swimmers
