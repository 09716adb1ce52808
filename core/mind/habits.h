#pragma once

#include "core/mind/inputs.h"

namespace morpheme {

/// What one creature has learnt: for each situation, how well each state relieved its needs. A
/// situation is the most pressing of four needs, by day or by night.
class Habits {
public:
    /// Credits `state` with the change in the needs since the last call.
    void learn(State state, const Inputs& inputs, float seconds, float rate);

    /// Multiplies a state's degree in the present situation; from 0.5 to 1.5.
    float bias(State state) const { return 1 + 0.5F * values_[situation_ % situations][state]; }

    static void fields(auto& s, auto& field) {
        field("values", s.values_);
        field("situation", s.situation_);
        field("distress", s.distress_);
    }

private:
    static constexpr std::size_t situations = 8;

    std::array<Degrees, situations> values_{};
    std::uint8_t situation_ = 0;
    float distress_ = -1; ///< negative before the first call
};

} // namespace morpheme
