#include "widgets/painting/creatures.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

using Triple = std::array<double, 3>;

Triple times(const std::array<Triple, 3>& rows, const Triple& colour) {
    Triple result{};
    std::ranges::transform(rows, result.begin(), [&](const Triple& row) {
        return std::clamp(row[0] * colour[0] + row[1] * colour[1] + row[2] * colour[2], 0.0, 1.0);
    });
    return result;
}

/// CIELAB, after Machado, Oliveira and Fernandes's matrix for full deuteranopia.
Triple asADeuteranopeSees(const QColor& colour) {
    const auto linear = [](double c) {
        return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
    };
    const Triple seen =
        times({{{0.367322, 0.860646, -0.227968},
                {0.280085, 0.672501, 0.047413},
                {-0.011820, 0.042940, 0.968881}}},
              {linear(colour.redF()), linear(colour.greenF()), linear(colour.blueF())});
    Triple xyz = times({{{0.4124 / 0.9505, 0.3576 / 0.9505, 0.1805 / 0.9505},
                         {0.2126, 0.7152, 0.0722},
                         {0.0177, 0.1095, 0.8728}}},
                       seen);
    for (double& part : xyz) {
        part = part > 0.008856 ? std::cbrt(part) : 7.787 * part + 16.0 / 116;
    }
    return {116 * xyz[1] - 16, 500 * (xyz[0] - xyz[1]), 200 * (xyz[1] - xyz[2])};
}

double leastDifference(const std::vector<QColor>& colours) {
    double least = INFINITY;
    for (std::size_t i = 0; i < colours.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Triple a = asADeuteranopeSees(colours[i]);
            const Triple b = asADeuteranopeSees(colours[j]);
            least = std::min(least, std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]));
        }
    }
    return least;
}

TEST(Colours, ADeuteranopeTellsSixSpeciesApartByDayAndByNight) {
    const std::vector<QColor> inks = mapped(std::array{0, 1, 2, 3, 4, 5}, numberedInk);
    EXPECT_GT(leastDifference(inks), 25);
    EXPECT_GT(leastDifference(mapped(inks, paleInk)), 15);
    EXPECT_LT(leastDifference({0xb84a00, 0x8f6400}), 10) << "a rust and an ochre, which look alike";
}

TEST(Colours, SixSpeciesThatLiveAtOnceHaveTheSafeOnesHoweverManyCameBefore) {
    SpeciesList roll;
    for (Tick began = 0; began < 30; ++began) {
        roll.push_back({.began = began, .ended = began + 6});
    }
    const std::vector<int> numbers = colourNumbersOf(roll);
    EXPECT_EQ(std::ranges::max(numbers), safeSpeciesColours - 1);
    EXPECT_TRUE(
        std::ranges::is_permutation(std::span(numbers).last(6), std::array{0, 1, 2, 3, 4, 5}));
}

} // namespace
} // namespace morpheme
