#include "tests/app/own_letters_test.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/files/disk.h"
#include "core/genetics/creature_file.h"
#include "core/letters/alphabet_file.h"
#include "editors/letters/glyph_canvas.h"
#include "tests/support/small_world.h"

#include <QMenu>
#include <QPushButton>
#include <QRawFont>

namespace morpheme {
namespace {

/// An O under another name.
Specimen friendsHeart() {
    Specimen creature = specimenFor(U"OX");
    creature.genome.word[0] = U'♥';
    return creature;
}

} // namespace

void OwnLettersTest::drawHeart() {
    press("Ctrl+3");
    fill("character", "♥");
    for (const auto& [from, to] : {std::pair(4, 0), {0, 3}, {3, 10}, {10, 5}, {5, 2}, {2, 4}}) {
        draw(from, to);
    }
    click("Add Braces");
    press("Ctrl+T");
}

void OwnLettersTest::keepFirstOffer(const QString& button) {
    for (const QPushButton* const one : window->findChildren<QPushButton*>()) {
        if (one->isVisible() && one->text() == button) {
            emit one->menu()->aboutToShow();
            one->menu()->actions().front()->trigger();
        }
    }
}

void OwnLettersTest::aTypedNameIsTracedAndTheSaveHasItsLetters() {
    open(quietDesk({200, 120}));
    fill("word", "ねこ");
    QVERIFY(label("wordNote").startsWith("Traced ねこ from the font"));
    QVERIFY(!label("wordNote").contains("intricate"));
    QVERIFY(soon([&] { return countOf(frame(), U"ねこ") == 10; }));
    const Glyph traced = document().scenario().alphabet.glyph(U'ね');
    QCOMPARE(parsed<Scenario>(scenarioText(document().exported())).alphabet.glyph(U'ね'), traced);

    fill("word", "鬱");
    QVERIFY(label("wordNote").contains("Too intricate for twelve points, and so only rough: 鬱"));
    QVERIFY(soon([&] { return countOf(frame(), U"鬱") == 10; }));
    const std::string path = scratch->path("world.yaml");
    window->document().save(path.c_str());
    QVERIFY(soon([&] { return isFile(path); }));
    openFile(path);
    QCOMPARE(document().scenario().alphabet.glyph(U'ね'), traced);
    QCOMPARE(countOf(frame(), U"ねこ"), 10);
}

void OwnLettersTest::aDrawnHeartIsThereOnAnotherDay() {
    open(quietDesk({200, 120}));
    drawHeart();
    const Glyph drawn = document().design().glyph(U'♥');
    open(quietDesk({150, 150}));
    QVERIFY(!document().scenario().alphabet.has(U'♥'));
    fill("word", "i♥u");
    QCOMPARE(label("wordNote"), "Took ♥ from your library.");
    QVERIFY(soon([&] { return countOf(frame(), U"I♥U") == 10; }));
    QCOMPARE(frame().scenario->alphabet.glyph(U'♥'), drawn);
}

void OwnLettersTest::workOnAFriendsHeartSparesOnesOwn() {
    open(quietDesk({200, 120}));
    drawHeart();
    const Glyph own = document().design().glyph(U'♥');
    Scenario theirs = quietDesk({150, 150});
    theirs.alphabet.define(U'♥', builtInAlphabet().glyph(U'O'));
    open(theirs);
    press("Ctrl+3");
    fill("character", "♥");
    click("Stiffen");
    fill("character", "A");
    click("Stiffen"); // an experiment with a built-in letter stays on its desk
    press("Ctrl+T");
    QCOMPARE(document().library().letters().letters(), U"♥");
    QCOMPARE(document().library().letters().glyph(U'♥'), own);
}

void OwnLettersTest::aFriendsCreatureBringsItsLetters() {
    open(quietDesk({200, 120}));
    drop(scratch->write("friend.yaml", creatureText(friendsHeart())));
    QVERIFY(soon([&] { return countOf(frame(), U"♥X") == 10; }));
    QCOMPARE(banner(), "♥X brings letters of its own: ♥");
    QVERIFY(document().library().letters().letters().empty());
    click("Add Them to My Library");
    QCOMPARE(document().library().letters().glyph(U'♥'), builtInAlphabet().glyph(U'O'));
}

void OwnLettersTest::aMindAndACreatureAreKeptForAnotherDesk() {
    Scenario first = quietDesk({200, 120});
    first.rules.rules.pop_back();
    open(first);
    type("ox");
    QVERIFY(soon([&] { return frame().selected.has_value(); }));
    press("Ctrl+Shift+B");
    keepFirstOffer("Keep a Mind");
    keepFirstOffer("Keep a Creature");

    open(quietDesk({150, 150}));
    press("Ctrl+Shift+B");
    click("Release on This Desk");
    QVERIFY(soon([&] { return countOf(frame(), U"OX") == 10; }));
    refocus();
    press("Ctrl+Shift+B");
    click("Add to This Desk");
    const Scenario& second = document().scenario();
    QVERIFY(second.rulesOf(second.mindNamed("my-rules")) == first.rules &&
            second.rules != first.rules);
}

void OwnLettersTest::crossedStrokesAreJoined() {
    open(quietDesk({200, 120}));
    press("Ctrl+3");
    fill("character", "×");
    draw(0, 11);
    draw(2, 9);
    QVERIFY(label("letterError").contains("separate pieces"));
    click("Join");
    auto* const canvas = find<GlyphCanvas>();
    QTest::mouseClick(canvas, Qt::LeftButton, {}, canvas->rect().center());
    QCOMPARE(document().scenario().alphabet.glyph(U'×').strokes.size(), 4U);
    click("Trace");
    QVERIFY(label("rigidity").startsWith("Rigid"));
}

void OwnLettersTest::theEvolvedLettersLeaveAsAFont() {
    open(busyDesk(1));
    const std::string path = scratch->path("Our Herd.ttf");
    trigger("Font of the Evolved Letters…");
    chooseFile(path);
    QVERIFY(soon([&] { return isFile(path); }));
    const QRawFont font(QString::fromStdString(path), 20);
    QCOMPARE(font.familyName(), "Our Herd");
    QVERIFY(font.supportsCharacter(QChar(u'ж')));
}

} // namespace morpheme
