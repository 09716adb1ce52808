#include "core/files/disk.h"
#include "core/files/yaml_reader.h"
#include "core/lessons/lesson_file.h"
#include "tests/app/cli/calling.h"

#include <QJsonArray>

namespace morpheme {
namespace {

constexpr const char* ownLesson = R"(name: Hunger
question: Who lasts?
choices: [Fed, Starved]
answer: 1
exercises: [{ask: Say why., key: They eat.}]
minutes: 1
runs: 3
measures: [population]
desk: {base: classroom, markers: 0, creatures: [{word: PET, count: 20}]}
treatments: [{name: Fed}, {name: Starved, set: {paper.sheets: 0}}]
expect: [{above: Fed, below: Starved}]
)";

TEST(LessonFiles, EachShippedOneIsTheSameWhenWrittenAndReadBack) {
    for (Lesson lesson : shippedLessons()) {
        const Lesson again = readLesson(parseYaml(lessonText(lesson), "lesson.yaml"));
        lesson.key.clear();
        lesson.number = 0;
        EXPECT_TRUE(again == lesson) << lesson.name;
    }
}

TEST(LessonFiles, ABadOneIsRefusedByName) {
    for (const auto& [from, to, cause] :
         {std::tuple("[population]", "[frequency]", "needs a desk with a locus"),
          {"name: Starved,", "name: fed,", "two desks are named"},
          {"below: Starved", "below: Fed", "two different"},
          {"[Fed, Starved]", "[Fed]", "give 2 to 8"},
          {"paper.sheets", "paper.shets", "paper.sheets"},
          {"runs: 3", "crosses: true", "two alleles"}}) {
        const std::string text = QString(ownLesson).replace(from, to).toStdString();
        EXPECT_TRUE(mentions(refusalOf([&] { readLesson(parseYaml(text, "own.yaml")); }), cause));
    }
}

TEST(LessonFiles, ANameGivesOneSeedHoweverItIsTyped) {
    EXPECT_EQ(seedOfStudent(" zoe\u0308  LEE "), seedOfStudent("Zoë Lee"));
    EXPECT_NE(seedOfStudent("Zoe Lee"), seedOfStudent("Zoë Lee"));
}

TEST_F(CommandLine, AClassIsGatheredAndWhatDoesNotCountIsNamed) {
    scratch.write("own.yaml", ownLesson);
    EXPECT_EQ(json("check own.yaml")["kind"], "lesson");
    ASSERT_EQ(shell("mkdir -p in/late").status, 0);
    const QJsonObject ada =
        json("lesson own.yaml --student =Ada --prediction 2 --reason <b> --result in/a.yaml");
    const QJsonObject bo = json("lesson own.yaml --student Bo --result in/late/b.yaml");
    EXPECT_NE(ada["seed"], bo["seed"]);
    scratch.write("other.yaml", QString(ownLesson).replace("count: 20", "count: 10").toStdString());
    json("lesson other.yaml --student Cy --result in/c.yaml");
    const std::string whole = readFile(scratch.path("in/a.yaml"));
    scratch.write("in/copy.yaml", whole);
    scratch.write("in/cut.yaml", whole.substr(0, whole.size() - 5));
    scratch.write("in/photo.jpg", "\xff\xd8\xff");

    const QJsonObject all = json("class in --csv class.csv --report class.html");
    EXPECT_EQ(all["students"].toArray().size(), 2);
    EXPECT_EQ(all["problems"].toArray().size(), 4);
    EXPECT_EQ(all["predictions"], (QJsonArray{0, 1}));
    EXPECT_NEAR(
        all["treatments"][0]["end"].toDouble(),
        (ada["treatments"][0]["end"].toDouble() + bo["treatments"][0]["end"].toDouble()) / 2, 1e-3);
    EXPECT_TRUE(mentions(readFile(scratch.path("class.csv")),
                         "'=Ada," + std::to_string(ada["seed"].toInt()) + ",1,2,0,"));
    const std::string report = readFile(scratch.path("class.html"));
    EXPECT_TRUE(mentions(report, "&#60;b&#62;") && mentions(report, "photo.jpg"));
    EXPECT_EQ(call("class in/photo.jpg").status, 2);
    EXPECT_EQ(call("lesson own.yaml --result x.yaml").status, 2);
}

TEST_F(CommandLine, AStoredLessonAndResultOpen) {
    EXPECT_EQ(json("check " SOURCE_FOLDER "/tests/fixtures/lesson-1.yaml")["summary"],
              "'Less paper', 2 treatments");
    const QJsonObject all = json("class " SOURCE_FOLDER "/tests/fixtures/result-1.yaml");
    EXPECT_EQ(all["students"][0]["seed"], static_cast<double>(seedOfStudent("Ada")));
    EXPECT_EQ(all["treatments"][0]["end"], 103.8);
}

TEST_F(CommandLine, OnlyTheKeyHasTheAnswersAndAWorksheetCanBeAPdf) {
    scratch.write("own.yaml", ownLesson);
    EXPECT_FALSE(mentions(call("lesson own.yaml --blank --worksheet -").out, "They eat."));
    EXPECT_TRUE(mentions(call("lesson own.yaml --blank --key --worksheet -").out, "They eat."));
    json("lesson own.yaml --worksheet sheet.pdf");
    const std::string pdf = readFile(scratch.path("sheet.pdf"));
    EXPECT_TRUE(pdf.starts_with("%PDF") && pdf.ends_with("%%EOF\n") && mentions(pdf, "/Image"));
}

TEST_F(CommandLine, ALessonThatExpectsTheWrongThingIsToldSo) {
    scratch.write("right.yaml", ownLesson);
    scratch.write("wrong.yaml",
                  QString(ownLesson)
                      .replace("above: Fed, below: Starved", "below: Fed, above: Starved")
                      .toStdString());
    EXPECT_EQ(json("lesson right.yaml --try 2 --runs 6")["shown_on"], 2);
    const std::string wrong = call("lesson wrong.yaml --try 2 --runs 6").out;
    EXPECT_TRUE(mentions(wrong, "0 of 2 seeds") && mentions(wrong, "the opposite"));
}

TEST_F(CommandLine, ATournamentNamesOnlyAClearWinner) {
    scratch.write("idle.yaml", "format: morpheme-rules/1\nrules: []\n");
    const QString quick = " --on classroom --set markers=0 --seeds 8 --minutes 2";
    const QJsonObject even = json("tournament pet pet idle.yaml pet --csv ranking.csv" + quick);
    EXPECT_TRUE(even["winner"].isNull());
    EXPECT_EQ(even["ranking"][3]["name"], "idle");
    EXPECT_TRUE(mentions(readFile(scratch.path("ranking.csv")), "4,3,idle,0,"));
    EXPECT_EQ(json("tournament idle.yaml pet" + quick)["winner"], "PET");
    EXPECT_TRUE(mentions(call("tournament" + QString(" ox").repeated(41)).errors, "2 to 40"));
}

} // namespace
} // namespace morpheme
