#pragma once

#include "core/base/parameters.h"

namespace morpheme {

/// What each gene and each measure of shape gains and costs, so that no value of it is best
/// everywhere. parametersOf gives each one's unit and meaning.
struct TradeOffs {
    float massSight = 1.86F;
    float massThirst = 1.35F;

    float walking = 0.4F;
    float swimming = 0.4F;
    float wading = 0.22F;
    float landHunger = 1.375F;
    float landThirst = 0.54F;
    float amphibian = 0;

    float chewing = 0.1F;
    float gnawing = 0.03F;
    float carnivoreHunger = 0.6F;
    float carnivoreBlows = 1;
    float omnivorePaper = 1;
    float omnivoreMeat = 0.6F;

    float blows = 4;
    float tearing = 3;
    float attackTiring = 1.67F;
    float attackHunger = 1.2F;

    float inkGrowth = 0.4F;
    float inkHunger = 0.4F;
    float inkBlows = 0.1F;
    float pointsBlows = 0.5F;
    float armourBlows = 0.8F;
    float workHunger = 0.1F;

    friend bool operator==(const TradeOffs&, const TradeOffs&) = default;
};

Parameters parametersOf(TradeOffs& tradeOffs);

} // namespace morpheme
