#include "core/base/workers.h"
#include "core/swimmers/body.h"
#include "core/swimmers/solid_body.h"
#include "core/swimmers/swimmer_file.h"
#include "core/swimmers/trial.h"
#include "core/swimmers/variation.h"
#include "tests/core/swimmers/permeable_body.h"
#include <gtest/gtest.h>

namespace morpheme::swimmers {
namespace {

constexpr double exactPi = std::numbers::pi;

/// Length 1 and radius 0.25.
Anatomy oneCapsule() {
    return develop({.nodes = {{1, 0.25F}}});
}

constexpr double massOfOne = 1000 * exactPi * 0.0625 * (1 + 4 * 0.25 / 3);

Anatomy randomAnatomy(Random& random) {
    Genotype genotype = randomGenotype(random);
    for (int changes = random.below(8); changes > 0; --changes) {
        genotype = random.chance(0.3F) ? graft(genotype, randomGenotype(random), random) : genotype;
        mutate(genotype, random);
    }
    return develop(genotype);
}

std::vector<double> targetsAt(const Anatomy& anatomy, double cycles) {
    std::vector<double> targets;
    for (const Part& part : anatomy.parts) {
        for (const JointMotionCurve& curve : part.curves) {
            targets.push_back(valueOf(curve, cycles));
        }
    }
    return targets;
}

SolidBody solid(const Anatomy& anatomy, const PhysicsSettings& laws = {}) {
    return {anatomy, laws, Matrix3d::Identity()};
}

TEST(Water, DragFollowsTheFormulas) {
    const Drag drag(1000, 0.25, 1);
    EXPECT_NEAR(drag.moving(0), 196.350, 1e-3);
    EXPECT_NEAR(drag.moving(0.5), 446.350, 1e-3);
    EXPECT_NEAR(drag.turning(0), 15.625 + 196.350 * std::pow(0.606103, 3), 1e-3);
    EXPECT_NEAR(drag.turning(2), 2.9297 + 196.350 * std::pow(0.106103, 3), 1e-3);
}

TEST(SolidSwimmer, APartHasTheMassAndInertiaThatOdeGivesIt) {
    for (const auto& [radius, length] : {std::pair(0.1F, 1.0F), {0.4F, 0.2F}, {0.25F, 0.7F}}) {
        Part part;
        part.radius = radius;
        part.length = length;
        dMass odes;
        dMassSetCapsule(&odes, 1000, 3, radius, length);
        const CapsuleMass own = capsuleMass(part);
        EXPECT_DOUBLE_EQ(own.mass, odes.mass);
        EXPECT_TRUE(own.inertia.isApprox(Vector3d(odes.I[0], odes.I[5], odes.I[10])));
    }
}

TEST(SolidSwimmer, ACapsuleCoastsAsTheClosedFormSays) {
    // A solid capsule at a slant turns aside, which has no closed form.
    for (const double angle : {0.0, exactPi / 2}) {
        for (const double speed : {2.0, 900.0}) {
            SolidBody body = solid(oneCapsule());
            const Vector3d way(std::sin(angle), 0, std::cos(angle));
            body.setMotion(0, speed * way, Vector3d::Zero());
            for (int step = 0; step < 100; ++step) {
                ASSERT_TRUE(body.step({}));
            }
            const double drag = 1000 * (0.5 * std::sin(angle) + exactPi * 0.0625);
            EXPECT_NEAR(body.velocity().dot(way), speed / (1 + drag * speed * 5 / massOfOne), 1e-6);
        }
    }
}

TEST(SolidSwimmer, ASpinDiesAwayAsTheClosedFormSays) {
    SolidBody body = solid(oneCapsule());
    body.setMotion(0, Vector3d::Zero(), {0, 0, 3});
    const double inertia = 2 * body.energy() / 9;
    for (int step = 0; step < 100; ++step) {
        ASSERT_TRUE(body.step({}));
    }
    EXPECT_NEAR(body.spinOf(0).z(), 3 / (1 + Drag(1000, 0.25, 1).turning(2) * 3 * 5 / inertia),
                1e-6);
}

TEST(SolidSwimmer, WithItsMotorsOffItOnlyLosesEnergy) {
    Random random(1, "energy");
    for (int trial = 0; trial < 100; ++trial) {
        const Anatomy anatomy = randomAnatomy(random);
        SolidBody body = solid(anatomy, {.density = trial % 2 == 0 ? 1000.0F : 0});
        for (int step = 0; step < 12; ++step) {
            ASSERT_TRUE(body.step(targetsAt(anatomy, step / 16.0)));
        }
        ASSERT_TRUE(anatomy.parts.size() == 1 || body.energy() > 0);
        for (int step = 0; step < 100; ++step) {
            const double before = body.energy();
            ASSERT_TRUE(body.step({}));
            ASSERT_LE(body.energy(), before * (1 + 1e-9)) << trial << " " << step;
        }
    }
}

TEST(SolidSwimmer, ItNeedsWaterToMoveItsCentreOfMass) {
    Random random(2, "dry");
    float furthest = 0;
    for (int trial = 0; trial < 30; ++trial) {
        const Anatomy anatomy = randomAnatomy(random);
        Animation animation;
        EXPECT_LT(sprint(anatomy, {.density = 0}, 200, {}, &animation).distance, 1e-6);
        // The parts themselves, and not only the centre that is reported.
        Vector3d moment = Vector3d::Zero();
        for (const Animation::Capsule& capsule : animation.capsules) {
            const double volume =
                capsule.radius * capsule.radius * (2 * capsule.to[2] + 4 * capsule.radius / 3);
            moment +=
                volume * Eigen::Vector3f(animation.shots.back().parts[capsule.part].place.data())
                             .cast<double>();
        }
        EXPECT_LT(moment.norm(), 1e-5);
        furthest = std::max(furthest, sprint(anatomy, {}, 200).distance);
    }
    EXPECT_GT(furthest, 0.3);
}

TEST(SolidSwimmer, AJointGoesToItsTargetsAndItsTorqueIsLimited) {
    const Anatomy anatomy = develop({.nodes = {{0.5F, 0.1F, 2, {{{0, 0}}}}}, .edges = {{}}});
    const auto angleAfter = [&](const PhysicsSettings& laws, int steps) {
        SolidBody body = solid(anatomy, laws);
        for (int step = 0; step < steps; ++step) {
            body.step(std::array{0.5});
        }
        const Animation::Shot shot = body.shot();
        return degrees(Eigen::Quaternionf(shot.parts[0].turn.data())
                           .angularDistance(Eigen::Quaternionf(shot.parts[1].turn.data())));
    };
    EXPECT_NEAR(angleAfter({}, 60), 30, 0.1);
    // Far from its target, half the strength gives half the acceleration.
    const float weak = angleAfter({.density = 0, .strength = 5}, 10);
    EXPECT_GT(weak, 0.1);
    EXPECT_NEAR(angleAfter({.density = 0, .strength = 10}, 10) / weak, 2, 0.05);
}

TEST(SolidSwimmer, ABlowUpEndsTheTrialAndNotTheProcess) {
    for (const double speed : {2000.0, double{NAN}, double{INFINITY}}) {
        SolidBody body = solid(oneCapsule());
        body.setMotion(0, {speed, 0, 0}, Vector3d::Zero());
        EXPECT_FALSE(body.step({}));
    }
    EXPECT_FALSE(solid(develop({.nodes = {{0.5F, 0.1F, 3, {{{0, 0}}}}}, .edges = {{}}}))
                     .step(std::array{double{NAN}, 1e300}));
}

Anatomy roomyAnatomy(Random& random, std::size_t fewestParts) {
    for (;;) {
        if (Anatomy anatomy = randomAnatomy(random);
            anatomy.parts.size() >= fewestParts &&
            SolidBody(anatomy, {}, Matrix3d::Identity()).hasRoom()) {
            return anatomy;
        }
    }
}

TEST(SolidSwimmer, OutOfWaterItMovesAsOdeSays) {
    const Anatomy helix = develop(
        {.nodes = {{0.6F, 0.1F, 5, {{{-1, 1}}, {{-1, 1}, 0.25F}}}}, .edges = {{.lag = 0.2F}}});
    const PhysicsSettings laws{.timeStep = 0.002F, .density = 0, .strength = 1e6F, .swing = 25};
    const auto frameAfter = [&](Body& body) {
        for (int step = 0; step < 2000; ++step) {
            body.step(targetsAt(helix, step / 1000.0));
        }
        return Eigen::Quaterniond(body.frame());
    };
    SolidBody ours = solid(helix, laws);
    PermeableBody odes(helix, laws, Matrix3d::Identity());
    const Eigen::Quaterniond own = frameAfter(ours);
    EXPECT_GT(own.angularDistance(Eigen::Quaterniond::Identity()), 0.5);
    EXPECT_LT(own.angularDistance(frameAfter(odes)), 0.05);
}

TEST(SolidSwimmer, WaterPushesOnACapsulesSideAtRightAnglesToIt) {
    SolidBody body = solid(oneCapsule(), {.timeStep = 1e-4F});
    const Vector3d before(0.6, 0, 0.8);
    body.setMotion(0, before, Vector3d::Zero());
    body.step({});
    const Vector3d force = (body.velocity() - before) * massOfOne / 1e-4;
    EXPECT_NEAR(force.x(), -(500 + 196.35) * 0.6, 0.5);
    EXPECT_NEAR(force.z(), -196.35 * 0.8, 0.5);
}

TEST(SolidSwimmer, TheShippedOnesKeepTheirSpeedInFarShorterSteps) {
    const auto keptBy = [](const std::string& name) {
        SwimmerFile file = loadSwimmerFile(name);
        const float usual = sprint(develop(file.genotype), file.laws, 300).speed;
        file.laws.timeStep /= 10;
        return sprint(develop(file.genotype), file.laws, 3000).speed / usual;
    };
    for (const char* name : {"dart", "paddle", "tadpole"}) {
        EXPECT_GT(keptBy(name), 0.8) << name;
    }
}

TEST(SolidSwimmer, PartsThatWouldPassThroughEachOtherDoNot) {
    Random random(4, "overlap");
    int permeated = 0;
    for (int trial = 0; trial < 150; ++trial) {
        const Anatomy anatomy = roomyAnatomy(random, 5);
        Animation animation;
        sprint(anatomy, {}, 60, {}, &animation);
        ASSERT_LT(overlapIn(animation, anatomy), 0.05) << trial;
        PermeableBody permeable(anatomy, {}, Matrix3d::Identity());
        animation.shots.clear();
        for (int step = 1; step <= 60; ++step) {
            permeable.step(
                targetsAt(anatomy, step * double{PhysicsSettings().timeStep} / anatomy.period));
            animation.shots.push_back(permeable.shot());
        }
        permeated += static_cast<int>(overlapIn(animation, anatomy) > 0.5);
    }
    EXPECT_GT(permeated, 30);
}

TEST(SolidSwimmer, TheNearestPointsAreThoseOfAFineSearch) {
    Random random(5, "cores");
    const auto any = [&] { return Vector3d{random.bell(), random.bell(), random.bell()}; };
    for (int trial = 0; trial < 100; ++trial) {
        const Core a{any() / 2, any().normalized(), random.uniform()};
        const Core b{any() / 2, trial % 5 == 0 ? a.axis : any().normalized(), random.uniform()};
        double least = INFINITY;
        for (int i = -20; i <= 20; ++i) {
            for (int j = -20; j <= 20; ++j) {
                least = std::min(least, (a.at(i * a.reach / 20) - b.at(j * b.reach / 20)).norm());
            }
        }
        const double found = nearestPoints(a, b).apart.norm();
        ASSERT_LE(found, least + 1e-9);
        ASSERT_GT(found, least - 0.04);
    }
}

TEST(SolidSwimmer, NoJointPassesItsStopAndNoMotorOutdoesItsTorque) {
    Random random(6, "limits");
    const PhysicsSettings laws{.density = 0, .strength = 3000, .swing = 80, .jointStop = 25};
    double widest = 0;
    double hardest = 0; // the gain in energy, over the most work that the motors could do
    for (int trial = 0; trial < 60; ++trial) {
        const Anatomy anatomy = roomyAnatomy(random, 2);
        std::vector<double> torques;
        for (const Part& part : anatomy.parts) {
            const double radius =
                std::min(part.radius, anatomy.parts[std::max(0, part.parent)].radius);
            torques.resize(torques.size() + part.curves.size(), laws.strength * radius * radius);
        }
        SolidBody body(anatomy, laws, Matrix3d::Identity());
        std::vector<double> angles(torques.size());
        for (int step = 0; step < 60; ++step) {
            const double before = body.energy();
            ASSERT_TRUE(body.step(targetsAt(anatomy, step / 30.0)));
            double work = 1e-6;
            for (int i = 0; i < std::ssize(angles); ++i) {
                work += torques[i] *
                        std::abs(body.angleOf(i) - std::exchange(angles[i], body.angleOf(i)));
                widest = std::max(widest, std::abs(angles[i]));
            }
            hardest = std::max(hardest, (body.energy() - before) / work);
        }
    }
    EXPECT_NEAR(widest, radians(25.0F), 1e-6);
    EXPECT_LE(hardest, 1);
    EXPECT_GT(hardest, 0.8);
}

TEST(Swimmer, AHundredThousandRandomGenotypesFinishAndHardlyAnyBlowsUp) {
    std::vector<SprintResult> results(100'000);
    Workers(2).forEach(results.size(), 100, [&](std::size_t i) {
        Random random(3, "genotypes", i);
        const PhysicsSettings harsh{.timeStep = 0.1F,
                                    .density = i % 4 == 1 ? 0 : 20'000.0F,
                                    .strength = 1e6F,
                                    .swing = 80,
                                    .jointStop = 85};
        const PhysicsSettings laws = i % 2 == 0 ? PhysicsSettings() : harsh;

        results[i] = sprint(randomAnatomy(random), laws, i % 100 < 2 ? 500 : 8);
    });
    std::array<int, 2> blownUp{};
    std::size_t moved = 0;
    for (std::size_t i = 0; i < results.size(); ++i) {
        ASSERT_TRUE(std::isfinite(results[i].fitness));
        blownUp[i % 2] += results[i].blewUp ? 1 : 0;
        moved += results[i].distance > 0 ? 1 : 0;
    }
    EXPECT_EQ(blownUp[0], 0);
    EXPECT_LT(blownUp[1], 50) << "of 50,000 under the harshest laws";
    EXPECT_GT(moved, results.size() / 2);
}

} // namespace

} // namespace morpheme::swimmers
