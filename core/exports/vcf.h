#pragma once

#include "core/ecology/world.h"
#include "core/files/output.h"

namespace morpheme {

/// The format wants bases, so the alleles of a locus are A, C, G, T, AA, AC and so on.
std::string basesOf(std::size_t allele);

/// The living, phased, in VCF 4.2: the named loci along their chromosomes, and then the markers.
void writeVcf(const World& world, const Sink& sink);

} // namespace morpheme
