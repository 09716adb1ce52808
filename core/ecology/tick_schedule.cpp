#include "core/ecology/tick_schedule.h"

namespace morpheme {
namespace {

constexpr std::size_t groupSize = 4; ///< creatures that a thread takes at a time

/// From this many the desk outgrows the processor's cache, and it pays to take neighbours together.
constexpr std::size_t largeCrowd = 4000;

void prefetch(const void* start, std::size_t bytes) {
    constexpr std::size_t cacheLine = 64;
    for (std::size_t offset = 0; offset < bytes; offset += cacheLine) {
        __builtin_prefetch(static_cast<const char*>(start) + offset);
    }
}

/// Kept from one call to the next only to spare allocating them again.
std::array<SpatialIndex, 2>& spareIndices() {
    static thread_local std::array<SpatialIndex, 2> indices;
    return indices;
}

} // namespace

TickSchedule::TickSchedule(World& world, Workers& workers, PhaseSeconds* seconds)
    : world_(world), workers_(workers), seconds_(seconds), now_(spareIndices()[0]),
      next_(spareIndices()[1]) {}

void TickSchedule::survey() {
    if (!surveyed_) {
        timed(TickPhase::Survey, [&] { now_.survey(world_, workers_); });
    }
}

void TickSchedule::share(std::optional<Tick> nextPulse,
                         const std::function<void(const Group&)>& work) {
    const std::size_t count = world_.creatures.size();
    const bool isPulse = world_.tick % pulseTicks == 0;
    byPlace_ = isPulse && count >= largeCrowd;
    surveyed_ = isPulse && nextPulse;
    if (surveyed_) {
        next_.prepareLike(now_);
    }
    workers_.forEach((count + groupSize - 1) / groupSize,
                     count < largeCrowd ? 1 : groupSize * groupSize, [&](std::size_t number) {
                         const std::size_t last = std::min(count, (number + 1) * groupSize);
                         if (byPlace_) {
                             fetchAhead(last);
                         }
                         const Group group(*this, number * groupSize, last);
                         work(group);
                         if (surveyed_) {
                             group.each(TickPhase::Survey,
                                        [&](const Creature& /*creature*/, std::size_t index) {
                                            next_.note(index, world_, *nextPulse);
                                        });
                         }
                     });
    std::swap(now_, next_);
}

/// Taken by place, creatures lie anywhere in memory. This asks for the next two groups early.
void TickSchedule::fetchAhead(std::size_t first) const {
    for (std::size_t rank = first; rank < std::min(first + 2 * groupSize, now_.size()); ++rank) {
        const std::size_t index = now_.indexByPlace(rank);
        const Creature& creature = world_.creatures[index];
        if (rank < first + groupSize) {
            prefetch(creature.motion.particles.data(),
                     std::span(creature.motion.particles).size_bytes());
            prefetch(creature.phenotype.get(), sizeof(Phenotype));
            prefetch(now_.letters(index).data(), now_.letters(index).size_bytes());
        } else {
            prefetch(&creature, sizeof creature);
            prefetch(&now_[index], sizeof(Neighbour));
        }
    }
}

} // namespace morpheme
