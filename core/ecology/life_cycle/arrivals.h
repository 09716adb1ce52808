#pragma once

#include "core/ecology/world/world.h"

// The ways onto the desk other than birth.
namespace morpheme {

/// An adult that is about to arrive.
struct Newcomer {
    PhenotypePtr phenotype;
    MindRef mindRef;
    KnownAlleles alleles;
    int side = 0;
};

/// A creature with the next id and a temperament, but no age, flesh or needs. The caller adds it.
Creature newCreature(World& world, PhenotypePtr phenotype, Genotype genotype, Vec2 place);

/// Adds young adults of alternating sex round `at`, or anywhere that is safe and free, and counts
/// them as newcomers.
void addNewcomers(World& world, std::span<const Newcomer> newcomers, std::optional<Vec2> at);

/// Thaws a group, or teaches its word to walk as a typed word is taught, and adds as many as there
/// is room for.
void releaseGroup(World& world, const Founders& group, Execution execution);

/// The scenario's desk with its founders on it, after the events of tick 0.
World foundWorld(ScenarioPtr scenario, Execution execution);

/// One pulse's chance of a newcomer, if the scenario asks for them.
void admitImmigrants(World& world, Simd simd);

} // namespace morpheme
