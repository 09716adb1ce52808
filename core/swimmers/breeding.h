#pragma once

#include "core/base/workers.h"
#include "core/swimmers/sheet.h"

namespace morpheme::swimmers {

/// What a search has after a generation.
struct Standing {
    int generation = 0; ///< from 1
    float best = 0;     ///< fitness; in training it is the cost with its sign turned
    double mean = 0;
    bool newChampion = false;
    /// The file that the search would give if it ended here.
    std::function<Sheet()> sheet;
};

/// Returns whether to go on.
using Watch = std::function<bool(const Standing&)>;

struct Evolution {
    Sheet sheet;
    std::vector<float> bestByGeneration;
    std::uint64_t hash = 0;
};

/// Step one, with the settings of `plan`. Throws an InputError if they do not fit together.
Evolution evolveBody(const Sheet& plan, Workers& workers, const Watch& watch = {});
void checkBreeding(const Breeding& breeding);

/// Step two, for the body and the path of `plan`.
Evolution train(const Sheet& plan, Workers& workers, const Watch& watch = {});

} // namespace morpheme::swimmers
