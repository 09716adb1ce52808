#pragma once

#include "core/files/output.h"
#include "core/history/run.h"

namespace morpheme {

inline constexpr std::array<std::string_view, 6> treeTableNames{
    "nodes.txt", "edges.txt", "sites.txt", "mutations.txt", "individuals.txt", "populations.txt"};

struct TreeTables {
    Sink nodes;
    Sink edges;
    Sink sites;
    Sink mutations;
    Sink individuals;
    Sink populations;
};

/// The ancestry of the living at every locus and marker, as tskit's text tables. Site k lies at
/// position k, in the order of the VCF, and time is in ticks before the present. Returns whether
/// every line reaches a founder, or the last edit of the loci.
bool writeTreeSequence(const Run& run, const TreeTables& tables);

} // namespace morpheme
