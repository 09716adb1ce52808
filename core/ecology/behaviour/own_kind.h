#pragma once

#include "core/ecology/behaviour/senses.h"

namespace morpheme {

/// Another creature that one has in view.
struct Noticed {
    const Neighbour* other = nullptr;
    int index = 0;
    float away = 0;
    float reach = 0; ///< the sum of their radii
    float nearness = 0;
};

/// What a creature senses of its own kind: its family, its company and their warnings. It writes
/// into a Perception.
class OwnKind {
public:
    OwnKind(const Neighbour& self, const SpatialIndex& neighbours, const Tactics& tactics,
            Perception& seen)
        : self_(self), neighbours_(neighbours), tactics_(tactics), seen_(seen) {}

    /// For anyone within sight, however well hidden.
    void noteFamily(int index, float away, float nearness) {
        const Neighbour& other = neighbours_[index];
        if (other.mother == self_.id || other.father == self_.id || other.state == State::Guard) {
            noteRelative(index, away, nearness);
        }
    }

    void noteCompany(std::span<const Noticed> others);

    void listenForAlarm();

    float company() const { return saturate(company_); }

private:
    void noteRelative(int index, float away, float nearness);

    const Neighbour& self_;
    const SpatialIndex& neighbours_;
    const Tactics& tactics_;
    Perception& seen_;
    float company_ = 0;
};

} // namespace morpheme
