#pragma once

#include "core/base/stopwatch.h"
#include "core/ecology/behaviour/spatial_index.h"
#include "core/ecology/tick.h"

namespace morpheme {

/// Shares the work of a tick among threads, and times it. Nothing here changes a result.
class TickSchedule {
public:
    /// The few creatures that one thread has in hand.
    class Group {
    public:
        Group(const TickSchedule& schedule, std::size_t first, std::size_t last)
            : schedule_(schedule), first_(first), last_(last) {}

        /// Calls `work` with each creature and its index.
        template <typename Work>
        void each(TickPhase phase, Work work) const {
            schedule_.timed(phase, [&] {
                for (std::size_t rank = first_; rank < last_; ++rank) {
                    const std::size_t index =
                        schedule_.byPlace_ ? schedule_.now_.indexByPlace(rank) : rank;
                    work(schedule_.world_.creatures[index], index);
                }
            });
        }

    private:
        const TickSchedule& schedule_;
        std::size_t first_;
        std::size_t last_;
    };

    /// `seconds` may be null.
    TickSchedule(World& world, Workers& workers, PhaseSeconds* seconds);

    template <typename Work>
    void timed(TickPhase phase, Work work) const {
        const auto stopwatch = seconds_ != nullptr ? std::optional(Stopwatch()) : std::nullopt;
        work();
        if (stopwatch) {
            (*seconds_)[phase] += stopwatch->seconds();
        }
    }

    SpatialIndex& neighbours() const { return now_; }
    /// Notes where everyone is, unless the last `share` has done so.
    void survey();

    /// Calls `work` for every group, on all threads. If nothing will change the creatures between
    /// this and a pulse at tick `nextPulse`, each is surveyed for it while it is in the cache.
    void share(std::optional<Tick> nextPulse, const std::function<void(const Group&)>& work);

private:
    void fetchAhead(std::size_t first) const;

    World& world_;
    Workers& workers_;
    PhaseSeconds* seconds_;
    SpatialIndex& now_;
    SpatialIndex& next_;
    bool surveyed_ = false;
    bool byPlace_ = false; ///< groups are of neighbours, and not of consecutive ids
};

} // namespace morpheme
