#pragma once

#include "core/ecology/life_settings.h"
#include "core/gait/blueprint.h"
#include "core/terrain/routes.h"

namespace morpheme {

/// What a word's genes make of it. Food is counted in half cells of paper, and rates by the second.
struct Attributes {
    float stomach = 0;
    float flesh = 0; ///< the food that builds the adult body
    float burn = 0;
    float thirsting = 0;
    float tiring = 0;
    float grazing = 0;
    float gnawing = 0; ///< feeding on meat
    float sight = 0;
    float blow = 0; ///< injury dealt to a toughness of 1
    float toughness = 0;
    float lifespan = 0;
    float maturity = 0;
    float gestation = 0;
    EnumArray<Medium, float> pace{}; ///< of the body's time against the desk's
    Traveller traveller;
};

Attributes attributesOf(const Genes& genes, std::size_t letters, const LifeSettings& settings);

/// A word as far as mating goes: the order of its letters does not matter.
struct Genotype {
    Genotype(Word word, const Alphabet& alphabet);

    Genes genes;
    Word letters;           ///< sorted
    std::uint64_t mask = 0; ///< a bit for each letter
};

/// Half the share of letters that differ, and half the root mean square difference of the genes.
float geneticDistance(const Genotype& a, const Genotype& b);

/// Whether that distance is at most `limit`; quick for strangers.
bool areAlike(const Genotype& a, const Genotype& b, float limit);

/// All of a creature that never changes. Shared, and safe to read from any thread.
struct Physique {
    Physique(Blueprint source, RigPtr built, const Alphabet& alphabet,
             const LifeSettings& settings);

    Blueprint blueprint;
    RigPtr rig;
    Genotype genotype;
    Attributes attributes;
    EnumArray<Medium, Drive> drives;
};

using PhysiquePtr = std::shared_ptr<const Physique>;

/// Throws an InputError if the blueprint's parts do not fit.
PhysiquePtr makePhysique(Blueprint blueprint, const Alphabet& alphabet,
                         const LifeSettings& settings);

} // namespace morpheme
