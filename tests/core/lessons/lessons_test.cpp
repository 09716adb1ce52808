#include "core/base/archive.h"
#include "core/lessons/lesson_file.h"
#include "core/lessons/worksheet.h"
#include "tests/support/expect.h"
#include "tests/support/small_world.h"

namespace morpheme {
namespace {

/// Its runs end at these frequencies, having started at one half.
std::vector<LessonRun> runsEndingAt(std::initializer_list<int> percents) {
    const auto sample = [](int copies, float generation) {
        const GeneticStatistics genetics{.loci = {{{copies, 100 - copies}}},
                                         .meanGeneration = generation};
        return DeskSample{.population = 50,
                          .genetics = std::make_shared<const GeneticStatistics>(genetics)};
    };
    std::vector<LessonRun> runs;
    for (const int percent : percents) {
        runs.push_back({1, {sample(50, 0), sample(percent, 1)}, {{{1, 1, 1}, {1, 2, 2}}}});
    }
    return runs;
}

TEST(Lessons, AllAreWhole) {
    const std::vector<Lesson> lessons = shippedLessons();
    ASSERT_EQ(lessons.size(), 13U);
    for (int number = 0; const Lesson& lesson : lessons) {
        EXPECT_EQ(lesson.number, ++number);
        EXPECT_FALSE(lesson.expectations.empty()) << lesson.key;
        EXPECT_EQ(std::ranges::count(lesson.texts(), ""), 0) << lesson.key;
    }
}

TEST(Lessons, AnEffectIsShownOnlyIfChanceCannotExplainIt) {
    Lesson lesson = shippedLesson("sweep");
    lesson.runs = 3;
    const auto level = runsEndingAt({49, 50, 51});
    EXPECT_TRUE(resultOf(lesson, {runsEndingAt({83, 85, 87}), level}).shown);
    EXPECT_FALSE(resultOf(lesson, {level, runsEndingAt({83, 85, 87})}).shown);
    EXPECT_FALSE(resultOf(lesson, {level, {}}).shown);
    const LessonResult unclear = resultOf(lesson, {runsEndingAt({30, 70, 90}), level});
    EXPECT_GT(unclear.findings.front().measured.mean, 0);
    EXPECT_TRUE(mentions(unclear.verdict, "chance"));
    // With fitnesses of 1, 2 and 2, one generation takes a half to four sevenths.
    EXPECT_NEAR(curvesOf(lesson, {level}, 0, LessonMeasure::Frequency).theory.back(), 4.0 / 7,
                1e-9);
}

TEST(Lessons, OneThatWasStoppedSaysSoAndBlamesNoChance) {
    const Lesson lesson = shippedLesson("sweep");
    for (const LessonRuns& runs :
         {LessonRuns(2), {runsEndingAt({83, 85, 87}), runsEndingAt({49, 50, 51})}}) {
        const LessonResult result = resultOf(lesson, runs);
        EXPECT_FALSE(result.shown);
        EXPECT_TRUE(mentions(result.verdict,
                             "stopped after " + std::to_string(2 * runs[0].size()) + " of its"));
        EXPECT_FALSE(mentions(result.verdict + result.method, "chance") ||
                     mentions(result.method, " times"));
    }
}

TEST(Lessons, RunsThatAllEndAlikeOrDieOutAreNoEvidence) {
    Lesson lesson = shippedLesson("sweep");
    lesson.runs = 3;
    EXPECT_FALSE(resultOf(lesson, {runsEndingAt({100, 100, 100}), runsEndingAt({0, 0, 0})}).shown);
    EXPECT_FALSE(resultOf(lesson, {runsEndingAt({60, 60, 60}), runsEndingAt({50, 50, 50})}).shown);
    LessonRuns runs{runsEndingAt({80, 90, 10}), runsEndingAt({49, 50, 51})};
    runs[0][2].series.back().population = 0;
    runs[0][2].series.back().tick = Tick{2} * ticksPerMinute;
    const LessonResult result = resultOf(lesson, runs);
    EXPECT_NEAR(result.findings.front().measured.mean, 0.35, 1e-9);
    EXPECT_TRUE(
        mentions(result.method,
                 "died out: 1, which is a share of 0.167 (0.004 to 0.641), after 2.00 minutes"));
}

TEST(Lessons, AStudentsDeskIsSetAgainstTheFirstAndDecidesNothing) {
    Lesson lesson = shippedLesson("sweep");
    lesson.runs = 3;
    lesson.treatments.push_back({"Mine", lesson.treatments.front().desk});
    const LessonResult result =
        resultOf(lesson, {runsEndingAt({83, 85, 87}), runsEndingAt({49, 50, 51}),
                          runsEndingAt({9, 10, 11})});
    EXPECT_TRUE(result.shown);
    EXPECT_NEAR(result.findings.back().measured.mean, -0.75, 1e-9);
    EXPECT_TRUE(mentions(result.method, "adjusted for making 2 comparisons"));
}

TEST(Lessons, MendelRunsAlikeOnAnyThreadsAndCountsItsCrosses) {
    Lesson lesson = shippedLesson("mendel");
    lesson.minutes = 2;
    lesson.runs = 2;
    Workers alone(1);
    const auto goOn = [](double /*share*/) { return true; };
    const LessonRuns runs = runLesson(lesson, 5, testExecution(), goOn);
    EXPECT_EQ(pack(runs[0][1].series), pack(runLesson(lesson, 5, {alone}, goOn)[0][1].series));
    const LessonCurves curves = curvesOf(lesson, runs, 0, LessonMeasure::Heterozygotes);
    EXPECT_EQ(curves.mean.front(), 0);
    EXPECT_EQ(curves.theory.front(), 0.5);
    EXPECT_GT(curves.mean.back(), 0.2);
    EXPECT_GT(runs[0][0].crosses[1] + runs[0][1].crosses[1], 0);
}

TEST(Worksheet, KeepsTheStudentsTextAsTextAndGivesNothingAwayBeforeTheRun) {
    const Lesson lesson = shippedLesson("sweep");
    StudentWork work{.name = "<b>Ann</b>", .prediction = 1, .reason = "a < b"};
    const std::string blank = worksheetOf(lesson, work, "en");
    EXPECT_TRUE(mentions(blank, "&#60;b&#62;Ann"));
    EXPECT_TRUE(mentions(blank, "☒ " + lesson.choices[1]));
    EXPECT_FALSE(mentions(blank, lesson.explanation.substr(0, 30)));
    work.runs = {runsEndingAt({83, 85, 87}), runsEndingAt({49, 50, 51})};
    work.charts = {"<svg/>"};
    const std::string whole = worksheetOf(lesson, work, "en");
    EXPECT_TRUE(mentions(whole, lesson.explanation.substr(0, 30)));
    EXPECT_TRUE(mentions(whole, "class=\"theory\""));
    EXPECT_TRUE(mentions(whole, "base64,PHN2Zy8+"));
    EXPECT_FALSE(mentions(whole, "nan,"));
}

} // namespace
} // namespace morpheme
