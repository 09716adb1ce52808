#pragma once

#include "core/runtime/frame.h"

namespace morpheme {

/// One line of a family tree.
struct Branch {
    Word name;
    SpeciesId species = 0;
    Tick began = 0;
    Tick ended = 0; ///< or the present
    int peak = 0;
    bool living = false;
    int parent = -1;   ///< its row
    int ancestor = -1; ///< in the lineage: who stands for it, if any is known
    int colour = 0;    ///< its species'
    int id = 0; ///< in files: its species', as in every table, or its word's place in the lineage
};

/// Each branch is followed by its descendants.
using Tree = std::vector<Branch>;

inline constexpr std::size_t mostBranches = 150;

// Past the limit, the rarest are left out, unless others come from them.
Tree speciesTree(const Frame& frame);
Tree wordTree(const Frame& frame);

/// The living creature of the latest generation on a branch or those that come from it; null if
/// there is none.
const CreatureSnapshot* heirOf(const Tree& tree, int row, const Frame& frame, bool bySpecies);
/// The row after a branch's last descendant.
int endOfBranch(const Tree& tree, int row);

/// A row for each branch, with its times in minutes.
std::string csvOf(const Tree& tree);
std::string newickOf(const Tree& tree);

/// Only the branches that some of these creatures are on, and those that they came from.
Tree prunedTo(const Tree& tree, const Frame& frame, const CreatureTest& wanted, bool bySpecies);

} // namespace morpheme
