#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/speed.h"
#include "core/files/disk.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

Traits traitsWith(float land, float carnivore, float attack, const LifeSettings& settings = {}) {
    Genes genes = Genes::filledWith(0.5F);
    genes[Gene::Land] = land;
    genes[Gene::Carnivore] = carnivore;
    genes[Gene::Attack] = attack;
    return traitsOf(genes, 5, settings);
}

TEST(TradeOffs, EachStepAlongAGeneHasAGainAndACost) {
    for (int tenths = 0; tenths < 10; ++tenths) {
        const float low = static_cast<float>(tenths) / 10;
        const float high = low + 0.1F;
        const Traits wetter = traitsWith(low, 0.5F, 0.5F);
        const Traits drier = traitsWith(high, 0.5F, 0.5F);
        EXPECT_GT(drier.pace[Medium::Land], wetter.pace[Medium::Land]);
        EXPECT_LT(drier.pace[Medium::Coffee], wetter.pace[Medium::Coffee]);
        EXPECT_LT(drier.travelCosts.safeDepth, wetter.travelCosts.safeDepth);
        EXPECT_GT(traitsWith(0.5F, high, 0.5F).eating[Food::Meat],
                  traitsWith(0.5F, low, 0.5F).eating[Food::Meat]);
        EXPECT_LT(traitsWith(0.5F, high, 0.5F).eating[Food::Paper],
                  traitsWith(0.5F, low, 0.5F).eating[Food::Paper]);
        EXPECT_GT(traitsWith(0.5F, 0.5F, high).blow, traitsWith(0.5F, 0.5F, low).blow);
        EXPECT_GT(traitsWith(0.5F, 0.5F, high).burn, traitsWith(0.5F, 0.5F, low).burn);
    }
}

TEST(TradeOffs, EverySettingChangesSomeTrait) {
    const auto figures = [](const LifeSettings& settings) {
        const Shape shape = Shape::filledWith(1.5F);
        return std::tuple(traitsOf(Genes::filledWith(0.3F), 3, settings, shape[Measure::Ink]),
                          sharpnessOf(shape, settings.tradeOffs),
                          protectionOf(shape, settings.tradeOffs),
                          hungerAt(shape[Measure::Work], settings.tradeOffs));
    };
    LifeSettings changed;
    for (const Parameter& parameter : parametersOf(changed.tradeOffs)) {
        changed.tradeOffs = {};
        parameter.set("0.33");
        EXPECT_FALSE(figures(changed) == figures({})) << parameter.key;
    }
}

TEST(TradeOffs, AreTheSameOnEveryShippedDesk) {
    for (const std::string& name : shippedNames("scenarios")) {
        TradeOffs expected;
        const TradeOffs own = shippedScenario(name).life.tradeOffs;
        if (name == "continent" || name == "lynx-and-hare") { // the manual says why
            expected.carnivoreBlows = own.carnivoreBlows;
        }
        if (name == "continent") {
            expected.carnivoreHunger = own.carnivoreHunger;
        }
        EXPECT_EQ(own, expected) << name;
    }
}

TEST(TradeOffs, AHerbivoreTearsASheetFasterButSwallowsAScrapNoSooner) {
    const auto eaten = [](const Word& word, Vec2 size) {
        SmallWorld desk(quietDesk({120, 100}, {sized(pieceAt(PieceKind::Paper, {60, 50}), size)}));
        const CreatureId eater = desk.add(word, {60, 50});
        desk[eater].needs[Need::Hunger] = 0.9F;
        desk.run(8);
        return desk[eater].gathered;
    };
    EXPECT_GT(eaten(U"SHEEP", {40, 30}), 1.5F * eaten(U"SHOOP", {40, 30}));
    EXPECT_GT(eaten(U"SHOOP", {4, 2}), 0);
    EXPECT_EQ(eaten(U"SHOOP", {4, 2}), eaten(U"SHEEP", {4, 2}));
}

TEST(Founders, AreAsClumsyAsAsked) {
    Scenario scenario = quietDesk({120, 100});
    scenario.founders = {{U"BADGER", 4}};
    const float best = meanSpeeds(found(scenario).creatures, testExecution())[Medium::Land];
    applySetting(scenario, "population.land_speed=8");
    const float clumsy = meanSpeeds(found(scenario).creatures, testExecution())[Medium::Land];
    EXPECT_NEAR(clumsy, 8, 2);
    EXPECT_GT(best, 2 * clumsy);
}

TEST(Founders, AllTakeTheWordThatIsSetAndNothingElseChanges) {
    Scenario scenario = shippedScenario("islands");
    Scenario expected = scenario;
    for (Founders& group : expected.founders) {
        group.word = U"CAFE";
    }
    applySetting(scenario, "word=café");
    EXPECT_EQ(scenarioText(scenario), scenarioText(expected));
    EXPECT_THROW(applySetting(scenario, "word=R+"), InputError);
    EXPECT_EQ(scenarioText(scenario), scenarioText(expected));
    scenario.founders.clear();
    EXPECT_THROW(applySetting(scenario, "word=OX"), InputError);
}

} // namespace
} // namespace morpheme
