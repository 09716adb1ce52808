#include "app/cli/sound_recorder.h"

#include "widgets/sound/audible_voices.h"

namespace morpheme {

SoundRecorder::SoundRecorder(bool wanted, Tick length) : wanted_(wanted), left_(length) {
    if (wanted && length > longestSound) {
        throw InputError("--wav: the sound is longer than the limit of 60 minutes; save the world, "
                         "and record its last part");
    }
}

Tick SoundRecorder::stride() const {
    constexpr Tick ticksPerLook = 3;
    return std::min(left_, wanted_ ? ticksPerLook : ticksPerSecond);
}

void SoundRecorder::watch(const World& world, Tick ticks) {
    left_ -= ticks;
    if (wanted_) {
        const auto count = static_cast<std::size_t>(ticks * sampleRate / ticksPerSecond);
        samples_.resize(samples_.size() + count);
        mixer_.setVoices(voicesOf(frameOf(world), world.terrain.obstacles().desk()));
        mixer_.render(std::span(samples_).last(count));
    }
}

} // namespace morpheme
