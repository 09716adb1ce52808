#pragma once

#include "core/base/parameters.h"
#include "core/base/ticks.h"
#include "core/ecology/creature/foods.h"
#include "core/ecology/creature/tactics.h"
#include "core/ecology/creature/trade_offs.h"
#include "core/ecology/creature/typo.h"
#include "core/genetics/mutation.h"

namespace morpheme {

inline constexpr int mostCreatures = 50'000;
inline constexpr int mostInLitter = 3;

/// Bodies move at every tick. All else happens once in a pulse, and a mind decides less often.
inline constexpr int pulseTicks = 6;
inline constexpr float pulseSeconds = static_cast<float>(pulseTicks) / ticksPerSecond;
inline constexpr int pulsesPerCalmThought = 6;
inline constexpr int pulsesPerAlertThought = 2; ///< in a chase, a fight or danger

inline constexpr int pulsesPerBlow = 4;
inline constexpr float blowSeconds = pulsesPerBlow * pulseSeconds;

enum class MindKind : std::uint8_t { Fuzzy, Crisp };
enum class BreedWhen : std::uint8_t { AnyTime, InSeason, WellFed, Once };
enum class BreedWith : std::uint8_t { Nearest, Random, BestFed, MostAlike, LeastAlike };

/// parametersOf gives each one's unit and meaning.
struct LifeSettings {
    int limit = mostCreatures;
    float immigrants = 0;
    int founderBodies = 4;
    EnumArray<Medium, std::optional<int>> founderSpeeds;

    float hungerSeconds = 280;
    float thirstSeconds = 280;
    float tiringSeconds = 170;
    float restSeconds = 14;
    float starveSeconds = 80;
    float parchSeconds = 60;
    float drownSeconds = 10;
    float healSeconds = 50;
    float lifespan = 420;
    float maturity = 45;

    EnumArray<Food, float> mealSeconds =
        EnumArray<Food, float>::from([](Food food) { return foodTable[food].mealSeconds; });
    float drinkSeconds = 5;
    float killSeconds = 11;
    float carcassYield = 0.8F;
    float carcassSeconds = 180;
    float sight = 48;
    float nightSight = 0.55F;
    float stroll = 0.8F;
    bool upright = true;

    MindKind mind = MindKind::Fuzzy;
    float temperament = 0.06F;
    float inertia = 0.12F;
    bool learning = false;
    float learningRate = 0.1F;
    bool territory = false;

    BreedWhen when = BreedWhen::AnyTime;
    BreedWith with = BreedWith::Nearest;
    float seasonSeconds = 60;
    float wellFed = 0.3F;
    float unhurt = 0.3F;
    float kinship = 0.25F;
    float matingCall = 150;
    float courtSeconds = 2;
    float gestation = 25;
    float recovery = 20;
    float reserves = 0;
    float rivals = 1000;
    int largestLitter = 3;
    int wombBatches = 0;
    BodyStyle style;
    MutationRates mutation;
    TradeOffs tradeOffs;
    Tactics tactics;
    TypoSettings typos;

    friend bool operator==(const LifeSettings&, const LifeSettings&) = default;
};

Parameters parametersOf(LifeSettings& settings);

} // namespace morpheme
