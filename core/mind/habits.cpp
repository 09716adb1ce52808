#include "core/mind/habits.h"

#include <algorithm>
#include <numeric>

namespace morpheme {

void Habits::learn(State state, const Inputs& inputs, float seconds, float rate) {
    constexpr float fullRelief = 0.04F; // a second; about what a meal gives
    const std::array needs{inputs[Need::Injury], inputs[Need::Hunger], inputs[Need::Thirst],
                           inputs[Need::Tiredness]};
    // Squares, so that relief of a pressing need counts most.
    const float distress = std::inner_product(needs.begin(), needs.end(), needs.begin(), 0.0F);
    if (distress_ >= 0) {
        const float reward =
            std::clamp((distress_ - distress) / (fullRelief * seconds), -1.0F, 1.0F);
        float& value = values_[situation_ % situations][state];
        value += std::min(1.0F, rate * seconds) * (reward - value);
    }
    distress_ = distress;
    const auto pressing = std::ranges::max_element(needs) - needs.begin();
    situation_ = static_cast<std::uint8_t>(2 * pressing + (inputs[Sense::Light] < 0.5F ? 1 : 0));
}

} // namespace morpheme
