#pragma once

#include "core/ecology/world.h"

namespace morpheme {

inline constexpr std::size_t pedigreeMemory = 80'000'000;

/// The lives that have ended in a run, in the order in which they did. Cheap to copy.
class Pedigree {
public:
    /// Past `memory` bytes, the earliest are forgotten.
    void add(LifeRecord life, std::size_t memory = pedigreeMemory);

    /// For a fork: drops those that ended after this tick.
    void cutOff(Tick tick);

    /// Everyone who has lived up to the world's present, by rising id, so parents come first. A
    /// parent who has been forgotten counts as unknown, and alleles from before an edit of the
    /// loci are left out.
    std::vector<LifeRecord> upTo(const World& world) const;

    /// Visits those that had ended by a tick, the latest first, while `visit` returns true.
    void lookBack(Tick from, const std::function<bool(const LifeRecord&)>& visit) const;

    static void fields(auto& s, auto& field) {
        field("earlier", s.earlier_);
        field("latest", s.latest_);
    }

private:
    using Lives = std::vector<LifeRecord>;

    std::vector<std::shared_ptr<const Lives>> earlier_;
    Lives latest_;
};

/// Null if it is not among them. `lives` is by rising id.
const LifeRecord* findLife(std::span<const LifeRecord> lives, CreatureId id);

} // namespace morpheme
