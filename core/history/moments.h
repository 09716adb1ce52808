#pragma once

#include "core/history/run.h"

namespace morpheme {

/// Something that has just happened to one creature, and is worth a look.
struct Moment {
    enum class Kind : std::uint8_t { Birth, Mating, Kill, Infection };

    Kind kind = Kind::Birth;
    Tick tick = 0;
    Vec2 place;
    CreatureId subject = 0; ///< the newborn, the female, the victim or the new host
    CreatureId lead = 0;    ///< whom to follow to see it: the mother or the killer, or the subject
};

inline constexpr Tick momentTicks = Tick{4} * ticksPerSecond;

/// Notices moments by comparing each look at a world with the last, so the world is not changed.
class MomentWatch {
public:
    /// Call it at least once in each pulse. After a jump in time it starts afresh.
    void look(const World& world);

    /// Those of the last `momentTicks`, oldest first.
    const std::vector<Moment>& recent() const { return recent_; }

private:
    struct Seen {
        CreatureId id = 0;
        CreatureId attacker = 0;
        Vec2 place;
        bool courting = false;
        std::size_t typo = 0; ///< its length; only a longer one can take its place
    };

    void compare(const Seen& before, const Seen& now, Tick tick);
    void noteIfKilled(const Seen& gone, const World& world);

    std::vector<Seen> seen_; ///< by rising id
    std::optional<Tick> tick_;
    std::vector<Moment> recent_;
};

/// Runs on to the first such moment from `from` to `until`. `goOn` can end the search.
std::optional<Moment> nextMoment(Run& run, Moment::Kind kind, Tick from, Tick until,
                                 Execution execution, const std::function<bool()>& goOn);

} // namespace morpheme
