#pragma once

namespace morpheme {

// Boost.Math's, in a file of their own because its headers are slow to compile.

/// What Student's t exceeds with the chance `tail`.
double upperTQuantile(double degreesOfFreedom, double tail);
/// What a beta distribution falls under with the chance `tail`.
double lowerBetaQuantile(double alpha, double beta, double tail);

} // namespace morpheme
