#include "tests/app/random_work_test.h"

#include "core/ecology/world/scenario_revision.h"
#include "tests/support/small_world.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QSignalSpy>
#include <QSlider>
#include <QTabWidget>

namespace morpheme {

void RandomWorkTest::show(int bench) {
    press(("Ctrl+" + std::to_string(bench)).c_str());
}

void RandomWorkTest::typeIn(int bench, const QString& field, const QString& text) {
    fill(field, text);
    work_[QString::number(bench) + field] = [=, this] {
        return std::ranges::count(window->findChildren<QLineEdit*>(field), text, &QLineEdit::text) >
               0;
    };
}

void RandomWorkTest::workOnTheWorld(int bench, const QString& number, bool sound) {
    if (bench == 1 && sound) {
        press("Ctrl+,");
        fill("lamp.day", number);
        work_["day"] = [this, day = number.toFloat()] {
            return document().scenario().terrain.daySeconds == day ||
                   std::ranges::any_of(document().rewound(), [day](const RewoundScenario& old) {
                       return readRevision(old.text)->terrain.daySeconds == day;
                   });
        };
    } else if (bench == 1) {
        press("Ctrl+,");
        typeIn(bench, "life.sight", number + "x");
    } else if (bench == 2) {
        typeIn(bench, "seed", sound ? number : "-" + number);
    } else if (bench == 3) {
        const char32_t letter = U'А' + number.toInt() % 32; // Cyrillic
        fill("character", QString::fromUcs4(&letter, 1));
        draw(0, 2);
        draw(sound ? 2 : 9, 11);
        work_[QString::fromUcs4(&letter, 1)] = [this, letter,
                                                drawn = document().design().glyph(letter)] {
            return document().design().glyph(letter) == drawn;
        };
    } else {
        find<QTabWidget>()->setCurrentIndex(1);
        const QString text =
            QString("if light is %1 then rest with 0.%2").arg(sound ? "low" : "lwo", number + "1");
        retype("ruleText", text);
        work_["rules"] = [this, text] {
            show(4);
            return window->findChild<QPlainTextEdit*>("ruleText")->toPlainText().trimmed() == text;
        };
    }
}

void RandomWorkTest::workOnAFile(int bench, const QString& number, bool sound) {
    const auto write = [&](const QString& name, const QString& text) {
        retype(name, text);
        work_[name] = [=, this] {
            return window->findChild<QPlainTextEdit*>(name)->toPlainText() == text;
        };
    };
    if (bench == 5) {
        typeIn(bench, sound ? "question" : "seeds", "Is it " + number + "?");
    } else if (bench == 6) {
        turnTo("Productions");
        write("start", QString(sound ? "forward(1) up(%1)" : "forward(%1").arg(number));
    } else if (bench == 7) {
        turnTo("Path");
        write("points",
              QString(sound ? "0, 0, 0\n1.%1, 0, 0" : "0, 0, 0\n1.%1, 0").arg(number + "1"));
    } else {
        find<QTabWidget>()->setCurrentIndex(1);
        typeIn(bench, "fitness.bonus", sound ? number : number + " or so");
    }
}

bool RandomWorkTest::answer(Random& random) {
    if (question().isEmpty()) {
        return false;
    }
    const bool discard = random.chance(0.2F);
    click(discard ? "Discard" : "Cancel");
    return discard;
}

/// Quits as a careful user does, who saves whenever asked.
void RandomWorkTest::restart() {
    const bool hadWork = window->document().isModified();
    window->close();
    QCOMPARE(!question().isEmpty(), hadWork);
    if (hadWork) {
        click("Save");
        if (window->document().path().isEmpty()) {
            chooseFile(scratch->path("world-" + std::to_string(++saves_) + ".yaml"));
        }
    }
    QVERIFY(soon([&] { return !window->isVisible(); }));
    const QString path = window->document().path();
    path.isEmpty() ? open(busyDesk(3)) : openFile(path.toStdString());
}

void RandomWorkTest::crash() {
    bool saved = false;
    window->autosaver().saveForNextStart([&] { saved = true; });
    QVERIFY(soon([&] { return saved; }));
    open(quietDesk({100, 100}));
    const QSignalSpy dropped(&window->autosaver(), &Autosaver::saved);
    click("Recover");
    QVERIFY(soon([&] { return !dropped.isEmpty(); }));
}

bool RandomWorkTest::disturb(Random& random) {
    Session& session = window->document().session();
    const auto prepare = [&](const char* keys) {
        QSignalSpy arrived(&window->document(), &DeskDocument::arrived);
        press(keys);
        return soon([&] { return !arrived.isEmpty(); }) && answer(random);
    };
    show(1);
    settled(); // edits from another bench may have forked the run
    switch (random.below(10)) {
    case 0:
    case 1: {
        const Tick tick = random.below(frame().horizon + 1);
        session.setPaused(true);
        session.seek(tick);
        soon([&] { return frame().sample.tick == tick && !frame().seeking; });
        return false;
    }
    case 2:
        press("Ctrl+L");
        return false;
    case 3:
        restart();
        return false;
    case 4:
        crash();
        return false;
    case 5:
        return prepare("F5");
    case 6:
        QMetaObject::invokeMethod(
            window->findChild<QAction*>(random.chance(0.5F) ? "theme:dark" : "theme:"), "trigger");
        QTest::qWait(10);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        soon([&] { return window->menuBar()->isVisible(); });
        return false;
    case 7: {
        const int bench = random.below(4);
        show(5 + bench);
        trigger(std::array{"Flood and", "roller", "dart", "dwarfs"}[bench]);
        return answer(random);
    }
    default:
        for (int tick = 0; tick < 5; ++tick) {
            session.step();
        }
        return false;
    }
}

void RandomWorkTest::nothingGoesWithoutAQuestion() {
    Random random(qEnvironmentVariableIntValue("MORPHEME_TEST_SEED"), "work");
    open(busyDesk(3));
    std::size_t most = 0;
    for (int round = 0; round < 48; ++round) {
        // Each bench has its turn first.
        const int bench = 1 + (round < 8 ? round : random.below(8));
        show(bench);
        (this->*(bench <= 4 ? &RandomWorkTest::workOnTheWorld : &RandomWorkTest::workOnAFile))(
            bench, QString::number(100 + round), random.chance(0.5F));
        QVERIFY(settled());
        const bool agreed = disturb(random);
        QVERIFY(!QTest::currentTestFailed() && settled());
        for (const auto& [name, isThere] : decltype(work_)(work_)) {
            if (!isThere()) {
                QVERIFY2(agreed, qPrintable(QString("round %1 lost %2").arg(round).arg(name)));
                work_.erase(name);
            }
        }
        most = std::max(most, work_.size());
    }
    QVERIFY(most >= 8);
}

} // namespace morpheme
