#include "core/ecology/behaviour/own_kind.h"

namespace morpheme {

namespace {

constexpr float companyRadius = 22; ///< units: about a body and a half
constexpr float fullCompany = 8;    ///< others of its species within that

bool isParent(const Neighbour& parent, const Neighbour& child) {
    return child.child && (child.mother == parent.id || child.father == parent.id);
}

} // namespace

void OwnKind::noteRelative(int index, float away, float nearness) {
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

void OwnKind::noteCompany(std::span<const Noticed> others) {
    float count = 0;
    float near = 0;
    float rivals = 0;
    Vec2 offsets;
    Vec2 headings;
    for (const Noticed& one : others) {
        const auto kin = static_cast<float>(one.other->species == self_.species);
        count += kin;
        rivals += one.other->rivalry;
        near += kin * static_cast<float>(one.away < companyRadius);
        offsets += (one.other->position - self_.position) * kin;
        headings += one.other->heading * kin;
    }
    company_ = near / fullCompany;
    seen_.rivals = self_.rivalry * rivals;
    if (count > 0) {
        seen_.sightings[Sense::Company] = {self_.position + offsets / count, nearnessAtEdgeOfSight};
        seen_.herdHeading = headings / count;
    }
}

void OwnKind::listenForAlarm() {
    float range = tactics_.warnRange;
    neighbours_.forEachCallerWithin(self_.position, range, [&](int index) {
        const Neighbour& other = neighbours_[index];
        // Of its side too, or in a race the other side would be warned for nothing.
        const bool isOwnKind = other.species == self_.species && other.side == self_.side;
        if (const float away = distance(other.position, self_.position);
            away < range && &other != &self_ && isOwnKind) {
            range = away;
            seen_.sightings[Sense::Alarm] = {*other.danger, 1};
        }
    });
}

} // namespace morpheme
