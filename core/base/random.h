#pragma once

#include "core/base/geometry.h"
#include "core/base/hash.h"

#include <pcg_random.hpp>

#include <cstdint>
#include <string_view>

namespace morpheme {

/// A seeded stream of random numbers. The standard distributions differ between libraries, so the
/// few that we need are written out.
class Random {
public:
    Random() = default;

    /// Each purpose, and each index within it, has a stream of its own.
    Random(std::uint64_t seed, std::string_view purpose, std::uint64_t index = 0)
        : engine_(Hash().add(seed, purpose, index).value(), Hash().add(purpose, index).value()) {}

    std::uint64_t seed() {
        const std::uint64_t high = engine_();
        return high << 32U | engine_();
    }

    /// In [0, 1).
    float uniform() { return static_cast<float>(engine_() >> 8U) * 0x1p-24F; }
    float uniform(float low, float high) { return mix(low, high, uniform()); }
    bool chance(float probability) { return uniform() < probability; }
    Vec2 heading() { return direction(uniform(0, tau)); }

    /// In [0, count).
    int below(std::size_t count) {
        return static_cast<int>(engine_(static_cast<std::uint32_t>(count)));
    }

    /// Bell-shaped, with mean 0 and deviation 1: the sum of four bytes, a tenth of the cost of an
    /// exact normal and as good for mutation.
    float bell() {
        const std::uint32_t bits = engine_();
        const auto sum = (bits & 255U) + (bits >> 8U & 255U) + (bits >> 16U & 255U) + (bits >> 24U);
        return (static_cast<float>(sum) - 510) / 147.8F;
    }

    static void fields(auto& s, auto& field) {
        field("state", s.engine_.state_);
        field("inc", s.engine_.inc_);
    }

private:
    struct Engine : pcg32 {
        using pcg32::inc_;
        using pcg32::pcg32;
        using pcg32::state_;
    };

    Engine engine_;
};

} // namespace morpheme
