#pragma once

#include "core/base/animation.h"
#include "core/base/workers.h"
#include "core/spotlights/settings.h"
#include <algorithm>
#include <memory>

namespace morpheme::spotlights {

struct Lighting;

inline constexpr float largestSize = 100;

/// A predator has only a place and a velocity.
struct Organism {
    Point3 place{};
    Point3 velocity{};
    float size = 1;
    float sight = 0;
    float fitness = 0;                              ///< so far in this generation
    std::array<float, mostPopulations> ancestry{1}; ///< its shares of the founding populations

    static void fields(auto& s, auto& field) {
        field("place", s.place);
        field("velocity", s.velocity);
        field("size", s.size);
        field("sight", s.sight);
        field("fitness", s.fitness);
        field("ancestry", s.ancestry);
    }

    /// That of its greatest share.
    int population() const {
        return static_cast<int>(std::ranges::max_element(ancestry) - ancestry.begin());
    }
};

struct Census {
    struct Side {
        int count = 0;
        float meanSize = 0; ///< 0 for nobody

        static void fields(auto& s, auto& field) {
            field("count", s.count);
            field("mean_size", s.meanSize);
        }
    };

    int generation = 0;
    int swarms = 0;
    bool crossed = false;
    Side above;
    Side below;
    int hybrids = 0; ///< with under nine tenths from any one population

    static void fields(auto& s, auto& field) {
        field("generation", s.generation);
        field("swarms", s.swarms);
        field("crossed", s.crossed);
        field("above", s.above);
        field("below", s.below);
        field("hybrids", s.hybrids);
    }
};

/// All that changes in a run. Its random streams follow from the seed and these clocks.
struct State {
    int generation = 0;
    int step = 0; ///< in this generation
    std::vector<Organism> prey;
    std::vector<Organism> predators;
    std::vector<Census> history; ///< at the start of each generation; a long one thins out

    static void fields(auto& s, auto& field) {
        field("generation", s.generation);
        field("step", s.step);
        field("prey", s.prey);
        field("predators", s.predators);
        field("history", s.history);
    }
};

/// Two flocks under two lights.
class SpotlightsSimulation {
public:
    explicit SpotlightsSimulation(const Settings& settings);
    SpotlightsSimulation(const Settings& settings, State state);

    /// Takes effect at once, apart from the settings of the start. A flock gains copies of its
    /// members, or loses some at random.
    void retune(const Settings& settings);
    void step(Workers& workers);

    const Settings& settings() const { return settings_; }
    const State& state() const { return state_; }
    bool isAbove(const Organism& prey) const;
    Census census() const;
    std::uint64_t hash() const;

private:
    Settings settings_;
    std::shared_ptr<const Lighting> lighting_;
    State state_;
};

/// The generations between its rows.
int stepOf(const std::vector<Census>& history);
/// Keeps the steps even, but for the latest row. Past `most` rows the step doubles.
void appendEvenly(std::vector<Census>& history, const Census& census, std::size_t most = SIZE_MAX);

} // namespace morpheme::spotlights
