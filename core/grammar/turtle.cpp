#include "core/grammar/turtle.h"

#include "core/base/error.h"
#include "core/base/hash.h"
#include "core/base/portable_math.h"

#include <Eigen/Core>
#include <map>
#include <numbers>
#include <unordered_map>
#include <utility>

namespace morpheme::grammar {
namespace {

Point3 narrowed(const Eigen::Vector3d& v) {
    return {static_cast<float>(v.x()), static_cast<float>(v.y()), static_cast<float>(v.z())};
}

class Turtle {
public:
    Turtle(const PhysicsSettings& laws, BuildLimits budget) : laws_(laws), budget_(budget) {
        pointAt({0, 0, 0});
    }

    void run(std::span<const Command> commands) {
        for (std::size_t at = 0; at < commands.size(); at += commands[at].span + 1) {
            spend();
            obey(commands[at], commands.subspan(at + 1, commands[at].span));
        }
    }

    Body finish() { return std::move(body_); }

private:
    enum Axis : std::uint8_t { Ahead, Leftward, Upward };

    struct State {
        int point = 0;
        Eigen::Matrix3d axes = Eigen::Matrix3d::Identity();
        double phase = 0;
    };

    struct Spot {
        Eigen::Vector3d place;
        int parent = -1; ///< the point from which it was first reached
        int bar = -1;    ///< by which it was
        bool jointed = false;
    };

    void obey(const Command& command, std::span<const Command> inner) {
        const double value = command.values[0];
        const double count = std::max(0.0, std::floor(value));
        const auto times = [&](auto action) {
            for (int done = 0; done < count; ++done) {
                spend();
                action();
            }
        };
        switch (command.op) {
        case Op::Forward:
            times([&] { step(); });
            break;
        case Op::Backward:
            for (int done = 0; done < count && state_.point > 0; ++done) {
                spend();
                state_.point = spots_[state_.point].parent;
            }
            break;
        case Op::Left:
            turn(Ahead, Leftward, count);
            break;
        case Op::Right:
            turn(Leftward, Ahead, count);
            break;
        case Op::Up:
            turn(Ahead, Upward, count);
            break;
        case Op::Down:
            turn(Upward, Ahead, count);
            break;
        case Op::Clockwise:
            turn(Leftward, Upward, count);
            break;
        case Op::CounterClockwise:
            turn(Upward, Leftward, count);
            break;
        case Op::IncreaseOffset:
            state_.phase = std::fmod(state_.phase + value / 4, 1);
            break;
        case Op::DecreaseOffset:
            state_.phase = std::fmod(state_.phase - value / 4, 1);
            break;
        case Op::Repeat:
            times([&] { run(inner); });
            break;
        case Op::Branch: {
            const State saved = state_;
            run(inner);
            state_ = saved;
            break;
        }
        case Op::Call:
            break;
        default:
            addJoint(command.op, count);
        }
    }

    void spend() {
        if (++moves_ > budget_.moves) {
            throw InputError(
                phrase("the turtle needs more than the limit of %1 moves; use smaller counts",
                       std::to_string(budget_.moves)));
        }
    }

    /// Turns axis `from` towards axis `to`.
    void turn(Axis from, Axis to, double count) {
        const double degrees = std::fmod(std::fmod(count, 360e6) * laws_.angle, 360);
        constexpr std::array<double, 5> quarters{0, 1, 0, -1, 0};
        const auto quarter = static_cast<std::size_t>(degrees / 90);
        const bool square = degrees == 90.0 * static_cast<double>(quarter);
        const double sine =
            square ? quarters[quarter] : portable::sin(degrees * std::numbers::pi / 180);
        const double cosine =
            square ? quarters[quarter + 1] : portable::cos(degrees * std::numbers::pi / 180);
        const Eigen::Vector3d old = state_.axes.col(from);
        state_.axes.col(from) = cosine * old + sine * state_.axes.col(to);
        state_.axes.col(to) = cosine * state_.axes.col(to) - sine * old;
    }

    /// Places within about a hundredth of a bar are one point.
    int pointAt(const Eigen::Vector3d& place) {
        std::uint64_t key = 0;
        for (const double coordinate : place) {
            key = key << 21U | static_cast<std::uint64_t>(coordinate * 128 + (0x1p20 + 0.47));
        }
        const auto [entry, fresh] = known_.try_emplace(key, static_cast<int>(spots_.size()));
        if (fresh) {
            spots_.push_back({place, state_.point, static_cast<int>(body_.bars.size())});
            body_.points.push_back(narrowed(place));
        }
        return entry->second;
    }

    /// Returns the bar that it made or ran along.
    int step() {
        const int from = state_.point;
        const int to = pointAt(spots_[from].place + state_.axes.col(Ahead));
        state_.point = to;
        const auto [older, newer] = std::minmax(from, to);
        const int next = static_cast<int>(body_.bars.size());
        const int bar = spots_[newer].parent == older
                            ? spots_[newer].bar
                            : closers_.try_emplace({older, newer}, next).first->second;
        if (bar == next) {
            if (next == budget_.bars) {
                throw InputError(phrase("the body has more than the limit of %1 bars",
                                        std::to_string(budget_.bars)));
            }
            body_.bars.push_back({from, to});
        }
        return bar;
    }

    /// A point keeps its first joint.
    void addJoint(Op kind, double speed) {
        const int bar = step();
        if (!std::exchange(spots_[state_.point].jointed, true)) {
            const Axis axis = kind == Op::Revolute1 || kind == Op::Revolute2 ? Upward : Ahead;
            body_.joints.push_back({kind, state_.point, bar, narrowed(state_.axes.col(axis)),
                                    static_cast<int>(std::min<double>(speed, laws_.topSpeed)),
                                    static_cast<float>(state_.phase)});
        }
    }

    const PhysicsSettings& laws_;
    BuildLimits budget_;
    int moves_ = 0;
    State state_;
    Body body_;
    std::vector<Spot> spots_;
    std::unordered_map<std::uint64_t, int> known_;
    std::map<std::pair<int, int>, int> closers_; ///< the bars that close loops
};

} // namespace

std::uint64_t Body::hash() const {
    Hash digest;
    digest.add(points, bars);
    for (const Joint& joint : joints) {
        digest.add(joint.kind, joint.point, joint.bar, joint.axis, joint.speed, joint.phase);
    }
    return digest.value();
}

Body build(const std::vector<Command>& commands, const PhysicsSettings& laws, BuildLimits budget) {
    Turtle turtle(laws, budget);
    turtle.run(commands);
    return turtle.finish();
}

} // namespace morpheme::grammar
