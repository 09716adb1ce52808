#include "core/ecology/behaviour/senses.h"
#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/tick.h"
#include "core/ecology/world/record_keeping.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/ecology/world/world_state.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

namespace morpheme {
namespace {

/// Every creature is A/A, which multiplies one trait.
Scenario withFactor(Scenario scenario, Trait trait, float factor) {
    GenotypeEffect effect;
    effect.factors[trait] = factor;
    scenario.loci = {{.name = "p", .alleles = {{"A", 1}, {"a", 0}}, .effects = {effect}}};
    return scenario;
}

World after(Scenario scenario, float seconds) {
    World world = found(std::move(scenario));
    advance(world, ticksIn(seconds), testExecution());
    return world;
}

TEST(LociFile, KeepsLetterCaseAndComesBackTheSame) {
    const auto scenario = parsed<Scenario>(R"(
creatures: [{word: SHEEP, count: 4, genotype: {Thrift: a/A}, side: 2}]
loci:
  - {name: ink, alleles: [N, n, "+"], chromosome: 1}
  - name: thrift
    Alleles: {A: 10%, a: 0.9}
    chromosome: 1
    at: 20
    mutation: 1e-8
    effects: {A/A: {Hunger: 0.7}, a/A: {hunger: 0.85, litter: 2}}
markers: 200
regions: [{name: North shore, at: [75, 85], size: [150, 170]}]
)");
    EXPECT_EQ(scenario.loci[1].effects[1].alleles, (AllelePair{0, 1}));
    EXPECT_EQ(parsed<Scenario>(scenarioText(scenario)), scenario);
    for (const Creature& founder : found(scenario).creatures) {
        EXPECT_EQ(founder.genotype->at(1), (AllelePair{1, 0}));
        EXPECT_EQ(founder.traits().factors[Trait::Hunger], 0.85F);
    }
}

TEST(LociFile, ErrorsNameTheCause) {
    const std::string p = "loci: [{name: p, alleles: [A, a]";
    for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
             {"loci: [{name: p, alleles: {A: 0.5, a: 0.6}}]", "add up to 1.10"},
             {"loci: [{name: p, alleles: {A: 0.5, A: 0.5}}]", "duplicate key"},
             {"loci: [{name: p, alleles: {A: 1}}]", "two alleles"},
             {"loci: [{name: a b, alleles: [A, a]}]", "one short word"},
             {"loci: [{name: m12, alleles: [A, a]}]", "name of a marker"},
             {p + "}, {name: P, alleles: [A, a]}]", "listed twice"},
             {p + ", at: 5}]", "chromosome: 1"},
             {p + ", effects: {A/b: {speed: 2}}}]", "use one of: A, a"},
             {p + ", effects: {AA: {speed: 2}}}]", "such as A/a"},
             {p + ", effects: {A/a: {speed: 2}, a/A: {speed: 1}}}]", "listed twice"},
             {p + ", effects: {A/a: {sped: 2}}}]", "speed"},
             {p + ", effects: {A/a: {sight: 0}}}]", "0.01"},
             {"creatures: [{word: OX, genotype: {q: A/a}}]", "no locus 'q'"},
             {"creatures: [{sample: missing.yaml}]", "missing.yaml"},
             {"markers: 20001", "20000"},
             {"regions: [{name: far, at: [5000, 5], size: [9, 9]}]", "off the desk"}}) {
        EXPECT_TRUE(mentions(refusalOf(text), cause)) << text;
    }
}

TEST(Loci, WithNoEffectsChangeNobodysLife) {
    const World plain = after(busyDesk(4), 90);
    const World marked = after(deskWithLoci(4), 90);
    ASSERT_GT(plain.tally.births, 20);
    EXPECT_EQ(pack(marked.tally), pack(plain.tally));
    EXPECT_TRUE(std::ranges::equal(marked.creatures, plain.creatures, {}, &Creature::position,
                                   &Creature::position));
}

TEST(Loci, EachEffectReachesItsTrait) {
    const auto traitsWith = [](Trait trait, float factor) {
        SmallWorld desk(withFactor(quietDesk({60, 60}), trait, factor));
        return desk[desk.add(U"OX", {30, 30})].traits();
    };
    const Traits usual = traitsWith(Trait::Speed, 1);
    EXPECT_EQ(traitsWith(Trait::Speed, 0.5F).pace[Medium::Land], usual.pace[Medium::Land] / 2);
    for (const auto& [trait, member] : {std::pair(Trait::Sight, &Traits::sight),
                                        {Trait::Hunger, &Traits::burn},
                                        {Trait::Thirst, &Traits::thirsting},
                                        {Trait::Lifespan, &Traits::lifespan},
                                        {Trait::Toughness, &Traits::toughness}}) {
        EXPECT_EQ(traitsWith(trait, 2).*member, 2 * (usual.*member)) << nameOf(trait);
    }
}

TEST(Loci, OneThatNeedsLessWastesAwayMoreSlowly) {
    for (const auto& [trait, need] :
         {std::pair(Trait::Hunger, Need::Hunger), {Trait::Thirst, Need::Thirst}}) {
        std::vector<float> injuries;
        for (const float factor : {1.0F, 0.5F}) {
            SmallWorld desk(withFactor(quietDesk({60, 60}), trait, factor));
            const CreatureId ox = desk.add(U"OX", {30, 30});
            desk[ox].needs[need] = 1;
            desk.run(5);
            injuries.push_back(desk[ox].needs[Need::Injury]);
        }
        EXPECT_GT(injuries[0], 0);
        EXPECT_FLOAT_EQ(injuries[1], injuries[0] / 2);
    }
}

TEST(Loci, VisibilityMultipliesHowFarOthersSee) {
    for (const auto& [factor, away, seen] : {std::tuple(1.0F, 35.0F, true),
                                             {0.4F, 35.0F, false},
                                             {1.0F, 70.0F, false},
                                             {2.0F, 70.0F, true}}) {
        SmallWorld desk(withFactor(quietDesk({120, 60}), Trait::Visibility, factor));
        desk.add(U"CLOWN", {20, 30});
        desk.add(U"MUD", {20 + away, 30});
        const SpatialIndex index(desk.world, testExecution().workers);
        EXPECT_EQ(perceive(0, desk.world, index).sightings[Sense::Prey].who == 1, seen)
            << factor << " " << away;
    }
}

TEST(Loci, LittersAreMultipliedAndTheSterileHaveNone) {
    const auto births = [](float factor) {
        return after(withFactor(busyDesk(4), Trait::Litter, factor), 20).tally.births;
    };
    EXPECT_EQ(births(0), 0);
    EXPECT_GT(births(2.5F), 2 * births(1));
}

TEST(Loci, ARecessiveLethalIsBornButNeverAlive) {
    Scenario scenario = withFactor(busyDesk(4), Trait::Lifespan, 0);
    for (Founders& group : scenario.founders) {
        group.genotypes = {{"p", "A/a"}};
    }
    World world = found(scenario);
    world.departed.emplace();
    while (world.tick < ticksIn(40)) {
        advance(world, pulseTicks, testExecution());
        for (const Creature& creature : world.creatures) {
            ASSERT_NE(creature.genotype->at(0), AllelePair());
        }
    }
    EXPECT_GT(std::ranges::count_if(*world.departed,
                                    [](const LifeRecord& life) { return life.died == life.born; }),
              0);
}

TEST(Loci, ExtremeFactorsLeaveAStateThatOpens) {
    for (std::size_t i = 0; i < traitNames.size(); ++i) {
        const Range range = factorRangeOf(static_cast<Trait>(i));
        for (const double factor : {range.low, range.high}) {
            Scenario scenario = withFactor(busyDesk(4), static_cast<Trait>(i), factor);
            scenario.founders = {{U"EEL", 4}};
            const World world = after(scenario, 12);
            EXPECT_EQ(hashOf(unpackState(world.scenario, packState(world))), hashOf(world));
        }
    }
}

TEST(Loci, ThePriceTermsSumToTheChange) {
    for (const bool closed : {true, false}) {
        Scenario scenario = deskWithLoci(5);
        scenario.life.immigrants = closed ? 0 : 5;
        scenario.events = {{1, Bottleneck{14}}};
        const World world = after(scenario, 100);
        ASSERT_FALSE(world.creatures.empty());
        for (const Character character :
             std::to_array<Character>({Gene::Mass, Gene::Land, FirstLocus::Allele})) {
            double mean = 0;
            for (const Creature& creature : world.creatures) {
                mean +=
                    charactersOf(creature)[character] / static_cast<double>(world.creatures.size());
            }
            const PriceLedger& ledger = world.record.price;
            EXPECT_NEAR(ledger.terms(character).sum(), mean - ledger.meanAtStart(character), 1e-9);
        }
        EXPECT_EQ(world.record.price.terms(FirstLocus::Allele).migration == 0, closed);
        EXPECT_NE(world.record.price.terms(FirstLocus::Allele).within, 0);
    }
}

TEST(Loci, AnEditKeepsTheAllelesThatAreStillDeclared) {
    Scenario scenario = deskWithLoci(6);
    World world = after(scenario, 15);
    const std::vector<Creature> before = world.creatures;
    scenario.loci = {{"new", {{"N", 0}, {"n", 1}}}, scenario.loci[1]};
    scenario.loci[0].effects = {{{1, 1}, TraitFactors::filledWith(2)}};
    scenario.markers = 130;
    carryOut(Revise{revisionText(scenario)}, world);
    for (std::size_t i = 0; i < before.size(); ++i) {
        const Creature& creature = world.creatures[i];
        EXPECT_EQ(creature.genotype->at(1), before[i].genotype->at(1));
        EXPECT_EQ(creature.genotype->copies[1].markers[0],
                  before[i].genotype->copies[1].markers[0]);
        EXPECT_EQ(creature.lifespan, 2 * before[i].lifespan);
        EXPECT_EQ(creature.traits().sight, 2 * before[i].traits().sight);
    }
    World copy = unpackState(world.scenario, packState(world));
    advance(world, ticksIn(15), testExecution());
    advance(copy, ticksIn(15), testExecution());
    EXPECT_EQ(hashOf(copy), hashOf(world));
}

TEST(Loci, KinshipIsEstimatedOnACrowd) {
    Scenario scenario = quietDesk({600, 600});
    scenario.life.founderBodies = 1;
    scenario.founders = {{U"OX", mostWithExactKinship}};
    SmallWorld desk(scenario);
    EXPECT_TRUE(desk.world.record.kinship);
    desk.add(U"OX", {5, 5});
    EXPECT_FALSE(desk.world.record.kinship);
    EXPECT_DOUBLE_EQ(meanKinship(desk.world), 0.5 / (mostWithExactKinship + 1));
}

TEST(Sides, NeverInterbreed) {
    Scenario scenario = busyDesk(4);
    scenario.founders = {{.word = U"EEL", .count = 12, .side = 1},
                         {.word = U"EEL", .count = 12, .side = 2}};
    const World world = after(scenario, 24);
    ASSERT_GT(world.tally.births, 5);
    for (const Creature& creature : world.creatures) {
        if (const Parentage& parents = creature.parentage; parents.generation == 1) {
            EXPECT_EQ(parents.mother > 12, parents.father > 12);
            EXPECT_EQ(creature.side, parents.mother > 12 ? 2 : 1);
        }
    }
}

TEST(Freezer, ASampleThawsWholeOnADeskThatKnowsNothingOfIt) {
    Scenario home = deskWithLoci(7);
    home.rules.rules.pop_back();
    Glyph glyph = home.alphabet.glyph(U'E');
    glyph.genes[Gene::Attack] = 0.123F;
    home.alphabet.define(U'E', glyph);
    const World frozen = after(home, 30);
    const Scratch scratch;
    scratch.write("kept.yaml", sampleText(freeze(frozen)));
    const auto away = std::get<Scenario>(readAnyFile(scratch.write(
        "away.yaml",
        "creatures: [{sample: kept.yaml}]\n"
        "events: [{minute: 9, release: {sample: kept.yaml, count: 2, mind: default}}]")));
    EXPECT_EQ(parsed<Scenario>(scenarioText(away)), away);

    const auto heredityOf = [](const World& world) {
        std::vector<std::string> all;
        for (const Creature& one : world.creatures) {
            const auto& [maternal, paternal] = one.genotype->copies;
            all.push_back(pack(spelling(one.word()), one.genes(), one.phenotype->genome.gaits,
                               maternal.alleles, paternal.markers,
                               rulesText(world.scenario->rulesOf(one.mindRef.mind))));
        }
        std::ranges::sort(all);
        return all;
    };
    EXPECT_TRUE(heredityOf(found(away)) == heredityOf(frozen));
}

TEST(Freezer, AnEditedOrEmptySampleIsRefused) {
    std::string text = sampleText(freeze(found(deskWithLoci(7))));
    EXPECT_TRUE(mentions(refusalOf(text.substr(0, text.size() - 50) + "\"\n"), "damaged"));
    text.replace(text.find("markers: 70"), 11, "markers: 700");
    EXPECT_TRUE(mentions(refusalOf(text), "loci and markers"));
    EXPECT_TRUE(mentions(refusalOf([] { freeze(found(quietDesk({60, 60}))); }), "nobody"));
}

} // namespace
} // namespace morpheme
