#pragma once

#include <cmath>
#include <concepts>

// The C library picks its sine, power and the like by the processor, and changes them between
// releases. These use only + - * / and sqrt, which IEEE 754 fixes, so every machine gets the same
// bits. They are within a few units of the last place.
namespace morpheme::portable {

double sin(double x);
double cos(double x);
double tan(double x);
double atan2(double y, double x);
double asin(double x);
double exp(double x);
double log(double x);
double tanh(double x);
/// `x` is not negative, unless `y` is a small whole number.
double pow(double x, double y);

float atan2(float y, float x);

/// Below this, glibc's quick single-precision sine and cosine give one result for every argument,
/// with fused multiply-add or without.
inline constexpr float smallAngle = 16;

inline float sin(float x) {
    return std::abs(x) < smallAngle ? std::sin(x) : static_cast<float>(sin(double{x}));
}
inline float cos(float x) {
    return std::abs(x) < smallAngle ? std::cos(x) : static_cast<float>(cos(double{x}));
}
inline float pow(float x, std::same_as<float> auto y) {
    return static_cast<float>(pow(double{x}, double{y}));
}

} // namespace morpheme::portable
