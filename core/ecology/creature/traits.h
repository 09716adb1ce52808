#pragma once

#include "core/base/enum_array.h"
#include "core/ecology/creature/life_settings.h"
#include "core/gait/gait.h"
#include "core/genetics/locus.h"
#include "core/letters/shape.h"
#include "core/terrain/routes.h"

namespace morpheme {

/// What a word's genes and ink make of it. Food is counted in half cells of paper, and rates by the
/// second.
struct Traits {
    float stomach = 0;
    float flesh = 0; ///< the food that builds the adult body
    float burn = 0;
    float thirsting = 0;
    float tiring = 0;
    EnumArray<Food, float> eating{};
    float sight = 0;
    float blow = 0; ///< injury dealt to a toughness of 1
    float toughness = 0;
    float lifespan = 0;
    float maturity = 0;
    float gestation = 0;
    EnumArray<Medium, float> pace{}; ///< of the body's time against the desk's
    WadingCosts travelCosts;
    TraitFactors factors = TraitFactors::filledWith(1); ///< from its loci; the above include them

    friend bool operator==(const Traits&, const Traits&) = default;
};

Traits traitsOf(const Genes& genes, std::size_t letters, const LifeSettings& settings,
                float ink = 1);

/// Multiplies a blow that comes from a letter of this shape.
float sharpnessOf(const Shape& shape, const TradeOffs& tradeOffs);

/// Divides a blow that lands on one.
float protectionOf(const Shape& shape, const TradeOffs& tradeOffs);

/// Multiplies hunger. `exertion` is a gait's work, times the pace at which it runs.
float hungerAt(float exertion, const TradeOffs& tradeOffs);

/// With the effects of a genotype. `traits` has none yet.
Traits multiplied(Traits traits, const TraitFactors& factors);

/// How well ink stands out from the wood, from 0 to 1. Usual ink has 1 on any wood.
float contrastOf(float ink, float woodDarkness);

} // namespace morpheme
