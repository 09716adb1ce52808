#pragma once

#include "core/swimmers/articulated_inertia.h"

namespace morpheme::swimmers {

/// Finds how a body moves at the end of a step. Motors, stops and contacts each answer a speed with
/// an impulse that is linear in pieces, so the solver walks straight toward the solution, and turns
/// wherever one of them changes piece (Katzenelson's method). That is exact, and takes few turns.
class JointSolver {
public:
    /// Gives `gain` times the shortfall from `speed`, up to `limit`.
    struct Motor {
        double speed = 0;
        double gain = 0;
        double limit = 0;
        double least = 0; ///< the speeds that reach the stops, on either side of `speed`
        double most = 0;
    };

    // The problem.
    ArticulatedInertia tree;
    std::array<Spatial, mostParts> momenta;
    std::array<Motor, mostMotors> motors{};

    /// With no contacts.
    void solve();
    /// Solves again, with the sum of `levers` times speeds held to `least` or more.
    void addContact(const JointVector& levers, double least);
    const Motion& motion() const { return motion_; }

private:
    /// Past a stop, at the limit, in proportion, at the other limit, and past the other stop.
    struct Pieces {
        std::array<double, 6> edges{};
        int current = 2;
    };

    struct Contact {
        JointVector levers;
        double least = 0;
        bool pressing = false;
    };

    /// A change of rank one to the inverse inertia, by Sherman and Morrison's formula.
    struct Correction {
        Motion response;
        double share = 0;
    };

    void stiffen(const JointVector& levers, double gain, int barriers, double approach);
    void cross(int freedom);
    void walk();

    Motion motion_;
    Motion rest_; ///< of the way to the solution, if no piece changed
    std::array<Pieces, mostMotors> pieces_{};
    std::vector<Contact> contacts_;
    std::vector<Correction> corrections_;
};

} // namespace morpheme::swimmers
