#include "core/files/disk.h"
#include "core/genetics/creature_file.h"
#include "tests/app/cli/calling.h"

namespace morpheme {
namespace {

TEST_F(CommandLine, ASavedCreatureIsReplayedWithTheGaitInItsFile) {
    const QJsonObject grown = json("grow 007 --generations 10 --out bond.yaml");
    const QJsonObject replayed = json("replay bond.yaml --png bond.png");
    EXPECT_EQ(replayed["word"], "007");
    EXPECT_EQ(replayed["distance"], grown["distance"]);
    EXPECT_TRUE(isDrawn("bond.png"));
    EXPECT_NE(json("replay bond.yaml --medium coffee")["distance"], grown["distance"]);

    auto specimen = std::get<Specimen>(readAnyFile(scratch.path("bond.yaml")));
    std::ranges::fill(specimen.genome.gaits[Medium::Land].gait.strokes, StrokeGenes());
    scratch.write("still.yaml", creatureText(specimen));
    EXPECT_NEAR(json("replay still.yaml")["distance"].toDouble(1), 0, 0.01);
    const Reply refused = call("replay busy.yaml");
    EXPECT_EQ(refused.status, 2);
    EXPECT_TRUE(mentions(refused.errors, "give a creature"));
}

TEST_F(CommandLine, RulesThatNeverDrinkLoseTheirContest) {
    scratch.write("dry.yaml",
                  "format: morpheme-rules/1\nrules:\n  - if hunger is high then graze\n");
    const QJsonObject result = json("contest dry.yaml default --seeds 6 --minutes 1.5 "
                                    "--set needs.thirst=40 --set harm.thirst=15");
    EXPECT_LT(result["share"]["high"].toDouble(1), 0.5);
    EXPECT_EQ(call("contest dry.yaml SHEEP").status, 2);
}

TEST_F(CommandLine, ARunTellsTheStoryOfEachReleasedWord) {
    scratch.write(
        "late.yaml",
        "desk: {width: 100, height: 80}\nneeds: {thirst: 5}\nharm: {thirst: 5}\nfurniture: []\n"
        "events: [{minute: 0.1, release: {word: R2D2, count: 3}}]\n");
    const QJsonValue story = json("run late.yaml --minutes 1").value("stories")["R2D2"];
    EXPECT_EQ(story["released"], 3);
    EXPECT_EQ(story["alive"], 0);
    EXPECT_EQ(story["deaths"]["thirst"], 3);
}

} // namespace

} // namespace morpheme
