#include "core/swimmers/joint_solver.h"

#include <algorithm>
#include <cmath>

namespace morpheme::swimmers {

/// It starts where every motor has its way. Starting from the last step's speeds takes more turns.
void JointSolver::solve() {
    contacts_.clear();
    corrections_.clear();
    motion_.root.setZero();
    for (int i = 0; i < tree.freedoms(); ++i) {
        const Motor& motor = motors[i];
        const double reach = motor.gain > 0 ? motor.limit / motor.gain : INFINITY;
        pieces_[i] = {{-INFINITY, motor.least, std::max(motor.least, motor.speed - reach),
                       std::min(motor.most, motor.speed + reach), motor.most, INFINITY}};
        motion_.joints[i] = motor.speed;
        tree.gains[i] = motor.gain;
    }
    tree.factor();
    rest_ = tree.motionAfter(tree.gains.cwiseProduct(motion_.joints), momenta);
    rest_.joints -= motion_.joints;
    walk();
}

void JointSolver::addContact(const JointVector& levers, double least) {
    const double room = levers.dot(motion_.joints) - least;
    contacts_.push_back({levers, least, room < 0});
    if (room < 0) {
        rest_ = {};
        stiffen(levers, 0, 1, room);
        walk();
    }
}

/// Adds a gain along some levers, and a barrier; -1 barriers takes one away. A barrier is a gain so
/// great that it hardly yields, and so small that a double can still take it away again.
void JointSolver::stiffen(const JointVector& levers, double gain, int barriers, double approach) {
    constexpr double hardness = 1e5;
    Motion response = tree.motionAfter(levers);
    gain += barriers * hardness / std::max(1e-9, levers.dot(response.joints));
    for (const Correction& earlier : corrections_) {
        response.add(earlier.share * levers.dot(earlier.response.joints), earlier.response);
    }
    const double share = -gain / (1 + gain * levers.dot(response.joints));
    rest_.add(share * approach, response);
    corrections_.push_back({response, share});
}

void JointSolver::cross(int freedom) {
    const double approach = rest_.joints[freedom];
    int& piece = pieces_[freedom].current;
    const int before = std::abs(piece - 2);
    piece += approach > 0 ? 1 : -1;
    const int outward = std::abs(piece - 2) - before;
    const bool atStop = before + std::abs(piece - 2) == 3;
    stiffen(JointVector::Unit(freedom), atStop ? 0 : -outward * motors[freedom].gain,
            atStop ? outward : 0, approach);
}

void JointSolver::walk() {
    constexpr int mostTurns = 200; // against rounding, which could swing between two pieces
    const int count = tree.freedoms();
    for (int turn = 0; turn < mostTurns; ++turn) {
        double share = 1; // of the rest of the way, to the first change of piece
        int first = -1;
        const auto consider = [&](double room, double move, int index) {
            if (room < share * move) {
                share = std::max(0.0, room / move);
                first = index;
            }
        };
        for (int i = 0; i < count; ++i) {
            const double move = rest_.joints[i];
            const double edge = pieces_[i].edges[pieces_[i].current + static_cast<int>(move > 0)];
            consider(std::abs(edge - motion_.joints[i]), std::abs(move), i);
        }
        for (int index = count; const Contact& contact : contacts_) {
            const double side = contact.pressing ? 1 : -1;
            if (const double move = side * contact.levers.dot(rest_.joints); move > 0) {
                consider(side * (contact.least - contact.levers.dot(motion_.joints)), move, index);
            }
            ++index;
        }
        motion_.add(share, rest_);
        if (first < 0) {
            return;
        }
        rest_.add(-share, rest_);
        if (first < count) {
            cross(first);
        } else {
            Contact& contact = contacts_[first - count];
            contact.pressing = !contact.pressing;
            stiffen(contact.levers, 0, contact.pressing ? 1 : -1, contact.levers.dot(rest_.joints));
        }
    }
}

} // namespace morpheme::swimmers
