#include "core/genetics/creature_map.h"

#include "core/genetics/creature_file.h"
#include "core/genetics/womb.h"

namespace morpheme {

void copyMap(const IncubatorResult& result, const Alphabet& alphabet, Medium medium,
             std::uint64_t seed, ChampionMap& map) {
    map.kind = "creature";
    map.medium = mediumNames[static_cast<std::size_t>(medium)];
    map.setRounds(result.bestByGeneration, result.meanByGeneration);
    copyElites(result.map, map, [&](const EliteMap<GaitCandidate>::Elite& elite) {
        return creatureText(
            specimenOf(genomeOf(elite.candidate, medium, seed, Simd::Auto), alphabet));
    });
}

} // namespace morpheme
