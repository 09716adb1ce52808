#include "core/ecology/behaviour/senses.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/epidemic.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <set>

namespace morpheme {
namespace {

/// Nobody moves, and a typo always passes and never changes.
Scenario ward() {
    Scenario scenario = quietDesk({200, 120});
    scenario.rules = parsed<RuleBook>("rules: [if light is high then idle]");
    scenario.life.typos.spread = 1;
    scenario.life.mutation.typo = 0;
    return scenario;
}

Word typoOf(const Creature& creature) {
    return creature.sickness.typo ? creature.sickness.typo->text : Word();
}

std::vector<Outbreak> outbreaksIn(const std::string& text) {
    std::vector<Outbreak> outbreaks;
    for (const ScheduledEvent& event : parsed<Scenario>(text).events) {
        if (const auto* const outbreak = std::get_if<Outbreak>(&event.action)) {
            outbreaks.push_back(*outbreak);
        }
    }
    return outbreaks;
}

std::string refusalOfTypos(const std::string& typos) {
    try {
        parsed<Scenario>("creatures: [SHEEP]\ntypos: " + typos);
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

TEST(Typos, MatchLettersInTheirOrderHoweverTheyAreDrawn) {
    EXPECT_EQ(matchOf(U"EE", U"SHEEP"), 0b01100U);
    EXPECT_EQ(matchOf(U"AN", U"BANANA"), 0b011110U);
    EXPECT_EQ(matchOf(U"EH", U"SHEEP"), 0U);
    EXPECT_EQ(matchOf(U"OXEN", U"OX"), 0U);
    EXPECT_EQ(matchOf(U"X", Word{U'O', U'X' + variantStep}), 0b10U);
}

TEST(Typos, PassOnlyByTouchAndOnlyToWordsThatContainThem) {
    SmallWorld desk(ward());
    desk.add(U"SHEEP", {100, 60});
    carryOut(Outbreak{U"EE", 1}, desk.world);
    const CreatureId touching = desk.add(U"EEL", {100, 66});
    const CreatureId resistant = desk.add(U"WOLF", {100, 54});
    const CreatureId apart = desk.add(U"EEL", {30, 30});
    desk.run(3);
    EXPECT_EQ(typoOf(desk[touching]), U"EE");
    EXPECT_EQ(typoOf(desk[resistant]), U"");
    EXPECT_EQ(typoOf(desk[apart]), U"");
    EXPECT_EQ(desk.world.tally.infections, 1);
    const Epidemic epidemic = epidemicAmong(pointersTo(desk.world.creatures), desk.world.creatures);
    EXPECT_EQ(epidemic.health[Health::Infected], 2);
    EXPECT_EQ(epidemic.health[Health::Susceptible], 1);
    EXPECT_EQ(epidemic.health[Health::Resistant], 1);
    const Flows flows = desk.world.web.recent(desk.world.tick);
    ASSERT_EQ(flows.contagions.size(), 1U);
    EXPECT_EQ(flows.contagions.front().host, desk[touching].species);
}

TEST(Typos, ALongerOneSpreadsBetterAndTakesOverFromAShorter) {
    EXPECT_GT(TypoSettings().spreadOf(U"HEE"), TypoSettings().spreadOf(U"EE"));
    SmallWorld desk(ward());
    const CreatureId first = desk.add(U"SHEEP", {100, 60});
    carryOut(Outbreak{U"E", 1}, desk.world);
    const CreatureId second = desk.add(U"SHEEP", {100, 66});
    carryOut(Outbreak{U"HEE", 1}, desk.world);
    desk.run(3);
    EXPECT_EQ(typoOf(desk[first]), U"HEE");
    EXPECT_EQ(typoOf(desk[second]), U"HEE");
}

TEST(Typos, CostFoodByTheLetterAndCanBeFelt) {
    std::map<Word, float> hunger;
    for (const Word typo : {U"", U"E", U"HEEP"}) {
        Scenario scenario = ward();
        scenario.life.hungerSeconds = 200;
        SmallWorld desk(scenario);
        const CreatureId sheep = desk.add(U"SHEEP", {100, 60});
        if (!typo.empty()) {
            carryOut(Outbreak{typo, 1}, desk.world);
        }
        desk.run(20);
        hunger[typo] = desk[sheep].needs[Need::Hunger];
        const SpatialIndex neighbours(desk.world, testExecution().workers);
        EXPECT_EQ(perceive(0, desk.world, neighbours).inputs[Sense::Sickness],
                  typo.empty() ? 0 : 1);
    }
    EXPECT_NEAR(hunger[U"E"] / hunger[U""], 1 + TypoSettings().hunger, 0.01);
    EXPECT_NEAR(hunger[U"HEEP"] / hunger[U""], 1 + 4 * TypoSettings().hunger, 0.01);
}

TEST(Typos, AHostRecoversAndIsImmuneForAWhile) {
    Scenario scenario = ward();
    scenario.life.typos.duration = 10;
    scenario.life.typos.immunity = 4;
    SmallWorld desk(scenario);
    const CreatureId sheep = desk.add(U"SHEEP", {100, 60});
    carryOut(Outbreak{U"EE", 1}, desk.world);
    ASSERT_TRUE(desk.runUntil(16, [&] { return desk[sheep].sickness.isImmune(); }));
    desk[desk.add(U"EEL", {100, 66})].sickness = {Typo{U"EE"}, 100};
    desk.run(3);
    EXPECT_EQ(typoOf(desk[sheep]), U"");
    desk.run(3);
    EXPECT_EQ(typoOf(desk[sheep]), U"EE");
}

TEST(Typos, MutateByOneLetterWithinTheirLimits) {
    Random random(1, "test");
    std::set<std::size_t> lengths;
    Word typo = U"EE";
    for (int i = 0; i < 2000; ++i) {
        const Word next = mistyped(typo, U"SHEEP", builtInAlphabet(), random);
        if (next.size() == typo.size()) {
            EXPECT_LE(std::transform_reduce(typo.begin(), typo.end(), next.begin(), 0, std::plus(),
                                            std::not_equal_to()),
                      1);
        } else {
            EXPECT_TRUE(canInfect(typo, next) || canInfect(next, typo));
        }
        lengths.insert(next.size());
        typo = i % 20 == 0 ? U"EE" : next;
    }
    EXPECT_EQ(lengths, (std::set<std::size_t>{1, 2, 3, 4}));
}

TEST(Typos, ReachAWordThatHasEscapedOnlyByMutating) {
    for (const float scale : {1.0F, 0.0F}) {
        Scenario scenario = ward();
        scenario.life.mutation.typo = 1;
        scenario.life.mutation.scale = scale;
        scenario.life.typos.duration = 1000;
        SmallWorld desk(scenario);
        desk.add(U"SHEEP", {100, 60});
        carryOut(Outbreak{U"EE", 1}, desk.world);
        const CreatureId escaped = desk.add(U"SHEAP", {100, 66});
        EXPECT_EQ(desk.runUntil(150, [&] { return !typoOf(desk[escaped]).empty(); }), scale > 0);
    }
}

TEST(Typos, UndoCuresAllThatCameOfAnOutbreakAndNoOthers) {
    SmallWorld desk(ward());
    const CreatureId other = desk.add(U"WOLF", {30, 30});
    desk.add(U"SHEEP", {100, 60});
    const CreatureId later = desk.add(U"EEL", {100, 66});
    carryOut(Outbreak{U"OL", 1}, desk.world);
    const Command undo = carryOut(Outbreak{U"EE", 1}, desk.world);
    desk.run(3);
    const Command redo = carryOut(undo, desk.world);
    EXPECT_EQ(strainsAmong(pointersTo(desk.world.creatures)).size(), 1U);
    EXPECT_EQ(typoOf(desk[other]), U"OL");
    carryOut(redo, desk.world);
    EXPECT_EQ(typoOf(desk[later]), U"EE");
    EXPECT_THROW(carryOut(Outbreak{U"ZZ", 1}, desk.world), InputError);
}

TEST(Typos, AScenarioInfectsSoManyFounders) {
    const World world = found(parsed<Scenario>(
        "creatures: {EEL: 12, OX: 6}\npopulation: {bodies: 1}\ntypos: [{text: ee, count: 5}]"));
    const std::vector<Strain> strains = strainsAmong(pointersTo(world.creatures));
    ASSERT_EQ(strains.size(), 1U);
    EXPECT_EQ(strains.front().text, U"EE");
    EXPECT_EQ(strains.front().infected, 5);
}

TEST(Typos, EachListReplacesOnlyItsOwnPartOfTheBase) {
    using Outbreaks = std::vector<Outbreak>;
    const Outbreaks shipped = outbreaksIn("base: plague");
    EXPECT_EQ(shipped.size(), 1U);
    EXPECT_EQ(outbreaksIn("base: plague\nevents: []"), shipped);
    EXPECT_EQ(outbreaksIn("base: plague\ntypos: []"), Outbreaks());
    const std::string both =
        "base: plague\ntypos: sh\nevents: [{minute: 3, infect: {text: NO, count: 2}}]";
    EXPECT_EQ(outbreaksIn(both), (Outbreaks{{U"SH", 10}, {U"NO", 2}}));
    EXPECT_EQ(outbreaksIn(scenarioText(parsed<Scenario>(both))), outbreaksIn(both));
}

TEST(Typos, BadOnesAreRefusedWithTheCause) {
    EXPECT_TRUE(mentions(refusalOfTypos("[SHEEP]"), "at most 4 letters"));
    EXPECT_TRUE(mentions(refusalOfTypos("[OX]"), "no founder's word contains"));
    EXPECT_TRUE(mentions(refusalOfTypos("[E E]"), "a space"));
    EXPECT_TRUE(mentions(refusalOfTypos("[{txet: EE}]"), "text"));
    EXPECT_TRUE(mentions(refusalOfTypos("[{text: EE, count: 0}]"), "50"));
}

} // namespace
} // namespace morpheme
