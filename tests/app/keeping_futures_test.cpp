#include "core/ecology/world/world_state.h"
#include "core/history/world_file.h"
#include "tests/app/keeping_test.h"
#include "tests/support/small_world.h"

namespace morpheme {
namespace {

constexpr Tick forkTick = 200;

/// With a command and two checkpoints after that tick.
Run runWithAFuture() {
    Run run(found(busyDesk(1)));
    run.advance(400, testExecution());
    run.perform(Release{specimenFor(U"EEL"), 3});
    run.advance(900, testExecution());
    return run;
}

} // namespace

void KeepingTest::seek(Tick tick) {
    window->document().session().seek(tick);
    QVERIFY(soon([&] { return frame().sample.tick == tick && !frame().seeking; }));
}

void KeepingTest::openRewound(const Run& run, Tick tick) {
    openFile(scratch->write("past.yaml", worldText(run.snapshot())));
    seek(tick);
}

RunSnapshot KeepingTest::snapshot() {
    SnapshotPtr taken;
    window->document().session().takeSnapshot([&](const SnapshotPtr& now) { taken = now; });
    return soon([&] { return taken != nullptr; }) ? *taken : RunSnapshot();
}

void KeepingTest::undoBringsBackTheFutureOfEveryKindOfFork() {
    const Run run = runWithAFuture();
    const RunHistory& whole = run.history();
    const std::vector<std::function<void()>> changes{
        [&] { press("Ctrl+L"); },
        [&] { document().act("Clone", Clone{frame().creatures.front().id}); },
        [&] {
            document().edit(DesignPart::Desk, "See",
                            [](Design& design) { design.scenario.life.sight = 90; });
        },
        [&] {
            press("Ctrl+4");
            press("Ctrl+R");
            press("Ctrl+1");
        }};
    for (const auto& change : changes) {
        openRewound(run, forkTick);
        change();
        QVERIFY(settled() && frame().horizon == forkTick);
        QVERIFY2(banner().contains("Undo brings it back"), qPrintable(banner()));
        const std::uint64_t forked = hashOf(Run(snapshot()).world());

        press("Ctrl+Z");
        QVERIFY(settled() && banner().isEmpty() && !undoStack().canUndo());
        QCOMPARE(frame().horizon, whole.horizon);
        QCOMPARE(document().scenario().life.sight, whole.scenario->life.sight);
        QVERIFY(frame().history->abandoned.empty());
        QCOMPARE(frame().history->series.back().tick, whole.series.back().tick);
        const RunHistory back = snapshot().history;
        QVERIFY(pack(back.log, back.series, back.events, back.pedigree) ==
                pack(whole.log, whole.series, whole.events, whole.pedigree));
        for (const Checkpoint& checkpoint : whole.checkpoints) {
            QCOMPARE(std::ranges::count(back.checkpoints, checkpoint.tick, &Checkpoint::tick), 1);
        }
        seek(whole.horizon);
        QCOMPARE(hashOf(Run(snapshot()).world()), hashOf(run.world()));

        press("Ctrl+Shift+Z");
        QVERIFY(settled() && frame().horizon == forkTick);
        QCOMPARE(hashOf(Run(snapshot()).world()), forked);
        QCOMPARE(document().scenario().life.sight, frame().scenario->life.sight);
        press("Ctrl+Z");
        QVERIFY(settled() && frame().horizon == whole.horizon);
    }
}

void KeepingTest::aForkThatUndoMadeIsTakenBackByRedo() {
    openRewound(runWithAFuture(), 1300);
    document().edit(DesignPart::Desk, "See",
                    [](Design& design) { design.scenario.life.sight = 90; });
    window->document().session().runUntil(1400);
    QVERIFY(soon([&] { return frame().horizon == 1400; }));
    seek(1350);
    press("Ctrl+Z");
    QVERIFY(settled() && frame().horizon == 1350 && banner().contains("Redo brings it back"));
    click("Bring It Back");
    QVERIFY(settled() && frame().horizon == 1400 && frame().scenario->life.sight == 90);
    QCOMPARE(document().scenario().life.sight, 90.0F);
}

void KeepingTest::savingARewoundDeskKeepsItsFuture() {
    const Run run = runWithAFuture();
    openRewound(run, forkTick);
    press("Ctrl+4");
    press("Ctrl+R");
    const RuleBook own = document().scenario().rules;
    QVERIFY(savedHash() != 0);
    openFile(scratch->path("now.yaml"));
    QVERIFY(settled() && frame().horizon == run.history().horizon);
    QVERIFY(document().scenario().rules == own);
}

} // namespace morpheme
