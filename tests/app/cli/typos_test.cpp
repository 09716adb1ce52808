#include "tests/app/cli/calling.h"

#include <QJsonArray>

namespace morpheme {
namespace {

class TyposOnTheCommandLine : public CommandLine {
protected:
    std::string sick = scratch.write("sick.yaml", scenarioText([] {
                                         Scenario scenario = busyDesk(2);
                                         scenario.events = {{0, Outbreak{U"EE", 6}}};
                                         return scenario;
                                     }()));
};

TEST_F(TyposOnTheCommandLine, ARunReportsThemAndGoesOnFromASaveAsItWould) {
    const QJsonValue whole = json("run sick.yaml --ticks 2000 --threads 1");
    json("run sick.yaml --ticks 777 --threads 2 --save half.yaml");
    EXPECT_EQ(json("run half.yaml --ticks 1223 --threads 2")["hash"], whole["hash"]);
    EXPECT_GT(whole["typos"][0]["infected"].toInt(), 0);
    EXPECT_EQ(sumOf<int>(whole["food_web"]["infections"].toArray(),
                         [](const QJsonValue& flow) { return flow["count"].toInt(); }),
              whole["infections"].toInt());
    const QJsonValue diet = whole["largest_species"][0]["diet"];
    EXPECT_NEAR(diet["paper"].toDouble() + diet["carrion"].toDouble() + diet["kills"].toDouble(), 1,
                1e-4);
    EXPECT_EQ(json("run sick.yaml --ticks 2000 --set typo.spread=0")["infections"].toInt(), 0);
    EXPECT_TRUE(
        mentions(call("run sick.yaml --ticks 1 --set word=OX").errors, "found no healthy word"));
}

TEST_F(TyposOnTheCommandLine, ATimeShiftTakesASavedWorldOrSamples) {
    json("run sick.yaml --ticks 1200 --save world.yaml");
    const QJsonValue shift = json("timeshift world.yaml --dates 3 --seeds 2 --minutes 0.1");
    EXPECT_EQ(shift["dates"], QJsonValue(QJsonArray{"minute 0.0", "minute 0.3", "minute 0.7"}));
    EXPECT_DOUBLE_EQ(shift["resistance"][0][0].toDouble(), 6.0 / 22); // the owls
    EXPECT_EQ(shift["contests"].toArray().size(), 2);
    json("run sick.yaml --ticks 0 --freeze first.yaml");
    EXPECT_EQ(json("timeshift first.yaml world.yaml --seeds 0")["resistance"][1][0],
              shift["resistance"][2][0]);
    for (const char* bad : {"", "first.yaml", "first.yaml world.yaml --dates 3"}) {
        EXPECT_EQ(call(QString("timeshift ") + bad).status, 2) << bad;
    }
}

TEST_F(TyposOnTheCommandLine, AnExperimentMakesTimeShifts) {
    scratch.write(
        "e.yaml",
        "model: timeshift\nbase: {creatures: {EEL: 12}, population: {bodies: 1}, typos: [EE]}\n"
        "set: {contest.minutes: 0.1, mutation.scale: 0}\nseeds: 2\nlength: 0.5\n"
        "measure: [resists_past, against_founders]");
    const QJsonValue measures = json("sweep e.yaml --out out")["treatments"][0]["measures"];
    EXPECT_EQ(measures["resists_past"]["mean"].toDouble(NAN), 0);
    EXPECT_EQ(measures["against_founders"]["mean"].toDouble(NAN), 0.5);
}

} // namespace
} // namespace morpheme
