#pragma once

#include "core/ecology/world/world.h"
#include "core/runtime/frame.h"
#include "core/sound/mixer.h"

namespace morpheme {

/// The sound of a whole run, and pictures of its end, taken as it goes.
class SoundAndGifRecorder {
public:
    static constexpr Tick longestSound = Tick{60} * ticksPerMinute;

    /// Throws an InputError if the sound would be too long.
    SoundAndGifRecorder(bool sound, bool animation, Tick length);

    /// How far the run may go before it is looked at again.
    Tick stride() const;
    /// The world has just gone on by that many ticks.
    void watch(const World& world, Tick ticks);

    std::string wav() const { return wavOf(samples_); }
    /// Needs fonts.
    std::string gif(const World& world) const;

private:
    bool isFilming() const;

    bool sound_;
    bool animation_;
    Tick left_;
    Mixer mixer_;
    std::vector<StereoSample> samples_;
    std::vector<Frame> frames_;
};

} // namespace morpheme
