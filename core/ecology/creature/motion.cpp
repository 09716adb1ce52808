#include "core/ecology/creature/motion.h"

#include "core/gait/body_kernel.h"

namespace morpheme {
namespace {

constexpr std::uint8_t settleTicks = rampTicks + 2; ///< the springs follow the gait closely
constexpr float lyingGlide = 0.8F;                  ///< a tick; a halted body lies on the desk
constexpr float driftMemory = 80; ///< ticks: two cycles, so the sway of each stride averages out

// Bounds on stored motion, far outside all that a run makes.
constexpr float turnTolerance = 0.01F;
constexpr float largestShove = 10;
constexpr float furthestParticle = 1e4F;

/// Runs the body's clock for one of the desk's ticks. Returns whether the springs take a step in
/// it.
bool nextTick(Motion& motion, BodyTick& step) {
    step.kept = 1;
    if (motion.pace > 0) {
        motion.ticksToSettle = settleTicks;
        motion.tickShare += motion.pace;
        if (motion.tickShare < 1) {
            return false;
        }
        motion.tickShare -= 1;
        motion.ramp = std::min(motion.ramp + 1, rampTicks);
    } else if (motion.ticksToSettle > 0) {
        --motion.ticksToSettle;
        motion.tickShare *= lyingGlide;
        motion.ramp = std::max(motion.ramp - 1, 0);
        step.kept = lyingGlide;
    } else {
        return false;
    }
    motion.clock = (motion.clock + 1) % cycleTicks;
    step.phase = phaseAt(motion.clock, motion.ramp);
    return true;
}

} // namespace

void moveBody(Motion& motion, const Phenotype& phenotype, int ticks, Simd simd) {
    std::array<BodyTick, pulseTicks> steps;
    std::array<const BodyTick*, pulseTicks> stepAt{};
    std::size_t count = 0;
    for (int tick = 0; tick < ticks; ++tick) {
        if (nextTick(motion, steps[count])) {
            stepAt[tick] = &steps[count++];
        }
    }
    const Stride* const stride = motion.repeating && motion.pace > 0
                                     ? phenotype.strideIn(motion.medium, simd, motion.isBackward())
                                     : nullptr;
    motion.repeating = stride != nullptr;
    if (stride == nullptr) {
        stepTicks(*phenotype.model, phenotype.gaitIn(motion.medium, simd, motion.isBackward()),
                  std::span(steps).first(count), motion.particles, simd);
    } else if (count > 0) {
        stride->pose(motion.clock, motion.particles);
    }
    Pose pose = motion.pose;
    Vec2 drift = motion.drift[motion.medium];
    for (const BodyTick* tick : std::span(stepAt).first(ticks)) {
        pose = {pose.position + motion.shove, rotate(pose.rotation, motion.spin)};
        if (tick != nullptr) {
            const auto [advance, turn] = stride != nullptr ? stride->stepTo(tick->phase.tick)
                                                           : Stride::Step{tick->advance, {1, 0}};
            pose = {pose.toWorld(advance), rotate(pose.rotation, turn)};
            drift = tick->phase.effort == 1 ? mix(drift, advance, 1 / driftMemory) : drift;
        }
    }
    motion.pose = pose;
    motion.gesture.advance(ticks);
    motion.drift[motion.medium] = drift;
}

void straighten(Motion& motion, const Phenotype& phenotype, Simd simd) {
    const SpringModel& model = *phenotype.model;
    motion.pose.rotation = unit(motion.pose.rotation);
    if (motion.ticksToSettle == 0 || motion.repeating) {
        return;
    }
    motion.pose.rotation = rotate(motion.pose.rotation, removeVeer(model, motion.particles));
    // A flipped triangle is as stable as a sound one, so the letter would stay unreadable.
    if (hasCrumpled(model, motion.particles)) {
        motion.particles = atRest(model);
        motion.ramp = 0;
    } else if (motion.ramp == rampTicks) {
        const Stride* const stride = phenotype.strideIn(motion.medium, simd, motion.isBackward());
        motion.repeating = stride != nullptr && stride->isJoinedBy(motion.clock, motion.particles);
    }
}

void dent(Motion& motion, const Body& body, int letter, Vec2 push) {
    const int first = body.letterStarts[letter];
    // Only the nearer half of the letter is hit, so that a lone letter gives too.
    const int count = (body.letterStarts[letter + 1] - first + 1) / 2;
    const Vec2 knock = unrotate(push, motion.pose.rotation);
    std::array<int, gridPoints> order{};
    const auto hit = std::span(order).first(body.letterStarts[letter + 1] - first);
    for (std::size_t i = 0; i < hit.size(); ++i) {
        hit[i] = first + static_cast<int>(i);
    }
    std::ranges::sort(
        hit, {}, [&](int i) { return std::pair(dot(motion.particles[i].position, knock), i); });
    for (const int i : hit.first(count)) {
        motion.particles[i].velocity += knock;
    }
    for (ParticleState& particle : motion.particles) {
        particle.velocity -=
            knock * (static_cast<float>(count) / static_cast<float>(motion.particles.size()));
    }
    motion.ticksToSettle = std::max<std::uint8_t>(motion.ticksToSettle, settleTicks);
    motion.repeating = false;
}

bool isSound(const Motion& motion, const SpringModel& model) {
    const auto isTurn = [](Vec2 turn) { return std::abs(length(turn) - 1) < turnTolerance; };
    return motion.particles.size() == model.particleCount() && motion.clock < cycleTicks &&
           isTurn(motion.pose.rotation) && isTurn(motion.spin) &&
           length(motion.shove) < largestShove && length(motion.gesture.way) < furthestParticle &&
           motion.pace == saturate(motion.pace) && motion.tickShare == saturate(motion.tickShare) &&
           std::ranges::all_of(
               motion.particles,
               [](const ParticleState& particle) {
                   return length(particle.position) < furthestParticle;
               });
}

} // namespace morpheme
