#include "core/swimmers/trial.h"

#include "core/base/portable_math.h"
#include "core/base/rotation.h"
#include "core/swimmers/body.h"
#include "core/swimmers/nearest_points.h"
#include "core/swimmers/path_tracker.h"
#include "core/swimmers/solid_body.h"
#include "core/swimmers/way_meter.h"

namespace morpheme::swimmers {
namespace {

constexpr std::size_t mostShots = 12'000;
constexpr int mostSteps = 200'000;
constexpr double patience = 60; ///< s, to come a body length further

// The published cost of following a path.
constexpr double distanceWeight = 0.1;
constexpr double speedWeight = 2;
constexpr double accelerationWeight = 1;

/// Plays the curves, as the network's last outputs bend them.
class Stroke {
public:
    explicit Stroke(const Anatomy& anatomy)
        : anatomy_(anatomy), targets_(anatomy.freedoms()),
          levels_(senses + outputsFor(anatomy.freedoms())), period_(anatomy.period) {}

    /// Returns whether a cycle began.
    bool advance(double seconds) {
        share_ += seconds / period_;
        const bool began = share_ >= 1;
        share_ -= std::floor(share_);
        return began;
    }

    void steer(const Network& network, const Vector3d& target, const Vector3d& velocity) {
        Eigen::Map<Eigen::Vector<double, senses>>(levels_.data()) << target.normalized(),
            velocity.normalized();
        network.think(levels_);
        period_ = anatomy_.period * portable::pow(1.5, levels_.back());
    }

    std::span<const double> targets() {
        std::size_t i = 0;
        for (const Part& part : anatomy_.parts) {
            for (const JointMotionCurve& curve : part.curves) {
                const double scale = 1 + levels_[senses + 2 * i];
                targets_[i] = std::clamp(
                    scale * valueOf(curve, warped(share_, levels_[senses + 2 * i + 1])), -1.0, 1.0);
                ++i;
            }
        }
        return targets_;
    }

private:
    const Anatomy& anatomy_;

    std::vector<double> targets_;
    std::vector<double> levels_;
    double period_;
    double share_ = 0;
};

/// The root is warm. Every other part has its node's colour, paler in every second link of a chain.
std::uint32_t colourOf(const Anatomy& anatomy, int part) {
    constexpr std::uint32_t rootColour = 0xF0A030;
    const std::uint32_t colour = partColour(anatomy.parts[part].node);
    bool pale = true;
    for (int above = part; above > 0; above = anatomy.parts[above].parent) {
        pale = !pale;
    }
    if (part == 0) {
        return rootColour;
    }
    return pale ? (colour >> 1U & 0x7F7F7FU) + 0x707070U : colour;
}

/// Keeps a long animation within bounds by halving its rate.
class Camera {
public:
    Camera(Animation* animation, const Anatomy& anatomy, const Body& body,
           const PhysicsSettings& laws)
        : animation_(animation) {
        if (animation == nullptr) {
            return;
        }
        *animation = {.shots = {body.shot()},
                      .shotSeconds = laws.timeStep,
                      .length = static_cast<float>(body.length()),
                      .underWater = true};
        for (const Part& part : anatomy.parts) {
            const auto index = static_cast<int>(animation->capsules.size());
            animation->capsules.push_back({{0, 0, -part.length / 2},
                                           {0, 0, part.length / 2},
                                           part.radius,
                                           index,
                                           colourOf(anatomy, index)});
        }
    }

    void shoot(const Body& body, const Vector3d& target) {
        if (animation_ == nullptr || ++steps_ % stride_ != 0) {
            return;
        }
        std::vector<Animation::Shot>& shots = animation_->shots;
        shots.push_back(body.shot());
        shots.back().target = pointOf(target);
        if (shots.size() > mostShots) {
            for (std::size_t i = 1; 2 * i < shots.size(); ++i) {
                shots[i] = std::move(shots[2 * i]);
            }
            shots.resize(mostShots / 2 + 1);
            stride_ *= 2;
            animation_->shotSeconds *= 2;
        }
    }

private:
    Animation* animation_;
    int steps_ = 0;
    int stride_ = 1;
};

} // namespace

SprintResult sprint(const Anatomy& anatomy, const PhysicsSettings& laws, int steps, const Bar& bar,
                    Animation* animation) {
    SolidBody body(anatomy, laws, Matrix3d::Identity());
    WayMeter meter(anatomy, laws.timeStep);
    Stroke stroke(anatomy);
    Camera camera(animation, anatomy, body, laws);
    SprintResult result{.bodyLength = static_cast<float>(body.length())};
    double onward = 0;
    int eighths = 2;
    for (int step = 1; step <= steps; ++step) {
        const Vector3d heading = body.velocity().normalized();
        stroke.advance(laws.timeStep);
        if (!body.step(stroke.targets())) {
            return {.blewUp = true, .bodyLength = result.bodyLength};
        }
        camera.shoot(body, body.centre());
        onward += body.velocity().dot(heading) * laws.timeStep;
        result.distance = static_cast<float>(body.centre().norm());
        result.speed = result.distance / (static_cast<float>(step) * laws.timeStep);
        result.fitness = std::max(0.0F, result.distance / 2 + static_cast<float>(onward));
        if (8 * step > steps) {
            meter.observe(body);
        }
        if (step == eighths * steps / 8) {
            if (bar && result.fitness < bar(meter.way(), eighths)) {
                break;
            }
            ++eighths;
        }
    }
    result.way = meter.way();
    return result;
}

SprintResult finerSprint(const Anatomy& anatomy, PhysicsSettings laws, int steps, int split,
                         const Bar& bar) {
    laws.timeStep /= static_cast<float>(split);
    return sprint(anatomy, laws, split * steps, bar);
}

float overlapIn(const Animation& animation, const Anatomy& anatomy) {
    const std::vector<Part>& parts = anatomy.parts;
    double deepest = 0;
    for (const Animation::Shot& shot : animation.shots) {
        const auto coreOf = [&](int part) {
            const auto& [turn, place] = shot.parts[part];
            return Core{Eigen::Vector3f(place.data()).cast<double>(),
                        Eigen::Quaternionf(turn.data()).cast<double>() * Vector3d::UnitZ(),
                        parts[part].length / 2};
        };
        for (int a = 1; a < std::ssize(parts); ++a) {
            for (int b = 0; b < a; ++b) {
                const double depth = parts[a].radius + parts[b].radius -
                                     nearestPoints(coreOf(a), coreOf(b)).apart.norm();
                if (parts[a].parent != b) {
                    deepest = std::max(deepest, depth / std::min(parts[a].radius, parts[b].radius));
                }
            }
        }
    }
    return static_cast<float>(deepest);
}

PathFollower::PathFollower(Anatomy anatomy, const PhysicsSettings& laws)
    : anatomy_(std::move(anatomy)), laws_(laws) {
    Animation animation;
    const auto steps = static_cast<int>(5 / laws.timeStep);
    if (sprint(anatomy_, laws, steps, {}, &animation).distance > 1e-3F) {
        forward_ = animation.shots.back().centre;
    }
}

PathResult PathFollower::follow(const Path& path, const Network* network, const PathTrial& trial,
                                Animation* animation) const {
    PathTracker tracker(path, trial.start);
    const Vector3d origin = tracker.nearest();
    const Vector3d forward = Eigen::Vector3f(forward_.data()).cast<double>().normalized();
    // FromTwoVectors would bring in a singular value decomposition; half a turn about the bisector
    // does too.
    const Vector3d between = (forward + tracker.heading()).norm() > 1e-6
                                 ? (forward + tracker.heading()).normalized()
                                 : forward.unitOrthogonal();
    Matrix3d turn = rotationMatrix<double>(tau * trial.roll, tracker.heading()) *
                    rotationMatrix(std::numbers::pi, between);
    if (trial.veer != 0) {
        turn = rotationMatrix<double>(trial.veer, tracker.heading().unitOrthogonal()) * turn;
    }
    SolidBody body(anatomy_, laws_, turn);
    const double size = body.length();
    const double tick = laws_.timeStep;
    Stroke stroke(anatomy_);
    Camera camera(animation, anatomy_, body, laws_);

    PathResult result;
    double cost = 0;
    double error = 0;
    Vector3d pace =
        Vector3d::Zero(); // over the last cycle, since a stroke swings the velocity about
    std::pair<Vector3d, int> cycleStart{body.centre(), 0};
    std::pair<double, int> milestone{tracker.progress(), 0};
    int step = 0;
    while (step < (trial.steps > 0 ? trial.steps : mostSteps) &&
           tracker.progress() < tracker.length() && result.end == PathResult::End::Survived) {
        const Vector3d target =
            size *
            (tracker.target(origin + (body.centre() + pace * laws_.lookAhead) / size) - origin);
        const Vector3d toward = (target - body.centre()).normalized();
        if (stroke.advance(tick)) {
            pace =
                (body.centre() - cycleStart.first) / (std::max(1, step - cycleStart.second) * tick);
            cycleStart = {body.centre(), step};
            if (network != nullptr) {
                stroke.steer(*network, body.frame().transpose() * toward,
                             body.frame().transpose() * pace);
            }
        }
        const Vector3d before = body.velocity();
        if (!body.step(stroke.targets())) {
            result.end = PathResult::End::BlewUp;
            break;
        }
        ++step;
        camera.shoot(body, target);
        tracker.moveTo(origin + body.centre() / size);
        error += tracker.error();
        cost += distanceWeight * size * tracker.error() -
                speedWeight * body.velocity().dot(tracker.heading()) -
                accelerationWeight * (body.velocity() - before).dot(toward) / tick;
        if (tracker.progress() > milestone.first + 1) {
            milestone = {tracker.progress(), step};
        }
        if ((step <= trial.checkedSteps && tracker.error() > trial.stray) ||
            (trial.steps == 0 && (step - milestone.second) * tick > patience)) {
            result.end = PathResult::End::Strayed;
        }
    }
    if (animation != nullptr) {
        for (const Point3& point : path.points) {
            animation->path.push_back(
                pointOf(size * (Eigen::Vector3f(point.data()).cast<double>() - origin)));
        }
    }
    result.cost = static_cast<float>(cost / std::max(1, step));
    result.meanError = static_cast<float>(error / std::max(1, step));
    result.completed = static_cast<float>(tracker.progress() / tracker.length());
    result.seconds = static_cast<float>(step * tick);
    return result;
}

} // namespace morpheme::swimmers
