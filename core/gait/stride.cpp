#include "core/gait/stride.h"

#include "core/gait/body_kernel.h"
#include <limits>
#include <utility>

namespace morpheme {
namespace {

constexpr int mostCycles = 14;
// A cycle repeats the one before if it is this close to it, and a body has joined it if it is this
// close. Shapes are in units, and speeds in shares.
constexpr float sameShape = 0.12F;
constexpr float sameSpeed = 0.015F;
constexpr float joinedShape = 0.35F;
constexpr float joinedSpeed = 0.3F;
constexpr float leastSpeed = 0.005F; ///< units a tick; shares of less are no more than rounding

Vec2 meanVelocityOf(std::span<const ParticleState> particles) {
    Vec2 sum;
    for (const ParticleState& particle : particles) {
        sum += particle.velocity;
    }
    return sum / static_cast<float>(particles.size());
}

/// Leaves the body at the end of a cycle that was like the one before, if one comes.
bool settleDown(const SpringModel& model, const CompiledGait& compiled,
                std::vector<ParticleState>& particles, Simd simd) {
    std::vector<ParticleState> before;
    Vec2 lastAdvance;
    for (int cycle = 0; cycle < mostCycles; ++cycle) {
        std::array<BodyTick, cycleTicks> ticks;
        for (int i = 0; i < cycleTicks; ++i) {
            ticks[i].phase = phaseAt(i, cycle * cycleTicks + i + 1);
        }
        before = particles;
        stepTicks(model, compiled, ticks, particles, simd);
        removeVeer(model, particles);
        if (hasCrumpled(model, particles)) {
            return false;
        }
        Vec2 advance;
        for (const BodyTick& tick : ticks) {
            advance += tick.advance;
        }
        const float allowed = sameSpeed * std::max(length(advance), leastSpeed * cycleTicks);
        if (distance(advance, std::exchange(lastAdvance, advance)) < allowed && cycle > 0 &&
            std::ranges::equal(before, particles,
                               [](const ParticleState& a, const ParticleState& b) {
                                   return distance(a.position, b.position) < sameShape;
                               })) {
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<Stride> Stride::of(const SpringModel& model, const CompiledGait& compiled,
                                 Simd simd) {
    std::vector<ParticleState> particles = atRest(model);
    Stride stride;
    if (!settleDown(model, compiled, particles, simd) ||
        !stride.record(model, compiled, particles, simd)) {
        return std::nullopt;
    }
    return stride;
}

bool Stride::record(const SpringModel& model, const CompiledGait& compiled,
                    std::span<ParticleState> particles, Simd simd) {
    unit_ = tornRadiusOf(model) / std::numeric_limits<std::int16_t>::max();
    shapes_.reserve(particles.size() * cycleTicks);
    Vec2 advance;
    for (int clock = 0; clock < cycleTicks; ++clock) {
        BodyTick tick{phaseAt(clock, rampTicks)};
        stepTicks(model, compiled, std::span(&tick, 1), particles, simd);
        steps_[clock] = {tick.advance, removeVeer(model, particles)};
        if (hasCrumpled(model, particles)) {
            return false;
        }
        velocities_[clock] = meanVelocityOf(particles);
        advance += tick.advance;
        for (const ParticleState& particle : particles) {
            shapes_.push_back({static_cast<std::int16_t>(particle.position.x / unit_),
                               static_cast<std::int16_t>(particle.position.y / unit_)});
        }
    }
    speed_ = length(advance) / cycleTicks;
    return true;
}

std::span<const Stride::Point> Stride::shapeAt(int clock) const {
    const std::size_t count = shapes_.size() / cycleTicks;
    return std::span(shapes_).subspan(clock * count, count);
}

bool Stride::isJoinedBy(int clock, std::span<const ParticleState> particles) const {
    return distance(meanVelocityOf(particles), velocities_[clock]) * substeps <
               joinedSpeed * std::max(speed_, leastSpeed) &&
           std::ranges::equal(
               particles, shapeAt(clock),
               [&](const ParticleState& particle, Point point) {
                   return lengthSquared(particle.position - placeOf(point)) <
                          joinedShape * joinedShape;
               });
}

void Stride::pose(int clock, std::span<ParticleState> particles) const {
    const int nextClock = (clock + 1) % cycleTicks;
    const std::span<const Point> now = shapeAt(clock);
    const std::span<const Point> next = shapeAt(nextClock);
    const Step step = steps_[nextClock];
    for (std::size_t i = 0; i < particles.size(); ++i) {
        const Vec2 place = placeOf(now[i]);
        particles[i] = {place,
                        (rotate(placeOf(next[i]), step.turn) + step.advance - place) / substeps};
    }
}

} // namespace morpheme
