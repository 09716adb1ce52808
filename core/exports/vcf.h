#pragma once

#include "core/ecology/world/world.h"
#include "core/files/output.h"

namespace morpheme {

/// The format wants bases, so up to four alleles are A, C, G and T, and more are AA, AC and so on.
/// Those of one locus are equally long, or tools would take them for insertions.
std::string basesOf(std::size_t allele, std::size_t alleles);

/// The living, phased, in VCF 4.2: the named loci along their chromosomes, and then the markers.
void writeVcf(const World& world, const Sink& sink);

} // namespace morpheme
