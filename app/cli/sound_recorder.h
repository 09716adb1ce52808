#pragma once

#include "core/ecology/world/world.h"
#include "core/sound/mixer.h"

namespace morpheme {

/// The sound of a whole run, taken as it goes.
class SoundRecorder {
public:
    static constexpr Tick longestSound = Tick{60} * ticksPerMinute;

    /// Throws an InputError if the sound would be too long.
    SoundRecorder(bool wanted, Tick length);

    /// How far the run may go before it is looked at again.
    Tick stride() const;
    /// The world has just gone on by that many ticks.
    void watch(const World& world, Tick ticks);

    std::string wav() const { return wavOf(samples_); }

private:
    bool wanted_;
    Tick left_;
    Mixer mixer_;
    std::vector<StereoSample> samples_;
};

} // namespace morpheme
