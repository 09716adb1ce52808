#include "tests/app/classroom_test.h"

#include "core/files/disk.h"
#include "editors/genetics/class_dialog.h"
#include "editors/genetics/lesson_maker.h"
#include "tests/support/small_world.h"
#include "widgets/charts/plot.h"

#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRadioButton>
#include <QSpinBox>
#include <QTableWidget>

namespace morpheme {

void ClassroomTest::doAsStudent(const std::string& lesson, const QString& name,
                                const std::string& result) {
    const Scratch home;
    window = std::make_unique<MainWindow>(lesson.c_str(), home.path("autosave").c_str());
    window->show();
    QVERIFY(soon([&] { return window->findChild<QRadioButton*>("prediction1") != nullptr; }));
    find<QLineEdit>("student")->setText(name);
    find<QRadioButton>(name == "Ada" ? "prediction2" : "prediction1")->click();
    click("Run the Lesson");
    QVERIFY(
        soon([&] { return label("lessonFindings").contains("“As it is” it went from 12 to"); }));
    // A saved world has the lesson in it, and needs its file no more.
    const std::string world = home.path("world.yaml");
    const QString found = label("lessonFindings");
    window->document().save(world.c_str());
    QVERIFY(soon([&] { return isFile(world); }));
    openFile(world);
    QVERIFY(soon([&] { return label("lessonFindings") == found; }));
    click("Hand In");
    chooseFile(result);
    QVERIFY(soon([&] { return isFile(result); }));
    window.reset();
}

void ClassroomTest::aLessonIsMadeDoneByThreeStudentsAndGathered() {
    Scenario desk = quietDesk({100, 80});
    desk.founders = {{U"OX", 12}};
    desk.life.founderBodies = 1;
    open(desk);
    press("Ctrl+Shift+L");
    click("Make a Lesson from This Desk");
    click("Try It on Ten Seeds");
    QVERIFY(label("lessonError").contains("same as the first"));
    auto* const setting = find<QComboBox>("treatmentSetting");
    setting->setCurrentIndex(setting->findData("life.span"));
    find<QLineEdit>("treatmentValue")->setText("80");
    find<QLineEdit>("lessonName")->setText("<i>Short</i> lives");
    find<QLineEdit>("lessonQuestion")->setText("Who is left: 50%1?");
    find<QPlainTextEdit>("lessonChoices")->setPlainText("Fewer\n\nAs many");
    click("Try It on Ten Seeds");
    QVERIFY(label("lessonError").startsWith("Choose the right prediction"));
    find<QComboBox>("lessonAnswer")->setCurrentIndex(0);
    find<QComboBox>("lessonExpected")->setCurrentIndex(1);
    find<QSpinBox>("lessonMinutes")->setValue(1);
    click("Try It on Ten Seeds");
    QVERIFY(soon([&] { return label("lessonTrial").contains(" of 10 seeds"); }));
    const std::string lesson = scratch->path("lesson.yaml");
    click("Save the Lesson");
    chooseFile(lesson);
    QVERIFY(soon([&] { return isFile(lesson); }));

    QVERIFY(QDir().mkpath(scratch->path("class").c_str()));
    for (int number = 0; const char* const name : {"Ada", "<b>Bo", "Çem"}) {
        doAsStudent(lesson, name, scratch->path("class/" + std::to_string(++number) + ".yaml"));
    }
    scratch->write("class/torn.yaml", readFile(scratch->path("class/1.yaml")).substr(0, 200));
    open(desk);
    drop(scratch->path("class"));
    QVERIFY(soon([&] { return label("classSummary").contains("of 3 students"); }));
    QVERIFY(!label("classSummary").contains("same seed"));
    const auto* const dialog = find<ClassDialog>();
    QVERIFY(
        dialog->findChild<QPlainTextEdit*>("classProblems")->toPlainText().contains("torn.yaml"));
    QCOMPARE(dialog->findChild<QTableWidget*>("classTable")->item(0, 0)->text(), "<b>Bo");
    QCOMPARE(dialog->findChild<QTableWidget*>("classVotes")->item(0, 2)->text(), "2");
    const PlotData chart = dialog->findChild<Plot*>()->everything();
    QCOMPARE(
        std::ranges::count(chart.curves, PlotData::Curve::Style::Thin, &PlotData::Curve::style), 6);
    QVERIFY(chart.curves[0].points.back().y() > chart.curves[1].points.back().y());
}

void ClassroomTest::aTournamentIsWatchedAndRanked() {
    open(busyDesk(1));
    pause();
    const std::uint64_t before = savedHash();
    press("Ctrl+Shift+L");
    click("Hold a Tournament");
    find<QPlainTextEdit>("entrants")->setPlainText("cat");
    click("Start the Tournament");
    QVERIFY(label("tournamentError").contains("2 to 40"));
    find<QPlainTextEdit>("entrants")->setPlainText("cat, ox\nねこ");
    find<QSpinBox>("tournamentMinutes")->setValue(1);
    find<QSpinBox>("tournamentSeeds")->setValue(2);
    click("Start the Tournament");
    QVERIFY(soon(
        [&] { return label("tournamentVerdict").startsWith("There is no winner: over 2 runs"); }));
    const auto* const ranking = find<QTableWidget>("ranking");
    QCOMPARE(ranking->rowCount(), 3);
    QCOMPARE(ranking->findItems("ねこ", Qt::MatchExactly).size(), 1);
    const auto shareIn = [&](int row) {
        return ranking->item(row, 3)->text().section('%', 0, 0).toInt();
    };
    QVERIFY(shareIn(0) >= shareIn(1) && shareIn(1) >= shareIn(2));
    QVERIFY(std::abs(shareIn(0) + shareIn(1) + shareIn(2) - 100) <= 1);
    QCOMPARE(savedHash(), before);
}

} // namespace morpheme
