#include "core/ecology/behaviour/own_kind.h"

namespace morpheme {

namespace {

constexpr float companyRadius = 22; ///< units: about a body and a half
constexpr float fullCompany = 8;    ///< others of its species within that

bool isParent(const Neighbour& parent, const Neighbour& child) {
    return child.child && (child.mother == parent.id || child.father == parent.id);
}

} // namespace

void OwnKind::noteFamily(int index, float away, float nearness) {
    const Neighbour& other = neighbours_[index];
    if (Sighting& young = seen_.sightings[Sense::Young];
        isParent(self_, other) && nearness > young.nearness) {
        young = {other.position, nearness, index};
    }
    if (other.state == State::Guard && isParent(other, self_) && away < tactics_.guardReach &&
        other.might > seen_.backing) {
        seen_.guardian = other.id;
        seen_.backing = other.might;
    }
}

void OwnKind::noteCompany(const Neighbour& other, float away) {
    company_ += away < companyRadius ? 1 / fullCompany : 0;
    const float share = 1 / static_cast<float>(++count_);
    Sighting& middle = seen_.sightings[Sense::Company];
    middle = {mix(middle.place, other.position, share), nearnessAtEdgeOfSight};
    seen_.herdHeading = mix(seen_.herdHeading, other.heading, share);
}

void OwnKind::listenForAlarm() {
    if (!neighbours_.hasCallers()) {
        return;
    }
    float range = tactics_.warnRange;
    neighbours_.forEachWithin(self_.position, range, [&](int index) {
        const Neighbour& other = neighbours_[index];
        // Of its side too, or in a race the other side would be warned for nothing.
        const bool isOwnKind = other.species == self_.species && other.side == self_.side;
        if (const float away = distance(other.position, self_.position);
            other.danger && away < range && &other != &self_ && isOwnKind) {
            range = away;
            seen_.sightings[Sense::Alarm] = {*other.danger, 1};
        }
    });
}

} // namespace morpheme
