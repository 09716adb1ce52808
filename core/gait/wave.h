#pragma once

#include "core/base/random.h"
#include "core/gait/spring_model.h"

#include <array>

namespace morpheme {

/// A handful of numbers that describe a wave through any body. Phases are in cycles.
struct Wave {
    static constexpr int slants = 4; ///< level, falling, upright and rising strokes

    Vec2 vector;                           ///< cycles for each grid unit
    std::array<float, slants> amplitude{}; ///< 0 to 1, of the genes' reach
    std::array<float, slants> phase{};
    float footPhase = 0;
    float duty = 0; ///< the share of the cycle for which a foot holds

    friend bool operator==(const Wave&, const Wave&) = default;
    static void fields(auto& s, auto& field) {
        field("vector", s.vector);
        field("amplitude", s.amplitude);
        field("phase", s.phase);
        field("foot_phase", s.footPhase);
        field("duty", s.duty);
    }
};

Wave randomWave(const SpringModel& model, Random& random);

/// A gentle crawl or wriggle, for a child whose parents have no wave to give.
Wave stockWave(Medium medium);

/// `step` is about 1 for a bold change.
Wave mutated(Wave wave, const SpringModel& model, float step, Random& random);

/// The genes that a wave stands for on this body.
Gait expand(const Wave& wave, const SpringModel& model);

} // namespace morpheme
