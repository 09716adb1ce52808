#pragma once

#include "core/ecology/world/world.h"

// How a creature's genotype reaches its traits.
namespace morpheme {

/// Works out its traits from its genes, its genotype and the settings in force.
void expressGenotype(Creature& creature, const World& world);

/// Takes up the loci of the world's scenario after an edit. The living keep the alleles that are
/// still declared, under their old name or a new one, and draw the others as founders do.
void applyLoci(World& world);

/// Draws a new genotype for a creature, or for its litter's father, if it has none that fits the
/// world's loci.
void refitGenotypes(Creature& creature, const World& world);

} // namespace morpheme
