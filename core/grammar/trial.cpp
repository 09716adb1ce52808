#include "core/grammar/trial.h"

#include "core/base/random.h"
#include "core/grammar/ground_contact.h"
#include "core/grammar/self_collisions.h"
#include "core/grammar/way_meter.h"

namespace morpheme::grammar {
namespace {

constexpr std::uint32_t hingeColour = 0xE8792B;
constexpr std::size_t mostPlacements =
    3'000'000; ///< in an animation, which skips shots to keep to it

/// Takes a stance through whole cycles. `changing` hears each pose's number before it is taken,
/// and `changed` is called once the body rests in it.
template <typename Changing, typename Changed>
void walk(const PoseSolver& solver, GroundContact& contact, int cycles, Changing changing,
          Changed changed) {
    for (int step = 0; step < cycles * solver.stepsInCycle(); ++step) {
        const int next = step % solver.period() + 1;
        changing(next);
        contact.change(solver.poses()[next - 1], solver.poses()[next]);
        changed();
        if (next == solver.period()) {
            contact.relabel(solver.drift());
        }
    }
}

/// One trial, which can be looked at part of the way through.
class Trial {
public:
    Trial(const PoseSolver& solver, const PhysicsSettings& laws)
        : solver_(solver), laws_(laws), contact_(solver.poses().front()) {
        walk(solver, contact_, warmUpCycles, [](int /*pose*/) {}, [] {});
        start_ = contact_.place().shift;
        dragBefore_ = contact_.drag();
    }

    /// Returns the result of a whole trial at its pace so far.
    TrialResult goTo(int cycle) {
        walk(
            solver_, contact_, cycle - cycle_,
            [&](int /*pose*/) { meter_.before(contact_.place()); },
            [&] { meter_.after(contact_.place()); });
        cycle_ = cycle;
        const float distance = (contact_.place().shift - start_).head<2>().norm() / share();
        const float drag = (contact_.drag() - dragBefore_) / share();
        return {.distance = distance, .drag = drag, .fitness = distance - laws_.dragPenalty * drag};
    }

    Way wayOf(const TrialResult& result) const {
        return meter_.wayOf(result, laws_.fineness, share());
    }

private:
    float share() const { return static_cast<float>(cycle_) / trialCycles; }

    const PoseSolver& solver_;
    const PhysicsSettings& laws_;
    GroundContact contact_;
    WayMeter meter_;
    Vector3f start_;
    float dragBefore_ = 0;
    int cycle_ = 0;
};

/// Calls `look` after each pose, for as long as it returns true. Returns whether it always did.
template <typename Look>
bool poseAll(PoseSolver& solver, Look look) {
    for (int step = 0; step <= solver.period(); ++step) {
        if (!look(solver.advance())) {
            return false;
        }
    }
    return true;
}

float spanOf(const Linkage& linkage, const PhysicsSettings& laws) {
    PoseSolver solver(linkage, std::min(laws.fineness, 12));
    float longest = 0;
    poseAll(solver, [&](const Pose& pose) {
        const Eigen::ArrayXf radii = pose.rowwise().norm();
        const float widest = radii.maxCoeff();
        for (int i = 0; i < pose.rows(); ++i) {
            if (radii[i] + widest > longest) {
                longest = std::max(
                    longest,
                    std::sqrt((pose.rowwise() - pose.row(i)).rowwise().squaredNorm().maxCoeff()));
            }
        }
        return true;
    });
    return longest;
}

Point3 pointOf(const Vector3f& v) {
    return {v.x(), v.y(), v.z()};
}

std::vector<Animation::Capsule> capsulesOf(const Linkage& linkage, float radius) {
    std::vector<Animation::Capsule> capsules;
    capsules.reserve(linkage.rods.size() + linkage.hinges.size());
    for (const Linkage::Rod& rod : linkage.rods) {
        capsules.push_back({pointOf(linkage.corners[rod.from].place),
                            pointOf(linkage.corners[rod.to].place), radius, rod.link,
                            partColour(rod.link)});
    }
    for (const Hinge& hinge : linkage.hinges) {
        capsules.push_back(
            {pointOf(hinge.place), pointOf(hinge.place), 1.7F * radius, hinge.from, hingeColour});
    }
    return capsules;
}

} // namespace

TrialResult assess(const Body& body, const PhysicsSettings& laws, std::uint64_t noiseSeed,
                   const Promising& isPromising) {
    if (body.bars.empty()) {
        return {};
    }
    const Linkage linkage(body);
    const int moving = static_cast<int>(linkage.hinges.size());
    if (moving == 0) {
        return {};
    }
    PoseSolver exact(linkage, laws.fineness);
    SelfCollisions collisions(linkage);
    if (!poseAll(exact, [&](const Pose& pose) { return !collisions.foundIn(pose); })) {
        return {moving, false};
    }
    Trial first(exact, laws);
    float length = 0;
    const auto scores = [&](const TrialResult& result) {
        return result.distance > mildestPenalty * laws.dragPenalty * result.drag;
    };
    const auto described = [&](TrialResult result) {
        result.movingJoints = moving;
        if (scores(result)) {
            result.length = length = length > 0 ? length : spanOf(linkage, laws);
            result.way = first.wayOf(result);
        }
        return result;
    };
    if (isPromising) {
        constexpr float doubt = 1.25F; // a slow starter gets the benefit of this much
        TrialResult hoped = described(first.goTo(2));
        hoped.distance *= doubt;
        hoped.fitness = hoped.distance - laws.dragPenalty * hoped.drag;
        if (!isPromising(hoped)) {
            return {moving};
        }
    }
    TrialResult worst = described(first.goTo(trialCycles));
    // What scores nothing once cannot score less.
    for (int trial = 1; trial < 3 && scores(worst) && (!isPromising || isPromising(worst));
         ++trial) {
        Random random(noiseSeed, "joint errors", trial);
        std::vector<float> errors;
        errors.reserve(moving);
        for (const Hinge& hinge : linkage.hinges) {
            errors.push_back(hinge.looped ? 0 : random.uniform(-1, 1) * laws.noise * tau / 360);
        }
        PoseSolver noisy(linkage, laws.fineness + 2 * trial - 1, std::move(errors));
        poseAll(noisy, [](const Pose& /*pose*/) { return true; });
        if (const TrialResult result = Trial(noisy, laws).goTo(trialCycles);
            result.fitness < worst.fitness) {
            worst.distance = result.distance;
            worst.drag = result.drag;
            worst.fitness = result.fitness;
        }
    }
    worst.fitness = std::max(0.0F, worst.fitness);
    return worst;
}

float lengthOf(const Body& body, const PhysicsSettings& laws) {
    if (body.bars.empty()) {
        return 0;
    }
    return spanOf(Linkage(body), laws);
}

Animation animationOf(const Body& body, const PhysicsSettings& laws) {
    if (body.bars.empty()) {
        return {.shots = {{}}};
    }
    const Linkage linkage(body);
    Animation animation{.length = spanOf(linkage, laws)};
    animation.capsules = capsulesOf(linkage, std::max(barRadius, animation.length / 200));
    PoseSolver solver(linkage, laws.fineness);
    std::vector<std::vector<RigidTransform>> links;
    poseAll(solver, [&](const Pose& /*pose*/) {
        links.emplace_back(linkage.links);
        for (int link = 0; link < linkage.links; ++link) {
            links.back()[link] = solver.moveOf(link);
        }
        return true;
    });

    struct Moment {
        int pose;
        float share; ///< of the way to it from the one before
        RigidTransform place;
    };
    std::vector<Moment> moments;
    int pose = 1;
    const auto history = [&](const RigidTransform& place, float share) {
        moments.push_back({pose, share, place});
    };
    GroundContact contact(solver.poses().front(), history);
    history(contact.place(), 0);
    if (!linkage.hinges.empty()) {
        walk(
            solver, contact, warmUpCycles + trialCycles, [&](int next) { pose = next; },
            [&] { history(contact.place(), 1); });
    }

    std::vector<Vector3f> anchors(linkage.links); // a point of each link, to blend its motion about
    for (const Linkage::Rod& rod : linkage.rods) {
        anchors[rod.link] = linkage.corners[rod.from].place;
    }
    const std::size_t stride = 1 + moments.size() * linkage.links / mostPlacements;
    animation.shotSeconds = 1.2F * static_cast<float>(stride) / static_cast<float>(laws.fineness);
    for (std::size_t at = (moments.size() - 1) % stride; at < moments.size(); at += stride) {
        const auto& [number, share, place] = moments[at];
        Animation::Shot& shot =
            animation.shots.emplace_back(Animation::Shot{.centre = pointOf(place.shift)});
        for (int link = 0; link < linkage.links; ++link) {
            const RigidTransform& from = links[number - 1][link];
            const RigidTransform& to = links[number][link];
            // A step turns a link so little that a straight blend is as good as one along the arc.
            const Eigen::Vector4f start = Eigen::Quaternionf(from.turn).coeffs();
            const Eigen::Vector4f end = Eigen::Quaternionf(to.turn).coeffs();
            const Eigen::Vector4f blend =
                (1 - share) * start + std::copysign(share, start.dot(end)) * end;
            const Eigen::Quaternionf turn =
                (Eigen::Quaternionf(place.turn) * Eigen::Quaternionf(blend)).normalized();
            const Vector3f& anchor = anchors[link];
            const Vector3f held = place(from(anchor) + share * (to(anchor) - from(anchor)));
            shot.parts.push_back(
                {{turn.x(), turn.y(), turn.z(), turn.w()}, pointOf(held - turn * anchor)});
        }
    }
    return animation;
}

} // namespace morpheme::grammar
