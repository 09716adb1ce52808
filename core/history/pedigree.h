#pragma once

#include "core/ecology/world/world.h"

namespace morpheme {

/// In bytes.
struct PedigreeMemory {
    std::size_t recent = 80'000'000;     ///< of lives that are kept, whoever they were
    std::size_t ancestors = 600'000'000; ///< before those; as much as a save has room for
};

/// The lives that have ended in a run, in the order in which they did. Cheap to copy.
class Pedigree {
public:
    void add(LifeRecord life);
    /// Once the recent lives fill their memory, the earlier half are forgotten, unless someone
    /// later or alive comes down from them. So nobody loses a parent, until those fill theirs too.
    void simplify(const World& world, PedigreeMemory memory = {});
    /// How many lives have been forgotten.
    std::int64_t forgotten() const { return forgotten_; }

    /// For a fork: drops those that ended after this tick.
    void cutOff(Tick tick);

    /// Everyone who has lived up to the world's present, by rising id, so parents come first.
    /// Alleles from before an edit of the loci are left out.
    std::vector<LifeRecord> upTo(const World& world) const;

    /// Visits those that had ended by a tick, the latest first, while `visit` returns true.
    void lookBack(Tick from, const std::function<bool(const LifeRecord&)>& visit) const;

    static void fields(auto& s, auto& field) {
        field("earlier", s.earlier_);
        field("latest", s.latest_);
        field("simplified", s.simplified_);
        field("forgotten", s.forgotten_);
    }

private:
    using Lives = std::vector<LifeRecord>;

    std::vector<std::shared_ptr<const Lives>> earlier_;
    Lives latest_;
    std::uint32_t simplified_ = 0; ///< the first blocks, which hold only ancestors
    std::int64_t forgotten_ = 0;
};

/// Null if it is not among them. `lives` is by rising id.
const LifeRecord* findLife(std::span<const LifeRecord> lives, CreatureId id);

/// Whether someone among them has a parent who is not.
bool lacksAncestors(std::span<const LifeRecord> lives);

} // namespace morpheme
