#include "core/base/portable_math.h"
#include "core/base/random.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

TEST(PortableMath, AgreesWithTheCLibraryToTheLastPlaces) {
    Random random(1, "maths");
    const auto expectClose = [](double own, double theirs, double share = 1e-15) {
        EXPECT_NEAR(own, theirs, share * std::abs(theirs) + 1e-20);
    };
    for (int i = 0; i < 20'000 && !HasFailure(); ++i) {
        const double scale = std::pow(10.0, random.uniform(-6, 2.5F));
        const double x = scale * random.uniform(-1, 1);
        const double y = random.uniform(-3, 3);
        expectClose(portable::sin(x), std::sin(x));
        expectClose(portable::cos(x), std::cos(x));
        expectClose(portable::tan(x), std::tan(x));
        expectClose(portable::atan2(y, x), std::atan2(y, x));

        expectClose(portable::exp(x), std::exp(x));
        expectClose(portable::log(scale), std::log(scale));
        expectClose(portable::tanh(x), std::tanh(x));
        expectClose(portable::pow(scale, y), std::pow(scale, y), 2e-14);
        expectClose(portable::pow(x, 3), x * x * x);
        const auto a = static_cast<float>(x);
        const auto b = static_cast<float>(y);
        expectClose(portable::atan2(b, a), std::atan2(double{b}, double{a}), 3e-7);
        expectClose(portable::sin(a), std::sin(double{a}), 1e-7);
        expectClose(portable::cos(a), std::cos(double{a}), 1e-7);
        expectClose(portable::hypot(x, y), std::hypot(x, y));
    }
}

TEST(PortableMath, TakesTheEdges) {
    EXPECT_EQ(portable::atan2(0.0F, 0.0F), 0);
    EXPECT_EQ(portable::atan2(-0.0, -1.0), std::atan2(-0.0, -1.0));
    EXPECT_EQ(portable::atan2(1.0F, 1e-30F), std::atan2(1.0F, 0.0F));
    EXPECT_EQ(portable::pow(0.0, 2.5), 0);
    EXPECT_EQ(portable::tanh(-1e300), -1);
    EXPECT_TRUE(std::isinf(portable::exp(1e4)));
    EXPECT_LE(std::abs(portable::sin(1e300)), 1);
    EXPECT_LE(std::abs(portable::cos(1e30F)), 1);
    EXPECT_TRUE(std::isnan(portable::sin(NAN)) && std::isnan(portable::log(-1.0)));
    EXPECT_EQ(portable::log(0.0), std::log(0.0));
    for (const auto function : std::to_array<double (*)(double)>(
             {portable::tan, portable::exp, portable::log, portable::tanh})) {
        EXPECT_TRUE(std::isnan(function(std::nan(""))));
    }
}

} // namespace
} // namespace morpheme
