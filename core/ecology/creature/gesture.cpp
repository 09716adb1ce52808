#include "core/ecology/creature/gesture.h"

namespace morpheme {

namespace {

constexpr EnumArray<Gesture::Kind, int> gestureTicks{{{1, 18, 21, 60, 72}}};

float eased(float share) {
    return share * share * (3 - 2 * share);
}

/// Quickly out to 1 at `peak`, and slowly back.
float outAndBack(float progress, float peak) {
    return eased(progress < peak ? progress / peak : (1 - progress) / (1 - peak));
}

/// The rest of the body follows the part that leads, but less.
float shareAt(Vec2 fromLeader) {
    constexpr float halfAt = 6; // units
    return 1 / (1 + lengthSquared(fromLeader) / (halfAt * halfAt));
}

/// A wave runs along the word, and both partners bob in time.
Vec2 danced(Vec2 point, float progress) {
    constexpr float beats = 3;
    constexpr float swing = 1.7F;  // units
    constexpr float ripple = 0.4F; // radians a unit
    const float verve = std::min(1.0F, 6 * std::min(progress, 1 - progress));
    const Vec2 wave = direction(tau * beats * progress - ripple * point.x);
    return point + Vec2{0.3F * wave.x, wave.y} * (swing * verve);
}

/// It comes from its mother as a tight curl, which opens as it grows.
Vec2 unfolded(Vec2 point, Vec2 mother, float progress) {
    constexpr float firstSize = 0.2F;
    constexpr float curl = 0.45F; // radians a unit
    const float open = eased(saturate(1.5F * progress - 0.4F));
    const Vec2 middle = mother * (1 - eased(saturate(2.5F * progress)));
    return middle +
           rotate(point, direction(curl * (1 - open) * length(point))) * mix(firstSize, 1.0F, open);
}

} // namespace

float Gesture::progress() const {
    return saturate(static_cast<float>(ticks) / static_cast<float>(gestureTicks[kind]));
}

void Gesture::advance(int by) {
    *this = ticks + by < gestureTicks[kind]
                ? Gesture{kind, at, way, static_cast<std::uint8_t>(ticks + by)}
                : Gesture();
}

Vec2 Gesture::moved(Vec2 point) const {
    switch (kind) {
    case Kind::Lunge:
        return point + way * (outAndBack(progress(), 0.2F) * shareAt(point - at));
    case Kind::Recoil:
        return point + way * (outAndBack(progress(), 0.35F) * shareAt(point - at));
    case Kind::Dance:
        return danced(point, progress());
    case Kind::Unfold:
        return unfolded(point, way, progress());
    case Kind::None:
        break;
    }
    return point;
}

} // namespace morpheme
