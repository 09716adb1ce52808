#pragma once

#include "core/evolve/champion_map.h"
#include "core/gait/incubator.h"

namespace morpheme {

/// Brings `map` up to date with a search of the method `map`, as creature files.
void copyMap(const IncubatorResult& result, const Alphabet& alphabet, Medium medium,
             std::uint64_t seed, ChampionMap& map);

} // namespace morpheme
