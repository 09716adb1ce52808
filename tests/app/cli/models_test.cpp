#include "core/files/disk.h"
#include "tests/app/cli/calling.h"
#include <QJsonArray>

namespace morpheme {
namespace {

TEST_F(CommandLine, GrammarBuildsExpandsEvolvesAndExports) {
    const QJsonObject built = json(
        R"x(grammar build "[left(1) forward(1)] [right(1) forward(1)] revolute-1(1) forward(1)")x");
    EXPECT_EQ(built["bars"], 4);
    EXPECT_EQ(built["joints"], 1);
    EXPECT_EQ(json(R"x(grammar build "[forward(2)]")x")["bars"], 2);
    EXPECT_EQ(call(R"x(grammar build "[forward(1)")x").status, 2);
    const QJsonObject evolved = json("grammar evolve --population 10 --generations 3 --most-bars "
                                     "40 --out g.yaml --png g.png --gltf g.gltf");
    EXPECT_EQ(json("grammar expand g.yaml")["distance"], evolved["distance"]);
    EXPECT_EQ(json("check g.yaml")["kind"], "grammar");
    EXPECT_TRUE(isDrawn("g.png"));
    const QJsonDocument gltf = QJsonDocument::fromJson(readFile(scratch.path("g.gltf")).c_str());
    EXPECT_GE(gltf["animations"][0]["channels"].toArray().size(), 4);
}

TEST_F(CommandLine, ASwimmerIsMadeAgainByTheCommandsInItsFile) {
    json("swim evolve --population 10 --generations 3 --steps 60 --most-parts 4 --seed 5 --out "
         "a.yaml");
    const QJsonObject trained = json("swim train a.yaml --path heart --population 5 --generations "
                                     "2 --steps 50 --seed 6 --out b.yaml");
    EXPECT_EQ(json("swim follow b.yaml --path heart --png b.png")["mean_error"],
              trained["mean_error"]);
    EXPECT_TRUE(isDrawn("b.png"));
    const std::string file = readFile(scratch.path("b.yaml"));
    const Node madeBy = std::get<BenchFile>(parseAnyFile(file, "")).document.require("made_by");
    for (const Node& command : madeBy.items()) {
        json(command.text().substr(command.text().find(' ')).c_str());
    }
    EXPECT_EQ(readFile(scratch.path("swimmer.yaml")), file);
    scratch.write("dot.yaml", "points: [[1, 1, 1]]");
    EXPECT_TRUE(mentions(call("swim follow b.yaml --path dot.yaml").errors,
                         "dot.yaml:1: a path needs two"));
}

TEST_F(CommandLine, EachChampionOfAMapIsMadeAgainByTheCommandInItsFile) {
    for (const auto& [search, trial] :
         {std::pair<QString, QString>(
              "grammar evolve --population 20 --generations 30 --most-bars 60", "grammar expand"),
          {"swim evolve --population 10 --generations 4 --steps 60", "swim straight"}}) {
        const QJsonArray cells = json(search + " --map m.yaml --map-png m.png")["map"].toArray();
        ASSERT_GE(cells.size(), 2) << search.toStdString();
        EXPECT_TRUE(isDrawn("m.png"));
        EXPECT_EQ(json("check m.yaml")["kind"], "map");
        EXPECT_EQ(json("map m.yaml --out c.yaml --cell " + cells[1]["cell"].toString())["map"],
                  cells);
        const QJsonObject taken = json(trial + " c.yaml");
        EXPECT_EQ(taken["way"], cells[1]["way"]);
        const Node madeBy =
            std::get<BenchFile>(readAnyFile(scratch.path("c.yaml"))).document.require("made_by");
        const std::string command = madeBy.oneOrMore().front().text();
        EXPECT_EQ(json(command.substr(command.find(' ')).c_str())["distance"], taken["distance"]);
        EXPECT_TRUE(mentions(call(search + " --cell 3").errors, "is no cell"));
    }
    EXPECT_TRUE(mentions(call("map grammar --cell 10,rols").errors, "rolls"));
}

TEST_F(CommandLine, AWordsMapHoldsCreaturesThatWalkTheirScores) {
    const QString grow = "grow fox --method map --generations 12";
    const QJsonArray cells = json(grow + " --map m.yaml")["map"].toArray();
    ASSERT_GE(cells.size(), 4);
    for (const QJsonValue& cell : {cells.first(), cells.last()}) {
        json("map m.yaml --out c.yaml --cell " + cell["cell"].toString());
        EXPECT_EQ(json("replay c.yaml")["distance"], cell["score"]);
        EXPECT_EQ(json(grow + " --simd scalar --cell " + cell["cell"].toString())["distance"],
                  cell["score"]);
    }
    EXPECT_TRUE(mentions(call("grow fox --map m.yaml").errors, "--method map"));
}

TEST_F(CommandLine, SpotlightsGoOnFromASaveAndMatchTheirSweep) {
    json("spotlights --generations 2 --seed 4 --set prey.count=40 --save s.yaml");
    const QJsonObject result = json("spotlights s.yaml --generations 1 --csv s.csv --png s.png");
    EXPECT_EQ(result["above"]["count"].toInt() + result["below"]["count"].toInt(), 40);
    EXPECT_EQ(std::ranges::count(readFile(scratch.path("s.csv")), '\n'), 5);
    EXPECT_TRUE(isDrawn("s.png"));
    scratch.write(
        "e.yaml",
        "{model: spotlights, base: default, set: {prey.count: 40}, seeds: [4], length: 3}");
    json("sweep e.yaml --out e");
    EXPECT_TRUE(
        mentions(readFile(scratch.path("e/runs.csv")), result["hash"].toString().toStdString()));
    EXPECT_TRUE(mentions(call("spotlights --set green.angel=3").errors, "green.angle"));
}

TEST_F(CommandLine, SweepsOfTheSearchesMatchTheirCommands) {
    for (const auto& [model, command] :
         {std::pair<std::string, QString>("grammar", "grammar"), {"swimmer", "swim"}}) {
        scratch.write("e.yaml", "{model: " + model +
                                    ", set: {evolution.population: 6}, seeds: [4], length: 2}");
        json("sweep e.yaml --out " + command);
        EXPECT_TRUE(
            mentions(readFile(scratch.path(command.toStdString() + "/runs.csv")),
                     hashOfCall(command + " evolve --population 6 --generations 2 --seed 4")));
    }
}

} // namespace

} // namespace morpheme
