#pragma once

#include "core/grammar/hinge.h"

namespace morpheme::grammar {

/// Closed walks that share hinges. Their angles are the nearest to the oscillators' that keep every
/// walk closed.
class KinematicLoop {
public:
    using Walk = std::vector<HingeCrossing>;

    /// A loop of more is taken to be rigid, which bounds the cost.
    static constexpr int mostHinges = 12;

    KinematicLoop(const std::vector<Hinge>& hinges, std::vector<Walk> walks);

    /// Those that cannot move. It is all of them, if the loop would have to open or jump.
    std::vector<int> lockedHinges() const;

    /// Changes its own hinges' angles among those of the whole body. Returns whether it closed.
    bool close(std::vector<float>& angles) const;

private:
    using Angles = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, mostHinges>;
    using Square = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, mostHinges, mostHinges>;

    /// With J the slope of the gaps r: J'J, J'r and r'r.
    struct Gap {
        Square curvature;
        Angles slope;
        double size = 0;
    };

    Gap gapAt(const Angles& angles) const;
    bool solve(Angles& angles) const;
    bool swingsSmoothly() const;

    std::vector<int> members_; ///< among the body's hinges
    std::vector<Hinge> hinges_;
    std::vector<Walk> walks_; ///< through hinges_
    Square freedom_;          ///< projects onto the motions that the built shape allows
};

} // namespace morpheme::grammar
