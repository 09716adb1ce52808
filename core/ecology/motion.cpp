#include "core/ecology/motion.h"

namespace morpheme {
namespace {

constexpr std::uint8_t settleTicks = 18;
constexpr float lyingGlide = 0.8F; ///< a tick; a halted body lies on the desk
constexpr float driftMemory = 80;  ///< ticks: two cycles, so the sway of each stride averages out

} // namespace

void moveOneTick(Motion& motion, const Physique& physique, Simd simd) {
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
        for (Mote& mote : motion.motes) {
            mote.velocity = mote.velocity * lyingGlide;
        }
    } else {
        return;
    }
    motion.clock = (motion.clock + 1) % cycleTicks;
    stepBody(*physique.rig, physique.drives[motion.medium], beatAt(motion.clock, motion.ramp),
             motion.motes, simd);

    const Vec2 advance = centroidOf(motion.motes);
    if (!(lengthSquared(advance) < 4)) { // no gait does this; NaN lands here too
        motion.motes = atRest(*physique.rig);
        return;
    }
    for (Mote& mote : motion.motes) {
        mote.position -= advance;
    }
    motion.pose.position += rotate(advance, motion.pose.rotation);
    if (motion.ramp == rampTicks) {
        motion.drift[motion.medium] = mix(motion.drift[motion.medium], advance, 1 / driftMemory);
    }
}

void straighten(Motion& motion, const Rig& rig) {
    motion.pose.rotation = unit(motion.pose.rotation);
    if (motion.unrest == 0) {
        return;
    }
    Vec2 veer; // the least-squares rotation from the shape at rest
    for (std::size_t i = 0; i < motion.motes.size(); ++i) {
        veer += unrotate(motion.motes[i].position, rig.body.particles[i].position);
    }
    veer = unit(veer);
    bool whole = true;
    for (Mote& mote : motion.motes) {
        mote = {unrotate(mote.position, veer), unrotate(mote.velocity, veer)};
        whole = whole && length(mote.position) < 2 * rig.body.radius + 4;
    }
    motion.pose.rotation = rotate(motion.pose.rotation, veer);

    // A flipped triangle is as stable as a sound one, so the letter would stay unreadable.
    if (!whole || hasFlipped(rig, motion.motes, 0.3F)) {
        motion.motes = atRest(rig);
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
    std::ranges::sort(hit, {},
                      [&](int i) { return std::pair(dot(motion.motes[i].position, knock), i); });
    for (const int i : hit.first(count)) {
        motion.motes[i].velocity += knock;
    }
    for (Mote& mote : motion.motes) {
        mote.velocity -=
            knock * (static_cast<float>(count) / static_cast<float>(motion.motes.size()));
    }
    motion.unrest = std::max<std::uint8_t>(motion.unrest, settleTicks / 2);
}

bool isSound(const Motion& motion, const Rig& rig) {
    const auto isTurn = [](Vec2 turn) { return std::abs(length(turn) - 1) < 0.01F; };
    return motion.motes.size() == rig.particleCount() && isTurn(motion.pose.rotation) &&
           isTurn(motion.spin) && length(motion.shove) < 10 &&
           motion.pace == saturate(motion.pace) && motion.credit == saturate(motion.credit) &&
           std::ranges::all_of(
               motion.motes, [](const Mote& mote) { return length(mote.position) < 1e4F; });
}

} // namespace morpheme
