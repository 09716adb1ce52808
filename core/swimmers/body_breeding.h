#pragma once

#include "core/evolve/map_elites.h"
#include "core/swimmers/swimmer_file.h"

namespace morpheme::swimmers {

struct Swimmer {
    Genotype genotype;
    MapTraits traits;
};

/// What the two searches for a body do differently.
class BodyBreeding {
public:
    using Founder = std::function<Genotype(Random&)>;

    struct Standing {
        const Swimmer& best;
        double meanFitness = 0;
    };

    virtual ~BodyBreeding() = default;

    /// The member of the last generation that keeps this place in the next, if any does.
    virtual std::optional<int> survivorAt(std::size_t place) const = 0;
    virtual Genotype child(const BreedingStock<Swimmer>& stock, Random& random) const = 0;
    /// The fitness that a body with these traits must outdo to be of any use.
    virtual float fitnessToBeat(const MapTraits& traits, const EliteMap<Swimmer>& map) const = 0;
    /// Whether a trial that lags is given up after so many eighths of its time.
    virtual bool givesUpAt(int eighths, bool isSecondTrial) const = 0;
    /// Takes in a generation that has been scored.
    virtual Standing judge(const Generation<Swimmer>& generation, const EliteMap<Swimmer>& map) = 0;
};

std::unique_ptr<BodyBreeding> breedingFor(SearchMethod method, BodyBreeding::Founder founder);

} // namespace morpheme::swimmers
