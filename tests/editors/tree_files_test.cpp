#include "widgets/family_tree_layout.h"
#include <gtest/gtest.h>

namespace morpheme {

namespace {

TEST(TreeFiles, ASpeciesKeepsItsIdWhereverItsRowIs) {
    const SpeciesList species{
        {0, U"A", 0, 1800, 0, 9}, {0, U"B", 900, 1800, 0, 9}, {1, U"C", 1350, 1800, 0, 9}};
    const Tree tree =
        speciesTree({.history = std::make_shared<const HistorySnapshot>(
                         HistorySnapshot{.species = species, .speciesColours = {0, 1, 2}})});
    EXPECT_EQ(csvOf(tree), "id,parent,name,species,began,ended,peak\n1,,A,1,0,1,9\n3,1,C,3,0.75,1,"
                           "9\n2,,B,2,0.5,1,9\n");
    EXPECT_EQ(newickOf(tree), "(('A_1':0.250,'C_3':0.250):0.750,'B_2':0.500);\n");
}

} // namespace

} // namespace morpheme
