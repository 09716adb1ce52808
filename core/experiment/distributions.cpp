#include "core/experiment/distributions.h"
#include <boost/math/distributions/beta.hpp>
#include <boost/math/distributions/students_t.hpp>

namespace morpheme {
namespace {

/// Its default is long double, which is slower and differs between processors.
using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

} // namespace

double upperTQuantile(double degreesOfFreedom, double tail) {
    return -quantile(boost::math::students_t_distribution<double, InDoubles>(degreesOfFreedom),
                     tail);
}

double lowerBetaQuantile(double alpha, double beta, double tail) {
    return quantile(boost::math::beta_distribution<double, InDoubles>(alpha, beta), tail);
}

} // namespace morpheme
