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

double exp(double x);
double log(double x);
double tanh(double x);
/// For lengths whose squares do not overflow.
inline double hypot(double x, double y) {
    return std::sqrt(x * x + y * y);
}
/// `x` is not negative, unless `y` is a small whole number.
double pow(double x, double y);

struct Turn {
    float cosine;
    float sine;
};

/// Both at once, and only as exactly as a float needs.
Turn turnOf(float angle);

inline float sin(float x) {
    return turnOf(x).sine;
}
inline float cos(float x) {
    return turnOf(x).cosine;
}
float atan2(float y, float x);
inline float log(float x) {
    return static_cast<float>(log(double{x}));
}
inline float pow(float x, std::same_as<float> auto y) {
    return static_cast<float>(pow(double{x}, double{y}));
}

} // namespace morpheme::portable
