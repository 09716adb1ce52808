#include "core/letters/truss.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <algorithm>
#include <vector>

namespace morpheme {
namespace {

/// Each bar adds (EA/L) [cc cs; cs ss] to the blocks of its ends, and the negative between them.
Eigen::MatrixXd stiffnessMatrix(std::span<const Vec2> joints, std::span<const Bar> bars) {
    const auto size = static_cast<Eigen::Index>(2 * joints.size());
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(size, size);
    for (const Bar& bar : bars) {
        const Eigen::Vector2d span = Eigen::Vector2d(joints[bar.b].x, joints[bar.b].y) -
                                     Eigen::Vector2d(joints[bar.a].x, joints[bar.a].y);
        const Eigen::Matrix2d block = span * span.transpose() / std::pow(span.norm(), 3);
        const Eigen::Index a = 2L * bar.a;
        const Eigen::Index b = 2L * bar.b;
        matrix.block<2, 2>(a, a) += block;
        matrix.block<2, 2>(b, b) += block;
        matrix.block<2, 2>(a, b) -= block;
        matrix.block<2, 2>(b, a) -= block;
    }
    return matrix;
}

} // namespace

int freeMotions(std::span<const Vec2> joints, std::span<const Bar> bars) {
    if (joints.size() < 2) {
        return 0;
    }
    Eigen::FullPivLU<Eigen::MatrixXd> factors(stiffnessMatrix(joints, bars));
    factors.setThreshold(1e-10);
    return static_cast<int>(factors.dimensionOfKernel()) - 3;
}

int freeMotions(const Glyph& glyph) {
    const std::vector<int> points = glyph.points();
    const auto indexOf = [&](int point) {
        return static_cast<int>(std::ranges::find(points, point) - points.begin());
    };
    std::vector<Vec2> joints(points.size());
    std::ranges::transform(points, joints.begin(), gridPosition);
    std::vector<Bar> bars;
    for (const GlyphSpring& spring : glyph.springs()) {
        bars.push_back({indexOf(spring.a), indexOf(spring.b)});
    }
    return freeMotions(joints, bars);
}

} // namespace morpheme
