#include "core/letters/truss.h"

#include "core/base/lists.h"
#include "core/base/portable_math.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <Eigen/LU>
#include <algorithm>
#include <vector>

namespace morpheme {
namespace {

constexpr double negligible = 1e-10; ///< of a stiffness, against the greatest

Eigen::Vector2d spanOf(std::span<const Vec2> joints, const Bar& bar) {
    return Eigen::Vector2d(joints[bar.b].x, joints[bar.b].y) -
           Eigen::Vector2d(joints[bar.a].x, joints[bar.a].y);
}

/// Each bar adds (EA/L) [cc cs; cs ss] to the blocks of its ends, and the negative between them.
Eigen::MatrixXd stiffnessMatrix(std::span<const Vec2> joints, std::span<const Bar> bars) {
    const auto size = static_cast<Eigen::Index>(2 * joints.size());
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(size, size);
    for (const Bar& bar : bars) {
        const Eigen::Vector2d span = spanOf(joints, bar);
        const Eigen::Matrix2d block =
            bar.rigidity * span * span.transpose() / portable::pow(span.norm(), 3);
        const Eigen::Index a = 2L * bar.a;
        const Eigen::Index b = 2L * bar.b;
        matrix.block<2, 2>(a, a) += block;
        matrix.block<2, 2>(b, b) += block;
        matrix.block<2, 2>(a, b) -= block;
        matrix.block<2, 2>(b, a) -= block;
    }
    return matrix;
}

Eigen::FullPivLU<Eigen::MatrixXd> factorsOf(const Eigen::MatrixXd& matrix) {
    Eigen::FullPivLU<Eigen::MatrixXd> factors(matrix);
    factors.setThreshold(negligible);
    return factors;
}

} // namespace

Truss trussOf(const Glyph& glyph) {
    const std::vector<int> points = glyph.points();
    const auto indexOf = [&](int point) {
        return static_cast<int>(std::ranges::find(points, point) - points.begin());
    };
    Truss truss{mapped(points, [&](int point) { return glyph.placeOf(point); })};
    for (const GlyphSpring& spring : glyph.springs()) {
        truss.bars.push_back({indexOf(spring.a), indexOf(spring.b), spring.stiffness});
    }
    return truss;
}

int freeMotions(std::span<const Vec2> joints, std::span<const Bar> bars) {
    return joints.size() < 2
               ? 0
               : static_cast<int>(factorsOf(stiffnessMatrix(joints, bars)).dimensionOfKernel()) - 3;
}

int freeMotions(const Glyph& glyph) {
    const Truss truss = trussOf(glyph);
    return freeMotions(truss.joints, truss.bars);
}

std::vector<Fold> foldsOf(const Truss& truss) {
    const int count = freeMotions(truss.joints, truss.bars);
    if (count == 0) {
        return {};
    }
    // Made stiff against sliding and turning too, the truss has nothing but folds in its null
    // space.
    Eigen::MatrixXd matrix = stiffnessMatrix(truss.joints, truss.bars);
    Eigen::MatrixXd rigid(matrix.rows(), 3);
    for (Eigen::Index i = 0; i < std::ssize(truss.joints); ++i) {
        rigid.row(2 * i) << 1, 0, -truss.joints[i].y;
        rigid.row(2 * i + 1) << 0, 1, truss.joints[i].x;
    }
    matrix += rigid.lazyProduct(rigid.transpose());
    const Eigen::MatrixXd kernel = factorsOf(matrix).kernel();

    std::vector<Eigen::VectorXd> basis;
    std::vector<Fold> folds;
    for (Eigen::Index column = 0; column < kernel.cols(); ++column) {
        Eigen::VectorXd motion = kernel.col(column);
        for (const Eigen::VectorXd& other : basis) {
            motion -= other * other.dot(motion);
        }
        const Eigen::VectorXd& unitMotion = basis.emplace_back(motion.normalized());
        Fold& fold = folds.emplace_back();
        for (Eigen::Index i = 0; i < unitMotion.size(); i += 2) {
            fold.push_back(
                {static_cast<float>(unitMotion[i]), static_cast<float>(unitMotion[i + 1])});
        }
    }
    return folds;
}

double TrussResponse::furthest() const {
    double most = 0;
    for (const auto& [x, y] : displacements) {
        most = std::max(most, portable::hypot(x, y));
    }
    return most;
}

std::optional<TrussResponse> solveTruss(const Truss& truss, const TrussLoad& loading) {
    Eigen::MatrixXd matrix = stiffnessMatrix(truss.joints, truss.bars);
    Eigen::VectorXd forces(matrix.rows());
    for (Eigen::Index i = 0; i < matrix.rows(); ++i) {
        forces[i] = loading.forces[i / 2][i % 2];
        if (loading.pinned[i / 2]) { // its equation becomes u = 0
            matrix.row(i).setZero();
            matrix.col(i).setZero();
            matrix(i, i) = 1;
            forces[i] = 0;
        }
    }
    const auto factors = factorsOf(matrix);
    if (!factors.isInvertible()) {
        return std::nullopt;
    }
    const Eigen::VectorXd moves = factors.solve(forces);
    TrussResponse response;
    for (Eigen::Index i = 0; i < moves.size(); i += 2) {
        response.displacements.push_back({moves[i], moves[i + 1]});
    }
    for (const Bar& bar : truss.bars) {
        const Eigen::Vector2d span = spanOf(truss.joints, bar);
        response.axial.push_back(
            bar.rigidity * span.dot(moves.segment<2>(2L * bar.b) - moves.segment<2>(2L * bar.a)) /
            span.squaredNorm());
    }
    return response;
}

double giveOf(const Truss& truss) {
    // A faint spring to the ground at each joint gives a mechanism a large answer, and not none.
    constexpr double ground = 1e-4;
    Eigen::MatrixXd matrix = stiffnessMatrix(truss.joints, truss.bars);
    matrix.diagonal().array() += ground;
    const Eigen::MatrixXd flexibility =
        matrix.llt().solve(Eigen::MatrixXd::Identity(matrix.rows(), matrix.cols()));
    double closing = 0;
    double apart = 0;
    for (int a = 0; a < std::ssize(truss.joints); ++a) {
        for (int b = 0; b < a; ++b) {
            const auto block = [&](Eigen::Index i, Eigen::Index j) {
                return flexibility.block<2, 2>(2 * i, 2 * j);
            };
            const Eigen::Vector2d span = spanOf(truss.joints, {a, b});
            closing += span.dot((block(a, a) + block(b, b) - block(a, b) - block(b, a)) * span) /
                       span.squaredNorm();
            apart += span.norm();
        }
    }
    return closing / apart;
}

} // namespace morpheme
