#pragma once

#include "core/ecology/world.h"

// The ways onto the desk other than birth.
namespace morpheme {

/// A creature with an id and a temperament, but no age, flesh or needs. The caller adds it.
Creature newCreature(World& world, PhenotypePtr phenotype, Vec2 place);

/// Adds young adults of alternating sex round `at`, or anywhere that is safe and free.
void addAdults(World& world, std::span<const PhenotypePtr> phenotypes, int count,
               std::optional<Vec2> at, MindRef mindRef = {});

/// Teaches the group's word to walk, as a typed word is taught, and adds as many as the population
/// limit allows. They count as newcomers.
void releaseGroup(World& world, const Founders& group, Execution execution);

/// The scenario's desk with its founders on it, after the events of tick 0.
World foundWorld(ScenarioPtr scenario, Execution execution);

/// One pulse's chance of a newcomer, if the scenario asks for them.
void admitImmigrants(World& world, Simd simd);

} // namespace morpheme
