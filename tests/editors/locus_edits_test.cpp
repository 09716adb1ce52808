#include "core/ecology/scenario/scenario_file.h"
#include "editors/genetics/locus_edits.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

namespace morpheme {
namespace {

TEST(LocusEdits, AnyRunOfThemLeavesAScenarioThatReadsBackTheSame) {
    Random random(3, "edits");
    Scenario scenario{.founders = {{U"EEL", 4}}};
    addLocus(scenario, GeneKind::Lethal);
    scenario.founders.front().genotypes = {{"lethal", "a/A"}};
    int accepted = 0;
    for (int step = 0; step < 150; ++step) {
        Scenario next = scenario;
        const std::size_t locus = random.below(next.loci.size());
        const auto allele = static_cast<AlleleId>(random.below(next.loci[locus].alleles.size()));
        const std::string name =
            std::array{"A", "b", "m3", "NO", "a b", "", "Ink"}[random.below(7)];
        const std::array<std::function<void()>, 8> edits{
            [&] { addLocus(next, static_cast<GeneKind>(random.below(6))); },
            [&] { next.loci.size() > 1 ? removeLocus(next, locus) : addRegion(next); },
            [&] { renameLocus(next, locus, name); },
            [&] { addAllele(next, locus); },
            [&] { removeAllele(next, locus, allele); },
            [&] { renameAllele(next, locus, allele, name); },
            [&] {
                setFrequency(next.loci[locus], allele, static_cast<float>(random.below(5)) / 4);
            },
            [&] {
                setFactor(next.loci[locus], {0, allele}, Trait::Speed,
                          static_cast<float>(random.below(3)));
            }};
        if (refusalOf(edits[random.below(edits.size())]) == "accepted") {
            ++accepted;
            scenario = next;
            ASSERT_TRUE(parsed<Scenario>(scenarioText(scenario)) == scenario) << step;
        }
    }
    EXPECT_TRUE(accepted > 80 && accepted < 150) << accepted;
}

TEST(LocusEdits, FoundersAndEffectsFollowTheirAlleles) {
    Scenario scenario{.founders = {{U"EEL", 4}}};
    addLocus(scenario, GeneKind::Lethal);
    addAllele(scenario, 0);
    setFactor(scenario.loci[0], {1, 2}, Trait::Sight, 2);
    scenario.founders.front().genotypes = {{"lethal", "B/A"}};
    renameLocus(scenario, 0, "coat");
    renameAllele(scenario, 0, 2, "brown");
    removeAllele(scenario, 0, 0);
    EXPECT_EQ(scenario.founders.front().genotypes,
              (std::vector<GivenGenotype>{{"coat", "brown/A"}}));
    EXPECT_EQ(scenario.loci[0].effects.size(), 1U);
    EXPECT_EQ(factorOf(scenario.loci[0], {0, 1}, Trait::Sight), 2);
    EXPECT_NEAR(scenario.loci[0].alleles[0].frequency, 0.63 / 0.73, 1e-5);
    removeLocus(scenario, 0);
    EXPECT_TRUE(scenario.founders.front().genotypes.empty());
}

} // namespace
} // namespace morpheme
