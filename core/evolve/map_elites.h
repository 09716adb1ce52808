#pragma once

#include "core/evolve/generations.h"
#include "core/evolve/map_axes.h"

#include <optional>

namespace morpheme {

/// The best candidate so far for each size and way of moving.
template <typename Candidate>
class EliteMap {
public:
    struct Elite {
        Candidate candidate;
        MapTraits traits;
        int generation = 0; ///< from 1
    };

    EliteMap() = default;
    explicit EliteMap(MapAxes axes) : axes_(std::move(axes)), slots_(axes_.cells(), -1) {}

    const MapAxes& axes() const { return axes_; }
    /// In the order that their cells were first filled.
    const std::vector<Elite>& elites() const { return elites_; }
    bool empty() const { return elites_.empty(); }
    /// Needs an elite.
    const Elite& best() const { return elites_[best_]; }

    /// What a candidate must outdo to take the cell of these traits.
    float fitnessToBeat(const MapTraits& traits) const {
        const int slot = slots_[axes_.cellOf(traits)];
        return slot < 0 ? 0 : elites_[slot].traits.fitness;
    }

    double meanFitness() const {
        const auto sum =
            sumOf<double>(elites_, [&](const Elite& elite) { return elite.traits.fitness; });
        return empty() ? 0 : sum / static_cast<double>(elites_.size());
    }

    /// An equal takes the cell too, if `drifting`, so that changes with no effect can build up.
    void offer(const Candidate& candidate, const MapTraits& traits, int generation,
               bool drifting = false) {
        const float rival = fitnessToBeat(traits);
        const bool wins =
            traits.fitness > rival || (drifting && rival > 0 && traits.fitness == rival);
        if (!wins) {
            return;
        }
        int& slot = slots_[axes_.cellOf(traits)];
        if (slot < 0) {
            slot = static_cast<int>(elites_.size());
            elites_.emplace_back();
        }
        elites_[slot] = {candidate, traits, generation};
        best_ = traits.fitness > best().traits.fitness ? slot : best_;
    }

    /// A parent. Half the time all cells have one chance, which widens the map, and otherwise the
    /// best of several is taken, which raises its peak. Needs an elite.
    const Candidate& draw(Random& random) const {
        constexpr int contenders = 12;
        const Elite* winner = &elites_[random.below(elites_.size())];
        for (int left = random.chance(0.5F) ? contenders - 1 : 0; left > 0; --left) {
            const Elite& rival = elites_[random.below(elites_.size())];
            winner = rival.traits.fitness > winner->traits.fitness ? &rival : winner;
        }
        return winner->candidate;
    }

private:
    MapAxes axes_;
    std::vector<int> slots_; ///< each cell's place in elites_, or -1
    std::vector<Elite> elites_;
    int best_ = 0;
};

/// What a brood can be bred from: all that was found since the search last started afresh.
template <typename Candidate>
struct BreedingStock {
    const Generation<Candidate>& last;
    const EliteMap<Candidate>& map;
    int age = 0; ///< in generations; at 0 the brood must be founders
};

template <typename Candidate>
struct MapSearch {
    int population = 0;
    int generations = 0;
    int broodSize = 1;
    std::uint64_t seed = 0;
    MapAxes axes;
    /// The search starts afresh when so many generations gain it less than a fifth. 0 for
    /// never.
    int patience = 0;

    /// Fills and scores a brood. With parents drawn from the stock's map, the search is MAP-Elites.
    std::function<void(const BreedingStock<Candidate>&, Brood<Candidate>&)> raise;
    std::function<MapTraits(const Candidate&)> traitsOf;
    /// Optional. Sees each generation and the map so far, and returns false to stop.
    std::function<bool(const Generation<Candidate>&, const EliteMap<Candidate>&)> watch;
};

template <typename Candidate>
struct MapResult {
    EliteMap<Candidate> map; ///< of all its starts
    int restarts = 0;
};

/// Runs `evolve`, and offers every member to a map in the order of their indices, so the result
/// does not depend on the threads.
template <typename Candidate>
MapResult<Candidate> fillMap(const MapSearch<Candidate>& plan, Workers& workers) {
    constexpr float leastGain = 1.2F;
    MapResult<Candidate> result{EliteMap<Candidate>(plan.axes)};
    EliteMap<Candidate> stock(plan.axes);
    int age = 0;
    int ageAtGain = 0;
    float fitnessAtGain = 0;
    Search<Candidate> search{plan.population, plan.generations, plan.broodSize, plan.seed};
    search.raise = [&](const Generation<Candidate>& last, Brood<Candidate>& brood) {
        plan.raise({last, stock, age}, brood);
    };
    search.watch = [&](const Generation<Candidate>& generation) {
        for (const Candidate& member : generation.members) {
            const MapTraits traits = plan.traitsOf(member);
            stock.offer(member, traits, generation.number + 1, true);
            result.map.offer(member, traits, generation.number + 1);
        }
        ++age;
        if (!stock.empty() && stock.best().traits.fitness > leastGain * fitnessAtGain) {
            fitnessAtGain = stock.best().traits.fitness;
            ageAtGain = age;
        }
        if (plan.patience > 0 && age - ageAtGain >= plan.patience) {
            stock = EliteMap<Candidate>(plan.axes);
            age = ageAtGain = 0;
            fitnessAtGain = 0;
            ++result.restarts;
        }
        return !plan.watch || plan.watch(generation, result.map);
    };
    evolve(search, workers);
    return result;
}

} // namespace morpheme
