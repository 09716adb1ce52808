#include "core/terrain/spill.h"

namespace morpheme {

Spill::Spill(const Piece& mug, float scale, Random random)
    : pose_(mug.pose()), size_(mug.spill * scale), depth_(mug.depth), box_{mug.at, mug.at} {
    // Knots: x runs from 0 to 1 across the half turn in front of the mug, y is the pull.
    constexpr int spans = 7;
    std::array<Vec2, spans + 1> knots;
    for (int i = 0; i <= spans; ++i) {
        const float jitter = i == 0 || i == spans ? 0 : random.uniform(-0.22F, 0.22F);
        knots[i] = {(static_cast<float>(i) + jitter) / spans, random.uniform(0.86F, 1.06F)};
    }
    for (int i = 0, knot = 0; i <= shorePoints; ++i) {
        const float across = static_cast<float>(i) / shorePoints;
        knot += across > knots[knot + 1].x ? 1 : 0;
        const float t = (across - knots[knot].x) / (knots[knot + 1].x - knots[knot].x);
        const Vec2 way = direction(pi * (across - 0.5F));
        radii_[i] =
            std::max(0.0F, way.x) * mix(knots[knot].y, knots[knot + 1].y, t * t * (3 - 2 * t));
        shore_[i] = rotate(Vec2{way.x * size_.x, way.y * size_.y} * radii_[i], pose_.rotation);
        box_ = box_.including(shore(i));
    }
}

float Spill::depthAt(Vec2 point, float level) const {
    const Vec2 local = pose_.toLocal(point);
    const Vec2 scaled{local.x / size_.x, local.y / size_.y};
    if (scaled.x <= 0 || lengthSquared(scaled) > 1.07F * scaled.x) {
        return 0;
    }
    const float place = saturate(angleOf(scaled) / pi + 0.5F) * shorePoints;
    const int index = std::min(static_cast<int>(place), shorePoints - 1);
    const float radius = mix(radii_[index], radii_[index + 1], place - static_cast<float>(index));
    return saturate(1.5F * depth_ * (radius * level - length(scaled)));
}

void Spill::drink(float amount) {
    if (!state_.refilling) {
        state_.level = std::max(0.0F, state_.level - amount / (size_.x * size_.y));
        state_.quiet = 0;
    }
}

void Spill::advance(float seconds, const TerrainSettings& settings) {
    constexpr float pause = 3;
    state_.quiet = std::min(state_.quiet + seconds, pause);
    state_.refilling =
        state_.level <= settings.smallestSpill || (state_.refilling && state_.level < 1);
    if (state_.refilling || state_.quiet == pause) {
        state_.level += seconds * (1 - settings.smallestSpill) / settings.refillSeconds;
    }
    state_.level = std::clamp(state_.level, settings.smallestSpill, 1.0F);
}

} // namespace morpheme
