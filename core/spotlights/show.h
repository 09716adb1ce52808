#pragma once

#include "core/base/film.h"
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

    static auto fields(auto& s) {
        return std::tie(s.place, s.velocity, s.size, s.sight, s.fitness, s.ancestry);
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

        static auto fields(auto& s) { return std::tie(s.count, s.meanSize); }
    };

    int generation = 0;
    int swarms = 0;
    bool crossed = false;
    Side above;
    Side below;
    int hybrids = 0; ///< with under nine tenths from any one population

    static auto fields(auto& s) {
        return std::tie(s.generation, s.swarms, s.crossed, s.above, s.below, s.hybrids);
    }
};

/// All that changes in a run. Its random streams follow from the seed and these clocks.
struct State {
    int generation = 0;
    int step = 0; ///< in this generation
    std::vector<Organism> prey;
    std::vector<Organism> predators;
    std::vector<Census> history; ///< at the start of each generation; a long one thins out

    static auto fields(auto& s) {
        return std::tie(s.generation, s.step, s.prey, s.predators, s.history);
    }
};

/// Two flocks under two lights.
class Show {
public:
    explicit Show(const Settings& settings);
    Show(const Settings& settings, State state);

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

} // namespace morpheme::spotlights
