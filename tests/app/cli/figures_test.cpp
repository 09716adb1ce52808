#include "core/files/disk.h"
#include "tests/app/cli/calling.h"

namespace morpheme {

namespace {

/// Figures that a person may quote, each beside a control that would show the wrong one.
class Figures : public CommandLine {
protected:
    void classroom(const std::string& name, const std::string& more) const {
        scratch.write(name, "base: classroom\n" + more);
    }

    QJsonValue result(const QString& arguments) const { return json(arguments); }

    /// A column of a table, with a line for each row.
    std::string column(const QString& file, const QString& name) const {
        return shell("awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == \"" + name +
                     "\") c = i; next } { print $c }' " + file)
            .out;
    }

    static bool says(const QJsonValue& report, const std::string& part) {
        return mentions(QJsonDocument(report["notes"].toArray()).toJson().toStdString(), part);
    }
};

TEST_F(Figures, ThoseWhoLackASamplesLocusDoNotGetItsAlleles) {
    classroom("donor.yaml", "loci: [{name: res, alleles: {R: 1, r: 0}, mutation: 0.01, effects: "
                            "{R/R: {hunger: 0.5}, R/r: {hunger: 0.7}}}]");
    json("run donor.yaml --minutes 0 --freeze sample.yaml");
    classroom("late.yaml", "events: [{minute: 2, release: {sample: sample.yaml, count: 5}}]");
    const QJsonValue before = result("run late.yaml --minutes 1.9 --save before.yaml");
    EXPECT_GT(before["births"].toInt(), 50);
    EXPECT_EQ(before["genetics"]["loci"]["res"]["frequencies"],
              (QJsonObject{{"R", 0}, {"r", 0}, {"(none)", 1}}));
    EXPECT_TRUE(says(before, "'res'"));
    EXPECT_TRUE(mentions(readFile(scratch.path("before.yaml")), "R/(none): {hunger: 0.7}"));
    EXPECT_EQ(
        result("run before.yaml --minutes 0.1")["genetics"]["loci"]["res"]["genotypes"]["R/R"], 5);

    const QJsonValue contest =
        result("contest sample.yaml pet --on classroom --seeds 3 --minutes 6");
    EXPECT_GT(contest["share"]["mean"].toDouble(), 0.8);
    EXPECT_TRUE(says(contest, "(none)"));
    // Where all come from the sample, nobody lacks it, until another word takes their place.
    const QJsonValue own = result("run sample.yaml --ticks 0");
    EXPECT_EQ(own["genetics"]["loci"]["res"]["frequencies"],
              (QJsonObject{{"R", 1}, {"r", 0}, {"(none)", 0}}));
    EXPECT_TRUE(own["notes"].isUndefined());
    EXPECT_EQ(result("run sample.yaml --ticks 0 --set word=ox")["genetics"]["loci"]["res"]
                                                               ["frequencies"]["R"],
              0);
}

TEST_F(Figures, NeIsOfOneClosedSpeciesAlongTheMeanLine) {
    const QJsonValue run = result("run classroom --minutes 4 --csv s.csv");
    const double generations = run["mean_generation"].toDouble();
    const double kept = (1 - run["genetics"]["kinship"].toDouble()) / (1 - 1.0 / 160);
    EXPECT_LT(generations, 0.9 * run["generation"].toDouble());
    EXPECT_NEAR(run["genetics"]["ne"].toDouble(), 0.5 / (1 - std::pow(kept, 1 / generations)),
                0.01);
    EXPECT_NEAR(run["largest_species"][0]["ne"].toDouble(), run["genetics"]["ne"].toDouble(), 1e-3);
    EXPECT_TRUE(column("s.csv", "mean_generation")
                    .ends_with("\n" + numberText(static_cast<float>(generations)) + "\n"));
    EXPECT_TRUE(mentions(call("run classroom --minutes 4").out,
                         "mean generation " + fixedText(generations, 1)));

    const QJsonValue open = result("run classroom --minutes 4 --set population.immigrants=3");
    EXPECT_TRUE(open["genetics"]["ne"].isNull() && open["largest_species"][0]["ne"].isNull());
    classroom("two.yaml", "creatures: {PET: 40, OWL: 40}");
    const QJsonValue two = result("run two.yaml --minutes 2");
    ASSERT_EQ(two["species"], 2);
    EXPECT_TRUE(two["genetics"]["ne"].isNull() && two["largest_species"][0]["ne"].isDouble());
}

TEST_F(Figures, AFaintLocusGivesLifespanLittleHeritabilityAndAStrongOneMuch) {
    const auto heritability = [&](const std::string& both, const std::string& one) {
        classroom("h.yaml",
                  "markers: 0\nloci: [{name: q, alleles: [L, s], effects: {L/L: {lifespan: " +
                      both + "}, L/s: {lifespan: " + one + "}}}]");
        return result("run h.yaml --minutes 8")["genetics"]["price"]["lifespan"]["heritability"]
            .toDouble(NAN);
    };
    // Luck has a variance of 0.2² / 3, and these loci of 0.02² / 2 and 0.5² / 2 on a mean of 1.5.
    EXPECT_NEAR(heritability("1.04", "1.02"), 0.015, 0.15);
    EXPECT_NEAR(heritability("2", "1.5"), 0.8, 0.15);
}

TEST_F(Figures, ANeutralAlleleThatMutatesStaysInItsBand) {
    int inside = 0;
    for (int seed = 1; seed <= 6; ++seed) {
        classroom(
            "u.yaml",
            seed % 2 == 0
                ? "markers: 0\nloci: [{name: u, alleles: {A: 0.02, a: 0.98}, mutation: 0.1}]"
                : "markers: 0\nloci: [{name: u, alleles: {A: 0, b: 0, c: 1}, mutation: 0.1}]");
        const QJsonValue locus = result("run u.yaml --minutes 4 --seed " +
                                        QString::number(seed))["genetics"]["loci"]["u"];
        const QJsonValue band = locus["drift_band"]["A"];
        const double frequency = locus["frequencies"]["A"].toDouble();
        EXPECT_LT(band["high"].toDouble() - band["low"].toDouble(), 0.4);
        inside +=
            frequency >= band["low"].toDouble() && frequency <= band["high"].toDouble() ? 1 : 0;
    }
    EXPECT_GE(inside, 5);
}

TEST_F(Figures, ATinyPValueIsNotWrittenAsZero) {
    for (const auto& [count, expected] : {std::pair("40", 1.151e-11), {"150", 1.6e-44}}) {
        classroom("p.yaml", std::string("loci: [{name: u, alleles: [A, a]}]\ncreatures: [{word: "
                                        "PET, genotype: {u: A/a}, count: ") +
                                count + "}]");
        json("run p.yaml --ticks 0 --csv p.csv");
        EXPECT_NEAR(std::stod(column("p.csv", "hardy_weinberg_p")) / expected, 1, 0.05);
    }
}

TEST_F(Figures, ThreeRunsNameNoWinnerAndTenWinsAreNotCertain) {
    const QJsonValue same = result("contest pet pet --on classroom --seeds 3 --minutes 1");
    EXPECT_TRUE(same["ahead"].isNull() && same["share"]["low"].toDouble() < 0.3);
    classroom("doomed.yaml",
              "loci: [{name: s, alleles: {S: 0, s: 1}, effects: {s/s: {lifespan: 0.01}}}]");
    json("run doomed.yaml --ticks 0 --freeze doomed-sample.yaml");
    const QJsonValue won =
        result("contest pet doomed-sample.yaml --on classroom --count 4 --minutes 0.2");
    EXPECT_NEAR(won["share"]["low"].toDouble(), 0.6915, 1e-4);
    EXPECT_EQ(won["ahead"], "a");
}

TEST_F(Figures, ADeskWhereNobodyLivesHasNoFiguresButItsTime) {
    classroom("wipe.yaml", "events: [{minute: 0.5, keep: 0}]");
    scratch.write("e.yaml", "base: wipe.yaml\nseeds: 2\nlength: 1\nmeasure: [population, he]");
    const QJsonValue arm = result("sweep e.yaml --out e")["treatments"][0];
    EXPECT_TRUE(arm["measures"]["he"]["mean"].isNull());
    EXPECT_EQ(arm["measures"]["he"]["runs"], 0);
    EXPECT_EQ(arm["extinction"]["time"]["mean"], 0.5);
    EXPECT_NEAR(arm["extinction"]["share"]["low"].toDouble(), std::sqrt(0.025), 1e-9);
    EXPECT_TRUE(mentions(readFile(scratch.path("e/runs.csv")), ",extinct,0.5,0,,"));
    EXPECT_EQ(
        result(
            "contest pet pet --on wipe.yaml --seeds 2 --minutes 1")["extinction"]["time"]["mean"],
        0.5);
    classroom("locus.yaml", "loci: [{name: u, alleles: [A, a]}]\nevents: [{minute: 0.5, keep: 0}]");
    const QJsonValue replicates = result("replicate locus.yaml --runs 2 --minutes 1");
    EXPECT_EQ(replicates["extinction"]["time"]["mean"], 0.5);
    EXPECT_TRUE(replicates["loci"]["u"]["A"]["frequency"].isNull());
}

TEST_F(Figures, EstimatedInbreedingIsFlagged) {
    const std::string desk =
        "markers: 0\ndesk: {width: 400, height: 300}\nevents: [{minute: 0.02, keep: 100}]\n";
    for (const auto& [count, flagged] : {std::pair("1000", false), {"1001", true}}) {
        classroom("k.yaml", desk + "creatures: {PET: " + count + "}");
        const QJsonValue run = result("run k.yaml --minutes 1 --pedigree p.csv");
        ASSERT_GT(run["births"].toInt(), 0);
        EXPECT_EQ(std::ranges::count(shell("grep -o '.$' p.csv").out, '1'),
                  flagged ? run["births"].toInt() : 0);
        EXPECT_EQ(says(run, "estimated"), flagged);
    }
}

TEST_F(Figures, AListedReplicateCanBeRunAloneAndSaved) {
    classroom("r.yaml", "markers: 0\ncreatures: {PET: 10}\nloci: [{name: u, alleles: [A, a]}]");
    json("replicate r.yaml --runs 3 --minutes 1 --csv all.csv");
    const QString seed =
        QString::fromStdString(shell("tail -1 all.csv | cut -d, -f2").out).trimmed();
    for (const QString& named : {seed, QString("3")}) {
        json("replicate r.yaml --minutes 1 --csv one.csv --save one.yaml --only " + named);
        EXPECT_EQ(shell("grep ^3, all.csv").out, shell("tail -n +2 one.csv").out);
        EXPECT_NEAR(result("run one.yaml --ticks 0")["genetics"]["loci"]["u"]["frequencies"]["a"]
                        .toDouble(),
                    std::stod(shell("tail -1 all.csv | cut -d, -f9").out), 1e-8);
    }
    EXPECT_EQ(call("replicate r.yaml --only 123456789").status, 2);
}

TEST_F(Figures, ASpeciesBranchStartsWhenItDoes) {
    classroom("n.yaml",
              "creatures: {PET: 10}\nevents: [{minute: 0.4, release: {word: OWL, count: 5}}]");
    EXPECT_EQ(call("run n.yaml --minutes 0.5 --newick -").out, "('PET_1':0.500,'OWL_2':0.100);\n");
    classroom("empty.yaml", "creatures: []");
    EXPECT_EQ(call("run empty.yaml --ticks 0 --newick -").out, "('no species':0);\n");
}

TEST_F(Figures, ReleasesPastTheRoomOfADeskAreLeftOutAndCounted) {
    json("run classroom --ticks 0 --freeze herd.yaml");
    classroom("c.yaml",
              "creatures: {PET: 2}\nevents:\n" +
                  repeated("- {minute: 0, release: {sample: herd.yaml, count: 600}}\n", 30));
    const QJsonValue run = result("run c.yaml --ticks 6");
    EXPECT_EQ(run["peak_population"], 170 * 100 / 25);
    EXPECT_EQ(run["left_out"], 2 + 30 * 600 - 680);
    EXPECT_TRUE(says(run, "left out"));
}

} // namespace

} // namespace morpheme
