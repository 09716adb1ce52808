#pragma once

#include "core/base/text.h"

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace morpheme {

inline constexpr int cycleTicks = 40;

/// The furthest that a gene takes a stroke's rest length from its grid length, as a fraction.
inline constexpr float geneReach = 0.3F;

enum class Medium : std::uint8_t { Land, Coffee };

inline constexpr std::array<std::string_view, 2> mediumNames{"land", "coffee"};
constexpr Names namesOf(Medium /*any*/) {
    return mediumNames;
}

/// The rest length follows a sine between two multiples of the grid length.
struct StrokeGenes {
    float shortest = 1;
    float longest = 1;
    float phase = 0; ///< in cycles

    friend bool operator==(const StrokeGenes&, const StrokeGenes&) = default;
    static void fields(auto& s, auto& field) {
        field("shortest", s.shortest);
        field("longest", s.longest);
        field("phase", s.phase);
    }
};

/// A foot holds from the tick that it plants until the tick that it lifts.
struct FootGenes {
    bool foot = false;
    std::uint8_t plant = 0;
    std::uint8_t lift = 0;

    friend bool operator==(const FootGenes&, const FootGenes&) = default;
    static void fields(auto& s, auto& field) {
        field("foot", s.foot);
        field("plant", s.plant);
        field("lift", s.lift);
    }
};

/// A triple for each stroke and each visible particle of a body, in the body's order.
struct Gait {
    std::vector<StrokeGenes> strokes;
    std::vector<FootGenes> feet;

    friend bool operator==(const Gait&, const Gait&) = default;
    static void fields(auto& s, auto& field) {
        field("strokes", s.strokes);
        field("feet", s.feet);
    }
};

} // namespace morpheme
