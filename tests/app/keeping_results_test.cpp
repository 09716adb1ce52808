#include "app/benches/file_bench.h"
#include "core/files/disk.h"
#include "editors/spotlights/spotlights_document.h"
#include "tests/app/keeping_test.h"
#include "tests/support/small_world.h"
#include "widgets/charts/plot.h"
#include "widgets/genetics/chart_grid.h"
#include "widgets/genetics/chart_pane.h"

#include <QAction>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QRadioButton>
#include <QSettings>
#include <QSpinBox>

namespace morpheme {
namespace {

QLineEdit* nameFieldIn(const QWidget& window) {
    return window.findChild<QLineEdit*>("student");
}

} // namespace

void KeepingTest::aNameWithoutItsEndingReplacesNoFileUnasked() {
    const std::string path = scratch->write("thesis.yaml", "a year's work");
    open(quietDesk({100, 100}));
    for (const char* answer : {"Cancel", "Replace"}) {
        QCOMPARE(readFile(path), "a year's work");
        press("Ctrl+S");
        // As under GNOME, the dialog itself asks nothing about a name that no file has.
        qobject_cast<QFileDialog*>(QApplication::activeModalWidget())
            ->setOption(QFileDialog::DontConfirmOverwrite);
        chooseFile(scratch->path("thesis"));
        QVERIFY2(question().contains("thesis.yaml"), qPrintable(question()));
        click(answer);
    }
    QVERIFY(soon([&] { return readFile(path).starts_with("format: morpheme-world"); }));
    trigger("Export Rules");
    chooseFile(scratch->path("new"));
    QVERIFY(soon([&] { return isFile(scratch->path("new.yaml")); }));
}

void KeepingTest::openLesson() {
    open(quietDesk({100, 100}));
    press("Ctrl+Shift+L");
    find<QPushButton>("mendel")->click();
    QVERIFY(soon([&] { return frame().scenario->loci.size() == 1 && frame().paused; }));
}

void KeepingTest::aLessonIsKeptInItsWorldAndNowhereElse() {
    const auto name = [&] { return nameFieldIn(*window)->text(); };
    const auto chart = [&] { return csvOf(find<ChartGrid>()->panes()[0]->plot()->everything()); };
    openLesson();
    QVERIFY(!window->isWindowModified());
    find<QRadioButton>("prediction3")->click();
    QTest::keyClicks(nameFieldIn(*window), "Ada");
    expectQuestionOnQuitting();
    click("Run the Lesson");
    QVERIFY(soon([&] { return !label("lessonFindings").isEmpty(); }));
    click("Show the Explanation");
    window->document().session().setPaused(true);
    const QString verdict = label("lessonVerdict");
    const std::string curves = chart();
    saveAndReopen();
    click("Show the Explanation");
    QCOMPARE(label("lessonVerdict"), verdict);
    QCOMPARE(name(), "Ada");
    QVERIFY(find<QRadioButton>("prediction3")->isChecked());
    QVERIFY(!find<QRadioButton>("prediction2")->isEnabled());
    QCOMPARE(chart(), curves);

    click("Start Afresh");
    QVERIFY(soon([&] { return name().isEmpty() && frame().horizon == 0; }));
    QVERIFY(label("lessonVerdict").isEmpty() && !find<QRadioButton>("prediction3")->isChecked());
    QVERIFY(window->document().path().isEmpty()); // or the next student would save over Ada's
    QTest::keyClicks(nameFieldIn(*window), "Bob");
    openLesson();
    QCOMPARE(name(), "");
    QVERIFY(QSettings().allKeys().filter("lessons/").isEmpty());
}

void KeepingTest::answersLeftInTheSettingsAreHandedOverOnce() {
    QSettings().setValue("lessons/mendel/name", "Ada");
    openLesson();
    QCOMPARE(nameFieldIn(*window)->text(), "");
    click("They Are Mine");
    QCOMPARE(nameFieldIn(*window)->text(), "Ada");
    QVERIFY(window->isWindowModified() && !QSettings().contains("lessons/mendel/name"));
}

void KeepingTest::resultsOutliveAChangeOfLanguage() {
    Scenario scenario = busyDesk(1);
    scenario.founders = {{U"E", 4}};
    scenario.life.limit = 20;
    open(scenario);
    pause();
    press("Ctrl+4");
    document().edit(DesignPart::Rules, "Forget",
                    [](Design& design) { design.scenario.rules.rules.clear(); });
    click("Try It");
    QVERIFY(soon([&] { return !label("raceVerdict").startsWith("Racing"); }));
    const QString race = label("raceVerdict");
    press("Ctrl+3");
    fill("character", "L");
    QVERIFY(soon([&] { return label("previewResult").startsWith("L walks"); }));
    const QString score = label("previewResult");
    press("Ctrl+9");
    turnTo("Contest");
    fill("firstWord", "e");
    find<QSpinBox>("contestRuns")->setValue(3);
    find<QSpinBox>("contestMinutes")->setValue(1);
    click("Hold the Contest");
    QVERIFY(soon([&] { return !label("contestVerdict").isEmpty(); }));
    const QString contest = label("contestVerdict");
    press("Ctrl+2");
    fill("generations", "3");
    turnTo("Map");
    const auto rounds = [&] { return find<Plot>()->everything().curves[0].points; };
    QVERIFY(soon([&] { return rounds().size() == 12; }));
    const QList<QPointF> mapped = rounds();

    for (const char* language : {"language:de", "language:en"}) {
        const QPointer<QWidget> before = window->centralWidget();
        window->findChild<QAction*>(language)->trigger();
        QVERIFY(soon([&] { return before.isNull(); }));
    }
    QCOMPARE(rounds(), mapped);
    refocus();
    press("Ctrl+4");
    QCOMPARE(label("raceVerdict"), race);
    press("Ctrl+9");
    QCOMPARE(label("contestVerdict"), contest);
    QCOMPARE(find<QSpinBox>("contestRuns")->value(), 3);
    press("Ctrl+3");
    QVERIFY(soon([&] { return label("previewResult").contains("walks"); }));
    QCOMPARE(label("previewResult"), score);
}

void KeepingTest::aLongRunOfTheSpotlightsIsAskedAbout() {
    open(quietDesk({100, 100}));
    drop(scratch->write("few.yaml", "format: morpheme-spotlights/1\nprey: {count: 10}\n"
                                    "predators: {count: 1}"));
    QVERIFY(soon([&] { return find<Bench>()->inherits("morpheme::SpotlightsBench"); }));
    auto& lights = static_cast<SpotlightsDocument&>(find<FileBench>()->draft());
    for (int i = 0; i < 52; ++i) {
        trigger("Next Generation");
    }
    QVERIFY(soon([&] {
        const SpotlightsPtr& shown = lights.runner().simulation();
        return shown && shown->state().generation > 51;
    }));
    window->close();
    QVERIFY(question().contains("spotlights"));
    click("Save");
    chooseFile(scratch->path("run.yaml"));
    QVERIFY(soon([&] { return !window->isVisible(); }));
    QVERIFY(readFile(scratch->path("run.yaml")).find("state:") != std::string::npos);
}

} // namespace morpheme
