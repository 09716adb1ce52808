#pragma once

#include "core/base/random.h"
#include "core/swimmers/genotype.h"

namespace morpheme::swimmers {

Genotype randomGenotype(Random& random);

/// Changes some numbers, and now and then the graph.
void mutate(Genotype& genotype, Random& random);

/// The first nodes of one and the rest of the other, each with the edges that leave it.
Genotype crossOver(const Genotype& first, const Genotype& second, Random& random);

/// The stock, with one of its edges led to a node of the scion.
Genotype graft(const Genotype& stock, const Genotype& scion, Random& random);

} // namespace morpheme::swimmers
