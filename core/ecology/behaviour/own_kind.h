#pragma once

#include "core/ecology/behaviour/senses.h"

namespace morpheme {

/// What a creature senses of its own kind: its family, its company and their warnings. It writes
/// into a Perception.
class OwnKind {
public:
    OwnKind(const Neighbour& self, const SpatialIndex& neighbours, const Tactics& tactics,
            Perception& seen)
        : self_(self), neighbours_(neighbours), tactics_(tactics), seen_(seen) {}

    /// For anyone within sight, however well hidden.
    void noteFamily(int index, float away, float nearness);

    /// For each of its species that it notices.
    void noteCompany(const Neighbour& other, float away);

    void listenForAlarm();

    float company() const { return saturate(company_); }

private:
    const Neighbour& self_;
    const SpatialIndex& neighbours_;
    const Tactics& tactics_;
    Perception& seen_;
    float company_ = 0;
    int count_ = 0;
};

} // namespace morpheme
