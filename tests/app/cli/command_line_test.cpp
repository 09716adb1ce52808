#include "core/base/hash.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/world_state.h"
#include "core/files/disk.h"
#include "core/files/output.h"
#include "core/history/world_file.h"
#include "tests/app/cli/calling.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <QImage>
#include <QImageReader>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace morpheme {
namespace {

void expectKeys(const QJsonObject& object, const QString& keys) {
    for (const QString& key : keys.split(' ')) {
        EXPECT_TRUE(object.contains(key)) << key.toStdString();
    }
}

TEST_F(CommandLine, GrowReportsDrawsAndWritesACreature) {
    const QJsonObject grown = json(
        "grow \" cár \" --generations 8 --population 32 --join line --png car.png --out car.yaml");
    expectKeys(grown, "word genes particles springs ring distance best_by_generation evaluations "
                      "max_strain hash seconds");
    EXPECT_EQ(grown["word"], "CAR");
    EXPECT_EQ(grown["genes"]["mass"], 0.3);
    EXPECT_EQ(grown["evaluations"], 256);
    EXPECT_EQ(grown["best_by_generation"].toArray().size(), 8);
    EXPECT_EQ(grown["best_by_generation"][7], grown["distance"]);
    EXPECT_TRUE(isDrawn("car.png"));
    EXPECT_EQ(json("check car.yaml")["kind"], "creature");
}

TEST_F(CommandLine, RunReportsAndWritesItsFiles) {
    const QJsonObject run = json("run busy.yaml --minutes 0.5 --set paper.sheets=3 --set seed=4 "
                                 "--csv a.csv --newick a.nwk --png a.png");
    expectKeys(run, "ticks founders population peak_population births births_refused deaths "
                    "generation genes genes_at_start species hash seconds");
    expectKeys(run["deaths"].toObject(), "killed starved thirst drowned age");
    EXPECT_EQ(run["ticks"], 900);
    const QStringList rows =
        QString::fromStdString(readFile(scratch.path("a.csv"))).trimmed().split('\n');
    ASSERT_EQ(rows.size(), 8);
    EXPECT_EQ(rows.back().split(',')[rows.front().split(',').indexOf("births")].toInt(),
              run["births"].toInt());
    EXPECT_TRUE(mentions(readFile(scratch.path("a.nwk")), "'OWL_"));
    EXPECT_TRUE(isDrawn("a.png"));
    EXPECT_NE(hashOfCall("run busy.yaml --minutes 0.5 --seed 4"),
              run["hash"].toString().toStdString());
}

TEST_F(CommandLine, LettersAreListedAndDrawn) {
    const QJsonObject letters = json("letters --png letters.png")["letters"].toObject();
    EXPECT_EQ(letters.size(), 103);
    expectKeys(letters["Q"].toObject(), "strokes braces genes free_motions");
    EXPECT_TRUE(isDrawn("letters.png"));
    scratch.write("floppy.yaml", "letters: {L: {strokes: [[0, 9], [9, 11]]}}");
    EXPECT_EQ(json("letters --alphabet floppy.yaml").value("letters")["L"]["free_motions"], 1);
}

TEST_F(CommandLine, ASaveGoesOnInANewProcessAsInOneGo) {
    json("run busy.yaml --ticks 433 --save a.yaml --threads 1");
    json("run a.yaml --ticks 1 --save a.yaml --threads 7");
    EXPECT_EQ(hashOfCall("run a.yaml --ticks 400 --csv parts.csv"),
              hashOfCall("run busy.yaml --ticks 834 --csv whole.csv"));
    EXPECT_EQ(readFile(scratch.path("parts.csv")), readFile(scratch.path("whole.csv")));
}

TEST_F(CommandLine, ARewoundSaveReplaysTheUsersCommands) {
    morpheme::Run run(found(busyDesk(2)));
    run.advance(205, testExecution());
    run.perform(Release{specimenFor(U"STORM"), 4});
    run.advance(300, testExecution());
    const std::string end = hexText(hashOf(run.world()));
    run.approach(0);
    scratch.write("rewound.yaml", worldText(run.snapshot()));
    EXPECT_EQ(hashOfCall("run rewound.yaml --ticks 505"), end);
}

TEST_F(CommandLine, BadInputIsNamedAndGivesStatusTwo) {
    json("run busy.yaml --ticks 0 --save a.yaml");
    scratch.write("rules.yaml", "rules: []");
    for (const auto& [arguments, cause] : {std::pair("grow", "word"),
                                           {"grow R2-D2", "'-'"},
                                           {"grow A --method wave", "'waves'"},
                                           {"grow A --population 1", "--population"},
                                           {"grow A --seed -1", "seed"},
                                           {"grow A --bogus", "--bogus"},
                                           {"grow A B", "B"},
                                           {"gorw A", "'grow'"},
                                           {"run flod", "'flood'"},
                                           {"run --ticks 1 --minutes 1", "not both"},
                                           {"run --minutes 1,5", "decimal comma"},
                                           {"run --set paper.shets=1", "'paper.sheets'"},
                                           {"run --csv nowhere/a.csv", "folder does not exist"},
                                           {"run a.yaml --seed 99", "its own seed"},
                                           {"run rules.yaml", "give a scenario"},
                                           {"check missing.yaml", "missing.yaml"},
                                           {"letters --alphabet busy.yaml", "morpheme-alphabet/2"},
                                           {"bench --only kernal", "'kernel'"}}) {
        const Reply outcome = call(arguments);
        EXPECT_EQ(outcome.status, 2) << arguments;
        EXPECT_EQ(outcome.out, "");
        EXPECT_TRUE(mentions(outcome.errors, cause));
    }
}

TEST_F(CommandLine, OtherFailuresGiveStatusOneAndCostNoOtherFile) {
    EXPECT_TRUE(mentions(call("").errors, "no display"));
    const Reply outcome = call("run busy.yaml --ticks 1 --save /dev/full --csv a.csv");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(mentions(outcome.errors, "cannot write"));
    EXPECT_TRUE(isFile(scratch.path("a.csv")));
}

TEST_F(CommandLine, TheReferencePageIsUpToDate) {
    EXPECT_EQ(readFile(SOURCE_FOLDER "/docs/keys.md"), call("keys").out);
}

TEST_F(CommandLine, LettersStressGivesForcesOrExplainsAMechanism) {
    scratch.write("a.yaml", "letters: {V: {strokes: [[0, 10], [2, 10]]}}");
    const QJsonObject stress = json("letters stress v --alphabet a.yaml --pin 0 2 --load 10:0,1");
    EXPECT_NEAR(stress["forces"][0]["axial"].toDouble(), std::sqrt(10.0) / 6, 1e-9);
    EXPECT_EQ(stress["forces"][0]["spring"], (QJsonArray{0, 10}));
    EXPECT_NEAR(stress["displacements"]["10"][1].toDouble(), 10 * std::sqrt(10.0) / 18, 1e-9);
    EXPECT_EQ(
        json("letters stress v --alphabet a.yaml --pin 0 --pin 2 --load 10:0,2 --load 10:0,-1"),
        stress);
    const Reply refused = call("letters stress V --alphabet a.yaml --pin 0 10 --load 2:1,0 --json");
    EXPECT_EQ(refused.status, 2);
    EXPECT_EQ(refused.out, "");
    EXPECT_TRUE(mentions(refused.errors, "mechanism"));
    EXPECT_TRUE(mentions(call("letters stress A --pin 9 11 --load 1=1").errors, "POINT:FX,FY"));
}

TEST_F(CommandLine, RulesAreEvaluatedAndExported) {
    scratch.write("r.yaml", "variables: {thirst: {high: [0.4, 0.8, 1, 1]}}\nrules: [if thirst is "
                            "high and hunger is not high then drink with 0.9]");
    const QJsonObject degrees =
        json("rules eval r.yaml --input thirst=0.6 light=1")["degrees"].toObject();
    EXPECT_NEAR(degrees["drink"].toDouble(), 0.45, 1e-6);
    EXPECT_EQ(degrees.size(), 15);
    EXPECT_EQ(json("rules eval --input hunger=1 --input paper=1")["winner"], "graze");
    EXPECT_TRUE(mentions(call("rules eval --input hunge=1").errors, "'hunger'"));
    EXPECT_EQ(call("rules eval --input hunger=2").status, 2);
    EXPECT_EQ(call("rules").status, 2);
    EXPECT_EQ(json("rules export r.yaml --fll r.fll")["rules"], 1);
    EXPECT_TRUE(mentions(readFile(scratch.path("r.fll")), "then drink is chosen with 0.9"));
}

TEST_F(CommandLine, GrowFilmsItsTrial) {
    json("grow ox --generations 5 --gif ox.gif");
    QImageReader reader(scratch.path("ox.gif").c_str());
    EXPECT_GT(reader.imageCount(), 100);
    const QImage first = reader.read();
    reader.read();
    EXPECT_NE(reader.read(), first);
}

TEST_F(CommandLine, RecordingSoundAndFilmLeavesTheRunAsItWas) {
    scratch.write("small.yaml", scenarioText(busyDesk(1)));
    EXPECT_EQ(hashOfCall("run small.yaml --ticks 301 --wav a.wav --gif a.gif"),
              hashOfCall("run small.yaml --ticks 301"));
    const std::string sound = readFile(scratch.path("a.wav"));
    EXPECT_TRUE(sound.starts_with("RIFF"));
    EXPECT_EQ(sound.size(), 44 + 301 * 1470 * 4);
    EXPECT_LT(std::ranges::count(sound, 0), sound.size() / 2);
    EXPECT_NEAR(QImageReader(scratch.path("a.gif").c_str()).imageCount(), 200, 1);
    EXPECT_TRUE(mentions(call("run --minutes 61 --wav long.wav").errors, "60 minutes"));
}

TEST_F(CommandLine, ARunCountsTheChildrenOfTwoSpecies) {
    // All mate freely for two minutes. Then the limit narrows, which parts the two words.
    const std::string desk = "desk: {width: 120, height: 90}\ncreatures: {SHEEP: 10, DUMBO: 10}\n"
                             "breeding: {distance: 1, with: least_alike}\nmutation: {scale: 0}\n";
    writeFile(scratch.path("one.yaml"), desk);
    writeFile(scratch.path("two.yaml"),
              desk + "events: [{minute: 1.8, set: {breeding.distance: 0}}]");
    const QJsonValue together = json("run one.yaml --minutes 2")["hybrids"];
    const QJsonValue parted = json("run two.yaml --minutes 2")["hybrids"];
    EXPECT_GT(together["among"].toInt(), 0);
    EXPECT_EQ(together["count"], 0);
    EXPECT_GT(2 * parted["count"].toInt(), parted["among"].toInt());
}

TEST_F(CommandLine, ARunTellsItsWordsSpeedsAndPoses) {
    writeFile(scratch.path("desk.yaml"),
              "creatures: {OX: 6, CAT: 4}\nevents: [{minute: 0.05, keep: 7}]");
    const QJsonObject start = json("run desk.yaml --ticks 0");
    EXPECT_EQ(start["words"], QJsonObject({{"CAT", 4}, {"OX", 6}}));
    EXPECT_GT(start["speed"]["land"].toDouble(), start["speed"]["coffee"].toDouble());
    json("run desk.yaml --ticks 50 --save world.yaml");
    const QJsonObject later = json("run world.yaml --ticks 50 --poses poses.json --csv series.csv");
    EXPECT_EQ(later["speed_at_start"], start["speed"]);
    EXPECT_NE(later["speed"], start["speed"]);
    EXPECT_EQ(later["deaths"]["culled"], 3);
    EXPECT_TRUE(mentions(readFile(scratch.path("series.csv")), "mind_sizes,deaths_culled"));

    const QJsonArray poses =
        QJsonDocument::fromJson(readFile(scratch.path("poses.json")).c_str())["creatures"]
            .toArray();
    ASSERT_EQ(poses.size(), 7);
    EXPECT_TRUE(later["words"][poses[0]["word"].toString()].isDouble());
    const QJsonArray stroke = poses[0]["strokes"][0].toArray();
    ASSERT_EQ(stroke.size(), 4);
    EXPECT_NEAR(std::hypot(stroke[0].toDouble() - stroke[2].toDouble(),
                           stroke[1].toDouble() - stroke[3].toDouble()),
                2.5, 2);
}

} // namespace
} // namespace morpheme
