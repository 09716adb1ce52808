#include "core/files/disk.h"
#include "tests/app/cli/calling.h"

#include <QJsonArray>

namespace morpheme {
namespace {

class GeneticsCommands : public CommandLine {
protected:
    std::string contentsOf(const std::string& name) const { return readFile(scratch.path(name)); }

    std::string loci = scratch.write("loci.yaml", scenarioText(deskWithLoci(4)));
};

TEST_F(GeneticsCommands, TheFilesAgreeWithTheJson) {
    const QJsonObject run =
        json("run loci.yaml --ticks 1000 --vcf g.vcf --alleles a.csv --pedigree p.csv --trees t");
    const QJsonObject genetics = run["genetics"].toObject();
    const QJsonObject counts = genetics["loci"]["thrift"]["genotypes"].toObject();
    const int copies = 2 * counts["A/A"].toInt() + counts["A/a"].toInt();
    EXPECT_EQ(shell("grep thrift g.vcf | cut -f10- | tr -cd 0 | wc -c").out,
              std::to_string(copies) + "\n");
    EXPECT_EQ(shell("grep ^1000, a.csv | grep ,,thrift,A, | cut -d, -f7").out,
              std::to_string(copies) + "\n");
    EXPECT_EQ(std::ranges::count(contentsOf("p.csv"), '\n'),
              1 + run["founders"].toInt() + run["births"].toInt());
    EXPECT_EQ(std::ranges::count(contentsOf("t/sites.txt"), '\n'), 1 + 73);
    EXPECT_TRUE(genetics["fst"].isDouble() && genetics["he"].toDouble() > 0.3);

    const QJsonObject plain = json("run busy.yaml --ticks 0")["genetics"].toObject();
    EXPECT_TRUE(plain["he"].isNull() && plain["fst"].isNull() && plain["ne"].isNull());
    EXPECT_FLOAT_EQ(plain["kinship"].toDouble(), 0.5F / 22);
}

TEST_F(GeneticsCommands, ReplicatesAreCountedAndTabled) {
    const QJsonObject result = json("replicate loci.yaml --runs 3 --minutes 0.3 --csv r.csv");
    const QJsonValue allele = result["loci"]["thrift"]["A"];
    EXPECT_EQ(allele["fixed"].toInt() + allele["lost"].toInt() + allele["segregating"].toInt(), 3);
    EXPECT_EQ(shell("grep ,540,.*,thrift,A, r.csv | cut -d, -f2 | sort -u | wc -l").out, "3\n");
    EXPECT_TRUE(mentions(call("replicate busy.yaml").errors, "no alleles to follow"));
    EXPECT_EQ(call("replicate loci.yaml --csv loci.yaml").status, 2);
}

TEST_F(GeneticsCommands, ALessonRunsAndWritesItsWorksheet) {
    EXPECT_EQ(json("lesson")["lessons"].toArray().size(), 13);
    EXPECT_EQ(json("lesson mendel --runs 2 --worksheet w.html --scenario s.yaml")["findings"]
                  .toArray()
                  .size(),
              4);
    EXPECT_TRUE(mentions(contentsOf("w.html"), "children of two heterozygotes"));
    EXPECT_EQ(
        json("run s.yaml --ticks 0").value("genetics")["loci"]["pea"]["genotypes"]["A/A"].toInt(),
        40);
    EXPECT_TRUE(mentions(call("lesson mendl").errors, "mendel"));
}

TEST_F(GeneticsCommands, ASaveGoesOnToTheSameFiles) {
    const auto outputs = [](const QString& name) {
        return QString(" --pedigree %1.p --alleles %1.a --vcf %1.v --csv %1.c --trees %1")
            .arg(name);
    };
    json("run loci.yaml --ticks 1000 --save half.yaml");
    EXPECT_EQ(json("run half.yaml --ticks 1000" + outputs("x"))["genetics"],
              json("run loci.yaml --ticks 2000" + outputs("y"))["genetics"]);
    for (const std::string ending : {".p", ".a", ".v", ".c", "/edges.txt", "/mutations.txt"}) {
        EXPECT_TRUE(contentsOf("x" + ending) == contentsOf("y" + ending)) << ending;
    }
}

TEST_F(GeneticsCommands, ATableThatCannotBeWrittenCostsNoOtherFile) {
    const Reply reply = call("run loci.yaml --ticks 300 --pedigree /dev/full --vcf g.vcf");
    EXPECT_EQ(reply.status, 1);
    EXPECT_TRUE(mentions(reply.errors, "/dev/full"));
    EXPECT_TRUE(mentions(contentsOf("g.vcf"), "\tm70\t"));
    EXPECT_TRUE(mentions(call("run busy.yaml --trees t").errors, "no loci"));
}

TEST_F(GeneticsCommands, AContestFindsTheSideThatCannotBreed) {
    scratch.write("sterile.yaml", "creatures: [{word: EEL, count: 6, genotype: {s: s/s}}]\n"
                                  "loci: [{name: s, alleles: {S: 1, s: 0}, "
                                  "effects: {s/s: {litter: 0}}}]");
    json("run sterile.yaml --ticks 0 --freeze kept.yaml");
    EXPECT_EQ(json("check kept.yaml")["kind"], "sample");
    EXPECT_EQ(json("run kept.yaml --ticks 0")["founders"], 6);
    const QString contest = "contest eel kept.yaml --on busy.yaml --seeds 8 --minutes 0.8";
    const QJsonObject result = json(contest);
    EXPECT_GT(result["share"]["low"].toDouble(), 0.5);
    EXPECT_EQ(result["runs"].toArray().size(), 8);
    EXPECT_EQ(json(contest + " --threads 1")["runs"], result["runs"]);
    EXPECT_EQ(json("contest eel kept.yaml --minutes 0 --seeds 1").value("share")["mean"], 0.5);
    EXPECT_EQ(call("contest eel busy.yaml").status, 2);
}

} // namespace
} // namespace morpheme
