#include "core/gait/heat.h"

namespace morpheme {
namespace {

/// The hand tugs hardest at the particle that it holds, and carries the rest a little.
void tug(std::span<Mote> motes, const Grip& grip) {
    const Vec2 gap = grip.at - motes[grip.particle].position;
    const Vec2 pull = unit(gap) * std::min(length(gap), 5.0F);
    for (Mote& mote : motes) {
        mote.velocity = mote.velocity * 0.8F + pull * 0.012F;
    }
    motes[grip.particle].velocity = pull * 0.075F;
}

/// A body that was shaken inside out would stay so.
void unfold(const Rig& rig, std::vector<Mote>& motes) {
    if (hasFlipped(rig, motes, 0)) {
        const Vec2 centre = centroidOf(motes);
        motes = atRest(rig);
        for (Mote& mote : motes) {
            mote.position += centre;
        }
    }
}

} // namespace

Heat::Heat(std::vector<Walker> walkers)
    : walkers_(std::make_shared<const std::vector<Walker>>(std::move(walkers))) {
    for (const Walker& walker : *walkers_) {
        drives_.push_back(driveOf(*walker.rig, walker.gait, walker.medium));
        motes_.push_back(atRest(*walker.rig));
    }
}

void Heat::step(const std::optional<Grip>& grip) {
    for (std::size_t lane = 0; lane < motes_.size(); ++lane) {
        const Rig& rig = *(*walkers_)[lane].rig;
        std::vector<Mote>& motes = motes_[lane];
        Drive drive = drives_[lane];
        if (lane == 0 && grip && grip->particle < std::ssize(motes)) {
            tug(motes, *grip);
            std::ranges::fill(drive.feet, Drive::Foot());
        } else if (lane == 0 && held_) {
            unfold(rig, motes);
        }
        stepBody(rig, drive, beatAt(tick_, tick_ + 1), motes, Simd::Auto);
        if (!(length(centroidOf(motes)) <
              1e4F)) { // floats grow coarse out there; NaN lands here too
            motes = atRest(rig);
        }
    }
    held_ = grip.has_value();
    ++tick_;
}

Strides Heat::strides() const {
    Strides strides{walkers_, {}, tick_};
    for (const std::vector<Mote>& motes : motes_) {
        Strides::Lane& lane = strides.lanes.emplace_back(Strides::Lane{{}, centroidOf(motes)});
        std::ranges::transform(motes, std::back_inserter(lane.points), &Mote::position);
    }
    return strides;
}

} // namespace morpheme
