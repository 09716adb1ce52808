#include "core/ecology/scenario/scenario_file.h"
#include "core/files/disk.h"
#include "core/genetics/creature_file.h"
#include "editors/gait/muscle_wave.h"
#include "tests/app/keeping_test.h"
#include "tests/support/small_world.h"

namespace morpheme {
namespace {

/// An OX with a fiercer O than any desk has, and a walk that no search would find.
Specimen handMadeOx() {
    Specimen ox = specimenFor(U"OX");
    ox.glyphs[0].genes[Gene::Attack] = 0.93F;
    std::ranges::fill(ox.genome.gaits[Medium::Land].gait.strokes, StrokeGenes{0.9F, 1.1F, 0.5F});
    return ox;
}

bool isLike(const Specimen& found, const Specimen& made) {
    return found.glyphs == made.glyphs && found.genome.layout == made.genome.layout &&
           found.genome.gaits == made.genome.gaits;
}

Specimen firstFounderOf(const Scenario& scenario) {
    const World world = found(scenario);
    return specimenOf(world.creatures.at(0).phenotype->genome, world.alphabet);
}

} // namespace

void KeepingTest::aReleasedCreatureStartsAgainAsItWas() {
    const Specimen ox = handMadeOx();
    open(quietDesk({200, 120}));
    drop(scratch->write("ox.yaml", creatureText(ox)));
    QVERIFY(soon([&] { return frame().sample.population == 10; }));
    saveAndReopen();
    trigger("Export Scenario");
    chooseFile(scratch->path("mine.yaml"));
    QVERIFY(soon([&] { return isFile(scratch->path("mine.yaml")); }));
    QVERIFY(
        isLike(firstFounderOf(std::get<Scenario>(readAnyFile(scratch->path("mine.yaml")))), ox));

    press("F5");
    click("Start Again with Them");
    QVERIFY(soon([&] { return frame().sample.tally.founders == 10; }));
    window->document().session().select(frame().creatures.back().id);
    QVERIFY(soon([&] { return frame().selected.has_value(); }));
    QVERIFY(isLike(selectedSpecimen(frame()), ox));
}

void KeepingTest::aTypedWordTakesUpARedrawnLetter() {
    open(quietDesk({200, 120}));
    type("ox");
    QVERIFY(soon([&] { return frame().selected.has_value(); }));
    QVERIFY(isLike(firstFounderOf(document().exported()), selectedSpecimen(frame())));
    saveAndReopen();
    const Glyph redrawn = builtInAlphabet().glyph(U'D');
    document().edit(DesignPart::Letters, "Draw",
                    [&](Design& design) { design.setGlyph(U'O', redrawn); });
    QVERIFY(firstFounderOf(document().exported()).glyphs[0] == redrawn);
}

void KeepingTest::aCreatureTakesItsMindToAnotherDesk() {
    Scenario home = quietDesk({100, 100});
    RuleBook lazy = builtInRules();
    lazy.rules.resize(2);
    lazy.rules[1].enabled = false;
    addMind(home, "lazy", lazy);
    home.founders = {{.word = U"OX", .mind = "lazy"}};
    open(home);
    window->document().session().select(1);
    QVERIFY(soon([&] { return frame().selected.has_value(); }));
    const std::string path = scratch->path("lazy.yaml");
    trigger("Export Selected Creature");
    chooseFile(path);
    QVERIFY(soon([&] { return isFile(path); }));

    const auto allAreLazy = [&] {
        return frame().creatures.size() == 10 &&
               std::ranges::all_of(frame().creatures, [&](const CreatureSnapshot& one) {
                   return frame().scenario->rulesOf(one.mind) == lazy;
               });
    };
    open(quietDesk({200, 120}));
    drop(path);
    QVERIFY(soon([&] { return frame().sample.population == 10; }));
    QVERIFY(allAreLazy() && frame().scenario->rules == builtInRules());
    press("F5");
    click("Discard");
    click("Start Again with Them");
    QVERIFY(soon([&] { return frame().sample.tally.founders == 10; }));
    QVERIFY(allAreLazy());

    press("Ctrl+2");
    trigger("Open a Creature to Edit");
    chooseFile(path);
    QVERIFY(soon([&] { return label("gaitResult").contains("OX"); }));
    moveAMuscle();
    click("Export Creature");
    chooseFile(scratch->path("edited.yaml"));
    QVERIFY(soon([&] { return isFile(scratch->path("edited.yaml")); }));
    QVERIFY(readAsSample(scratch->path("edited.yaml"), builtInRules())->minds[0].rules == lazy);
}

void KeepingTest::moveAMuscle() {
    auto* const wave = find<MuscleWave>();
    drag(wave, {wave->placeOf(0), {wave->width() * 0.4, 60}, {wave->width() * 0.5, 70}});
}

void KeepingTest::teachingOneMediumKeepsTheOthersGait() {
    const auto gait = [&](Medium medium) {
        return document().design().gait.value().specimen.genome.gaits[medium].gait;
    };
    open(quietDesk({100, 100}));
    press("Ctrl+2");
    fill("generations", "12");
    fill("pupil", "ox");
    QVERIFY(soon([&] { return label("lessonResult").startsWith("OX walks"); }));
    press("Ctrl+Shift+G");
    moveAMuscle();
    const Gait walk = gait(Medium::Land);
    const Gait untaught = gait(Medium::Coffee);

    // Another seed would give another body, which the walk would not fit.
    document().edit(DesignPart::Nursery, "Swim", [](Design& design) {
        design.nursery.medium = Medium::Coffee;
        design.nurserySeed = 7;
    });
    click("Teach");
    QCOMPARE(question(), "");
    QVERIFY(soon([&] { return gait(Medium::Coffee) != untaught; }));
    QVERIFY(gait(Medium::Land) == walk);
    moveAMuscle();
    const Gait swim = gait(Medium::Coffee);
    saveAndReopen();
    QVERIFY(gait(Medium::Land) == walk && gait(Medium::Coffee) == swim);

    press("Ctrl+2");
    document().edit(DesignPart::Nursery, "Walk",
                    [](Design& design) { design.nursery.medium = Medium::Land; });
    click("Teach");
    click("Replace");
    QVERIFY(soon([&] { return label("lessonResult").startsWith("OX walks"); }));
    QVERIFY(gait(Medium::Land) != walk && gait(Medium::Coffee) == swim);
}

void KeepingTest::aHandMadeGaitIsNotReplacedWithoutAQuestion() {
    open(quietDesk({100, 100}));
    press("Ctrl+2");
    fill("pupil", "ox");
    press("Ctrl+Shift+G");
    QVERIFY(soon([&] { return label("gaitResult").contains("OX"); }));
    moveAMuscle();
    const EditedGait own = document().design().gait.value();
    fill("pupil", "eel");
    QVERIFY(question().contains("OX"));
    click("Cancel");
    trigger("Open a Creature to Edit");
    chooseFile(scratch->write("e.yaml", creatureText(specimenFor(U"E"))));
    QVERIFY(soon([] { return question().contains("OX"); }));
    click("Cancel");
    QVERIFY(document().design().gait == own);
}

} // namespace morpheme
