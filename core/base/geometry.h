#pragma once

#include "core/base/portable_math.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#ifdef __SSE__
#include <xmmintrin.h>
#endif

namespace morpheme {

inline constexpr float pi = std::numbers::pi_v<float>;
inline constexpr float tau = 2 * pi;

/// A point or vector in grid units; x runs right and y down.
struct Vec2 {
    float x = 0;
    float y = 0;

    static void fields(auto& s, auto& field) {
        field("x", s.x);
        field("y", s.y);
    }
    friend bool operator==(Vec2, Vec2) = default;
    friend Vec2 operator+(Vec2 a, Vec2 b) { return {a.x + b.x, a.y + b.y}; }
    friend Vec2 operator-(Vec2 a, Vec2 b) { return {a.x - b.x, a.y - b.y}; }
    friend Vec2 operator-(Vec2 a) { return {-a.x, -a.y}; }
    friend Vec2 operator*(Vec2 a, float s) { return {a.x * s, a.y * s}; }
    friend Vec2 operator/(Vec2 a, float s) { return {a.x / s, a.y / s}; }
    Vec2& operator+=(Vec2 b) { return *this = *this + b; }
    Vec2& operator-=(Vec2 b) { return *this = *this - b; }
};

inline float dot(Vec2 a, Vec2 b) {
    return a.x * b.x + a.y * b.y;
}
inline float cross(Vec2 a, Vec2 b) {
    return a.x * b.y - a.y * b.x;
}
inline float lengthSquared(Vec2 a) {
    return dot(a, a);
}
inline float length(Vec2 a) {
    return std::sqrt(dot(a, a));
}
inline float distance(Vec2 a, Vec2 b) {
    return length(a - b);
}
inline float angleOf(Vec2 a) {
    return portable::atan2(a.y, a.x);
}
inline Vec2 direction(float angle) {
    const auto [cosine, sine] = portable::turnOf(angle);
    return {cosine, sine};
}
inline Vec2 mix(Vec2 a, Vec2 b, float t) {
    return a + (b - a) * t;
}
inline float mix(float a, float b, float t) {
    return a + (b - a) * t;
}
/// As std::clamp, but without a branch.
inline float clamped(float x, float low, float high) {
#ifdef __SSE__ // GCC would branch wherever a bound is a constant
    return _mm_cvtss_f32(_mm_min_ss(_mm_set_ss(high), _mm_max_ss(_mm_set_ss(low), _mm_set_ss(x))));
#else
    const float raised = x < low ? low : x;
    return high < raised ? high : raised;
#endif
}
inline float saturate(float x) {
    return clamped(x, 0, 1);
}
inline float radians(float degrees) {
    return degrees * pi / 180;
}
inline float degrees(float angle) {
    return angle * 180 / pi;
}

/// The fractional part, in [0, 1).
inline float fraction(float x) {
    const float part = x - std::floor(x);
    return part < 1 ? part : 0;
}

/// A quarter turn clockwise on screen: the right hand of someone who faces along `a`.
inline Vec2 rightOf(Vec2 a) {
    return {-a.y, a.x};
}

/// The unit vector along `a`, or +x where `a` has no direction.
inline Vec2 unit(Vec2 a) {
    const float size = length(a);
    return size > 1e-9F ? a / size : Vec2{1, 0};
}

/// Rotations are unit vectors, multiplied as complex numbers, which spares a sine for each use.
inline Vec2 rotate(Vec2 a, Vec2 by) {
    return {a.x * by.x - a.y * by.y, a.x * by.y + a.y * by.x};
}
inline Vec2 unrotate(Vec2 a, Vec2 by) {
    return rotate(a, {by.x, -by.y});
}

inline Vec2 nearestOnSegment(Vec2 point, Vec2 a, Vec2 b) {
    const float span = lengthSquared(b - a);
    return span > 0 ? mix(a, b, saturate(dot(point - a, b - a) / span)) : a;
}

struct Pose {
    Vec2 position;
    Vec2 rotation{1, 0};

    friend bool operator==(const Pose&, const Pose&) = default;
    static void fields(auto& s, auto& field) {
        field("position", s.position);
        field("rotation", s.rotation);
    }
    Vec2 toWorld(Vec2 local) const { return position + rotate(local, rotation); }
    Vec2 toLocal(Vec2 world) const { return unrotate(world - position, rotation); }
};

} // namespace morpheme
