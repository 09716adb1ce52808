#include "core/files/disk.h"
#include "core/history/world_file.h"
#include "tests/app/cli/calling.h"
#include <QJsonArray>

namespace morpheme {

// Commit b405ee4 wrote a file of each format, and the tables of its world. The figures here are
// those that it gave for them.
namespace {

class ReleasedFiles : public CommandLine {
protected:
    ReleasedFiles() { shell("cp '" SOURCE_FOLDER "'/tests/fixtures/b405ee4/* ."); }

    QStringList linesOf(const std::string& name) const {
        return QString::fromStdString(readFile(scratch.path(name))).split('\n');
    }

    /// Today's table may have more digits, and more columns at its end.
    void expectSameTable(const std::string& stored, const std::string& today) const {
        const QStringList rows = linesOf(stored);
        const QStringList rowsToday = linesOf(today);
        ASSERT_EQ(rowsToday.size(), rows.size());
        for (qsizetype row = 0; row < rows.size(); ++row) {
            const QStringList cells = rows[row].split(',');
            const QStringList cellsToday = rowsToday[row].split(',');
            ASSERT_GE(cellsToday.size(), cells.size());
            for (qsizetype i = 0; i < cells.size(); ++i) {
                bool isNumber = false;
                const double number = cells[i].toDouble(&isNumber);
                // A row now names a species as it was called at the time. The last row is measured
                // anew, and
                // a desk that has had newcomers now has no Ne.
                const QString column = rows[0].section(',', i, i);
                const bool redefined = (row > 0 && column == "species_sizes") ||
                                       (row == rows.size() - 2 && column == "ne");
                EXPECT_TRUE(redefined ||
                            (isNumber ? std::abs(cellsToday[i].toDouble() - number) < 1e-4
                                      : cellsToday[i] == cells[i]))
                    << stored << ", row " << row << ": " << qPrintable(cells[i]) << " is now "
                    << qPrintable(cellsToday[i]);
            }
        }
    }
};

TEST_F(ReleasedFiles, EachIsKnownForWhatItIs) {
    for (const QString name :
         {"alphabet", "creature", "experiment", "grammar", "map-creature", "map-grammar",
          "map-swimmer", "path", "rules", "sample", "scenario", "spotlights", "swimmer", "world"}) {
        EXPECT_EQ(json("check " + name + ".yaml")["kind"], name.section('-', 0, 0));
    }
}

TEST_F(ReleasedFiles, TheWorldGivesTheTablesThatItGave) {
    const QJsonValue world =
        json("run world.yaml --ticks 0 --csv s.csv --pedigree p.csv --alleles a.csv --vcf w.vcf");
    expectSameTable("world-series.csv", "s.csv");
    expectSameTable("world-pedigree.csv", "p.csv");
    expectSameTable("world-alleles.csv", "a.csv");
    EXPECT_EQ(shell("grep -v '^##' w.vcf").out, readFile(scratch.path("world-genotypes.txt")));
    EXPECT_EQ(world["minds"]["lazy"], 3);
    EXPECT_EQ(world["stories"]["OX"]["released"], 4);
    EXPECT_NEAR(world["genetics"]["kinship"].toDouble(), 0.238321, 1e-6);
    EXPECT_NEAR(world["genetics"]["price"]["attack"]["between"].toDouble(), 0.0785876, 1e-6);
}

TEST_F(ReleasedFiles, TheWorldKeepsItsForkItsCommandsAndTheEventsToCome) {
    morpheme::Run run = readRun(readFile(scratch.path("world.yaml")), "world.yaml");
    ASSERT_EQ(run.history().abandoned.size(), 1U);
    EXPECT_EQ(run.history().abandoned.front()->back().tick, 1500);
    EXPECT_EQ(run.history().events.size(), 5U);
    ASSERT_EQ(run.history().log.size(), 2U);
    EXPECT_TRUE(std::holds_alternative<Thaw>(run.history().log.back().command));
    run.approach(600);
    EXPECT_EQ(run.world().tally.newcomers, 2);
    run.approach(1800);
    EXPECT_EQ(run.world().tally.newcomers, 4);
    EXPECT_EQ(json("run world.yaml --minutes 0.4")["newcomers"], 6);
}

TEST_F(ReleasedFiles, WhatPeopleDesignedIsAsItWas) {
    const QJsonValue letters = json("letters --alphabet alphabet.yaml")["letters"];
    EXPECT_EQ(letters["Þ"]["genes"]["land"], 0.25);
    EXPECT_EQ(letters["Þ"]["strokes"], letters["T"]["strokes"]);
    const auto scenario = parsed<Scenario>(readFile(scratch.path("scenario.yaml")));
    const morpheme::Run run = readRun(readFile(scratch.path("world.yaml")), "world.yaml");
    EXPECT_EQ(scenarioText(scenario), scenarioText(*run.history().scenario));
    EXPECT_EQ(scenario.events.size(), 4U);
    EXPECT_EQ(scenario.rulesOf(1), parsed<RuleBook>(readFile(scratch.path("rules.yaml"))));
    EXPECT_EQ(scenario.rulesOf(1).rules.size(), 2U);
    EXPECT_EQ(json("run sample.yaml --ticks 0")["words"].toObject().keys(), QStringList("OX"));
    EXPECT_EQ(json("sweep experiment.yaml --out out")["finished"], 4);
}

TEST_F(ReleasedFiles, WhatEvolvedMovesAsItDid) {
    EXPECT_NEAR(json("replay creature.yaml")["distance"].toDouble(), 18.498, 0.01);
    EXPECT_NEAR(json("grammar expand grammar.yaml")["score"].toDouble(), 6.24346, 0.01);
    EXPECT_NEAR(json("swim follow swimmer.yaml --path path.yaml")["mean_error"].toDouble(), 0.31378,
                1e-4);
    EXPECT_NEAR(json("spotlights spotlights.yaml --generations 0")["above"]
                    .toObject()["mean_size"]
                    .toDouble(),
                0.632041, 1e-6);
    for (const auto& [kind, cells] : {std::pair("creature", 3), {"grammar", 4}, {"swimmer", 5}}) {
        EXPECT_EQ(
            json(QString("map map-%1.yaml --out best.yaml").arg(kind))["map"].toArray().size(),
            cells);
        EXPECT_EQ(json("check best.yaml")["kind"], kind);
    }
}

} // namespace

} // namespace morpheme
