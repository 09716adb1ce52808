#include "tests/support/expect.h"
#include "widgets/family_tree_layout.h"

namespace morpheme {
namespace {

TEST(FamilyTreeLayout, ALargeLineageIsCutToItsLimitUnderOneRoot) {
    Lineage lineage{{.word = U"A", .peak = 9}};
    for (char32_t i = 0; i < 2 * mostBranches; ++i) {
        lineage.push_back({.word = {U'A', U'B' + i}, .parent = U"A", .peak = 2});
    }
    const Tree tree = wordTree(
        {.history = std::make_shared<const HistorySnapshot>(HistorySnapshot{.lineage = lineage})});
    EXPECT_EQ(tree.size(), mostBranches);
    EXPECT_EQ(endOfBranch(tree, 0), mostBranches);
}

} // namespace
} // namespace morpheme
