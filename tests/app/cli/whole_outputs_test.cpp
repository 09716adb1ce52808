#include "core/files/disk.h"
#include "core/files/staging_folder.h"
#include "tests/app/cli/calling.h"
#include <filesystem>

namespace morpheme {

namespace {

class WholeOutputs : public CommandLine {
protected:
    WholeOutputs() {
        std::string alleles;
        for (int i = 0; i < 12; ++i) {
            alleles += "a" + std::to_string(i) + ", ";
        }
        scratch.write("odd.yaml", "base: classroom\nmarkers: 5\ncreatures: {PET: 20}\nloci:\n"
                                  "- {name: many, alleles: [" +
                                      alleles +
                                      "], chromosome: 1}\n"
                                      "- {name: wild, alleles: ['+', \"'\"], chromosome: 1}\n"
                                      "- {name: x, alleles: [A, a], chromosome: 23}\n"
                                      "- {name: y, alleles: [A, a], chromosome: 24, at: 1000}\n"
                                      "- {name: z, alleles: [A, a], chromosome: 1000}\n");
    }
};

TEST_F(WholeOutputs, BcftoolsTabixAndPlinkReadTheVcfAsTheManualSays) {
    if (shell("command -v bcftools && command -v tabix && command -v plink1.9").status != 0) {
        GTEST_SKIP() << "needs bcftools, tabix and plink1.9";
    }
    const QJsonValue run = json("run odd.yaml --ticks 0 --vcf living.vcf");
    const Reply indexed =
        shell("bcftools view -Oz -o living.vcf.gz living.vcf && tabix living.vcf.gz && "
              "bcftools view -H -r group24 living.vcf.gz | cut -f2,3 && "
              "bcftools view -H -v indels living.vcf.gz");
    EXPECT_EQ(indexed.out + indexed.errors, "500000001\ty\n");
    EXPECT_EQ(shell("bcftools norm -m- living.vcf | bcftools query -f '%NAMES\\n' | head -2").out,
              "a0,a1\na0,a2\n");
    // On X or Y, plink would count the copies of only some.
    ASSERT_EQ(shell("plink1.9 --vcf living.vcf --allow-extra-chr --biallelic-only strict "
                    "--keep-allele-order --freq counts --memory 256")
                  .status,
              0);
    for (const QString name : {"x", "y", "z"}) {
        const long copies =
            std::lround(40 * run["genetics"]["loci"][name]["frequencies"]["a"].toDouble());
        EXPECT_EQ(shell("awk '$2 == \"" + name +
                        "\" { print substr($1, 1, 5), $5, $5 + $6 }' plink.frq.counts")
                      .out,
                  "group " + std::to_string(copies) + " 40\n");
    }
}

TEST_F(WholeOutputs, TakingOffOneApostropheGivesEveryNameBack) {
    json("run odd.yaml --ticks 0 --pedigree p.csv");
    EXPECT_EQ(shell("tail -n +2 p.csv | cut -d, -f19 | LC_ALL=C sort -u").out,
              "''|'\n''|+\n'+|'\n'+|+\n");
}

TEST_F(WholeOutputs, ARegionsNameCannotBreakTheTrees) {
    scratch.write("r.yaml",
                  "base: classroom\nregions: [{name: \"a\\tb\\nc\", at: [5, 5], size: [5, 5]}]");
    json("run r.yaml --ticks 0 --trees t");
    EXPECT_EQ(shell("tail -n +2 t/populations.txt | cut -f2 | base64 -d").out,
              R"({"name":"a\tb\nc"}{"name":"the desk"})");
}

TEST_F(WholeOutputs, TheTreesOfAnEmptyDeskHaveALength) {
    scratch.write("wipe.yaml", "base: classroom\nmarkers: 7\nevents: [{minute: 0, keep: 0}]");
    EXPECT_TRUE(mentions(call("run wipe.yaml --ticks 6 --trees t").errors, "nobody is alive"));
    EXPECT_EQ(shell("tail -1 t/edges.txt").out, "0\t7\t1\t0\n");
}

TEST_F(WholeOutputs, TreesAreAllOldOrAllNewAndCostNoOtherFile) {
    for (const QString other : {"", "notes.txt\n"}) {
        ASSERT_EQ(
            shell("rm -rf t; morpheme run odd.yaml --ticks 0 --trees t && touch t/" + other).status,
            0);
        const std::string old = shell("cat t/*").out;
        // The first tables fit under the limit, and a later one does not.
        EXPECT_EQ(shell("ulimit -f 8; morpheme run odd.yaml --ticks 0 --set markers=300 --trees t")
                      .status,
                  1);
        EXPECT_TRUE(shell("cat t/*").out == old);
        json("run odd.yaml --ticks 0 --set markers=300 --trees t");
        EXPECT_EQ(shell("wc -l < t/sites.txt").out, "306\n");
        EXPECT_EQ(shell("ls -A . t | grep 'morpheme\\|notes'").out, other.toStdString());
    }
}

TEST_F(WholeOutputs, TablesThatGoTogetherKeepTheirPermissionsAndPipes) {
    EXPECT_EQ(shell("morpheme run odd.yaml --ticks 0 --trees t >&2; chmod 600 t/nodes.txt; "
                    "morpheme run odd.yaml --ticks 0 --trees t >&2; stat -c %a t/nodes.txt")
                  .out,
              "600\n");
    EXPECT_EQ(shell("rm t/sites.txt; mkfifo t/sites.txt; timeout 60 wc -l t/sites.txt & "
                    "morpheme run odd.yaml --ticks 0 --trees t >&2; wait; stat -c %F t/sites.txt")
                  .out,
              "11 t/sites.txt\nfifo\n");
}

TEST_F(WholeOutputs, TheNextRunTidiesAfterAKilledOneButNotAfterALiveOne) {
    const StagingFolder live(scratch.folder());
    const std::string name = live.path().filename().string();
    // No process has a number this high.
    const std::string killed = name.substr(0, name.rfind('-', name.rfind('-') - 1)) + "-99999999-0";
    std::filesystem::create_directory(scratch.path(killed));
    json("run odd.yaml --ticks 0 --trees t");
    EXPECT_EQ(shell("ls -A | grep morpheme").out, name + "\n");
}

TEST_F(WholeOutputs, TheSeriesIsWholeWhereASaveIsThinnedAndAResumedRunSaysSo) {
    // So many numbers in each sample that a save has room for few.
    std::string loci = "base: classroom\nmarkers: 0\ncreatures: {PET: 1}\nloci:\n";
    std::string alleles;
    std::string regions = "regions:\n";
    for (int i = 0; i < 32; ++i) {
        alleles += "a" + std::to_string(i) + ", ";
        regions += "- {name: r" + std::to_string(i) + ", at: [5, 5], size: [5, 5]}\n";
    }
    for (int i = 0; i < 200; ++i) {
        loci += "- {name: l" + std::to_string(i) + ", alleles: [" + alleles + "]}\n";
    }
    scratch.write("heavy.yaml", loci + regions);
    const auto stepsIn = [&](const QString& file) {
        return shell("awk -F, 'NR > 2 { print $1 - last } { last = $1 }' " + file + " | uniq").out;
    };
    EXPECT_TRUE(json("run heavy.yaml --minutes 5 --csv a.csv --save w.yaml").contains("notes"));
    EXPECT_EQ(stepsIn("a.csv"), "150\n");
    EXPECT_TRUE(mentions(call("run w.yaml --minutes 1 --csv b.csv").errors, "every 10 seconds"));
    EXPECT_EQ(stepsIn("b.csv"), "300\n");
}

TEST_F(WholeOutputs, ASweepsFolderHoldsItsSampleOnceAndNeedsNoOtherFile) {
    json("run odd.yaml --ticks 0 --freeze herd.yaml");
    scratch.write("desk.yaml",
                  "base: classroom\ncreatures: [{sample: herd.yaml}]\nevents:\n" +
                      repeated("- {minute: 0.05, release: {sample: herd.yaml, count: 1}}\n", 3));
    scratch.write("e.yaml", "base: desk.yaml\nseeds: 2\nlength: 0.1\ntreatments:\n"
                            "- {name: own, base: {creatures: {sample: herd.yaml, count: 4}}}");
    json("sweep e.yaml --out whole");
    json("sweep e.yaml --out part --shard 0/2");
    EXPECT_EQ(
        shell("rm herd.yaml desk.yaml e.yaml; grep -o genomes: part/runs/experiment.yaml").out,
        "genomes:\n");
    EXPECT_EQ(json("sweep part/runs/experiment.yaml --out part --tables")["finished"], 2);
    EXPECT_EQ(shell("wc -l < part/runs.csv").out, "3\n");
    EXPECT_EQ(json("sweep part/runs/experiment.yaml --out part")["kept"], 2);
    EXPECT_EQ(readFile(scratch.path("part/runs.csv")), readFile(scratch.path("whole/runs.csv")));
}

TEST_F(WholeOutputs, OfTwoSweepsThatStartTogetherInOneFolderOneIsRefused) {
    scratch.write("e.yaml", "model: incubator\nseeds: 1\nlength: 1\nset: {word: I}");
    for (int round = 0; round < 10; ++round) {
        EXPECT_EQ(shell("rm -rf both; for seed in 1 2; do (morpheme sweep e.yaml --out both --seed "
                        "$seed >&2; echo $?) & done | sort")
                      .out,
                  "0\n2\n");
    }
}

TEST_F(WholeOutputs, CommentsInAnotherEncodingAreKeptToo) {
    scratch.write("w.yaml", "# 20\xB0 C\n");
    json("run odd.yaml --ticks 0 --save w.yaml");
    EXPECT_EQ(readFile(scratch.path("w.yaml.bak")), "# 20\xB0 C\n");
}

} // namespace

} // namespace morpheme
