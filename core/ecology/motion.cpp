#include "core/ecology/motion.h"

namespace morpheme {
namespace {

constexpr std::uint8_t settleTicks = 18;
constexpr float lyingGlide = 0.8F; ///< a tick; a halted body lies on the desk
constexpr float driftMemory = 80;  ///< ticks: two cycles, so the sway of each stride averages out
constexpr float impossibleAdvance = 2; ///< units in a tick; the springs have blown up
constexpr float tornMargin = 4;        ///< units past twice the radius; no gait reaches that far
constexpr float crumpledShare = 0.3F;  ///< of a triangle's area inside out; less springs back

// Bounds on stored motion, far outside all that a run makes.
constexpr float turnTolerance = 0.01F;
constexpr float largestShove = 10;
constexpr float furthestParticle = 1e4F;

} // namespace

void moveOneTick(Motion& motion, const Phenotype& phenotype, Simd simd) {
    motion.pose.position += motion.shove;
    motion.pose.rotation = rotate(motion.pose.rotation, motion.spin);
    if (motion.pace > 0) {
        motion.unrest = settleTicks;
        motion.credit += motion.pace;
        if (motion.credit < 1) {
            return;
        }
        motion.credit -= 1;
        motion.ramp = std::min(motion.ramp + 1, rampTicks);
    } else if (motion.unrest > 0) {
        --motion.unrest;
        motion.credit *= lyingGlide;
        motion.ramp = std::max(motion.ramp - 1, 0);
        for (ParticleState& particle : motion.particles) {
            particle.velocity = particle.velocity * lyingGlide;
        }
    } else {
        return;
    }
    motion.clock = (motion.clock + 1) % cycleTicks;
    stepBody(*phenotype.model, phenotype.compiledGaits[motion.medium],
             phaseAt(motion.clock, motion.ramp), motion.particles, simd);

    const Vec2 advance = centroidOf(motion.particles);
    if (!(lengthSquared(advance) < impossibleAdvance * impossibleAdvance)) { // NaN lands here too
        motion.particles = atRest(*phenotype.model);
        return;
    }
    for (ParticleState& particle : motion.particles) {
        particle.position -= advance;
    }
    motion.pose.position += rotate(advance, motion.pose.rotation);
    if (motion.ramp == rampTicks) {
        motion.drift[motion.medium] = mix(motion.drift[motion.medium], advance, 1 / driftMemory);
    }
}

void straighten(Motion& motion, const SpringModel& model) {
    motion.pose.rotation = unit(motion.pose.rotation);
    if (motion.unrest == 0) {
        return;
    }
    Vec2 veer; // the least-squares rotation from the shape at rest
    for (std::size_t i = 0; i < motion.particles.size(); ++i) {
        veer += unrotate(motion.particles[i].position, model.body.particles[i].position);
    }
    veer = unit(veer);
    bool whole = true;
    for (ParticleState& particle : motion.particles) {
        particle = {unrotate(particle.position, veer), unrotate(particle.velocity, veer)};
        whole = whole && length(particle.position) < 2 * model.body.radius + tornMargin;
    }
    motion.pose.rotation = rotate(motion.pose.rotation, veer);

    // A flipped triangle is as stable as a sound one, so the letter would stay unreadable.
    if (!whole || hasFlipped(model, motion.particles, crumpledShare)) {
        motion.particles = atRest(model);
        motion.ramp = 0;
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
    motion.unrest = std::max<std::uint8_t>(motion.unrest, settleTicks / 2);
}

bool isSound(const Motion& motion, const SpringModel& model) {
    const auto isTurn = [](Vec2 turn) { return std::abs(length(turn) - 1) < turnTolerance; };
    return motion.particles.size() == model.particleCount() && isTurn(motion.pose.rotation) &&
           isTurn(motion.spin) && length(motion.shove) < largestShove &&
           motion.pace == saturate(motion.pace) && motion.credit == saturate(motion.credit) &&
           std::ranges::all_of(
               motion.particles,
               [](const ParticleState& particle) {
                   return length(particle.position) < furthestParticle;
               });
}

} // namespace morpheme
