#include "app/cli/sound_and_gif_recorder.h"

#include "widgets/painting/exported_pictures.h"
#include "widgets/painting/gif_writer.h"
#include "widgets/sound/audible_voices.h"

namespace morpheme {
namespace {

constexpr Tick ticksPerLook = 3;
constexpr Tick filmTicks = Tick{8} * ticksPerSecond;
constexpr int filmWidth = 1100;

} // namespace

SoundAndGifRecorder::SoundAndGifRecorder(bool sound, bool animation, Tick length)
    : sound_(sound), animation_(animation), left_(length) {
    if (sound && length > longestSound) {
        throw InputError("--wav: the sound is longer than the limit of 60 minutes; save the world, "
                         "and record its last part");
    }
}

bool SoundAndGifRecorder::isFilming() const {
    return animation_ && left_ <= filmTicks;
}

Tick SoundAndGifRecorder::stride() const {
    return std::min(left_, sound_ || (animation_ && left_ <= filmTicks + ticksPerSecond)
                               ? ticksPerLook
                               : ticksPerSecond);
}

void SoundAndGifRecorder::watch(const World& world, Tick ticks) {
    left_ -= ticks;
    if (!sound_ && !isFilming()) {
        return;
    }
    Frame frame = frameOf(world);
    if (sound_) {
        const auto count = static_cast<std::size_t>(ticks * sampleRate / ticksPerSecond);
        samples_.resize(samples_.size() + count);
        mixer_.setVoices(voicesOf(frame, world.terrain.obstacles().desk()));
        mixer_.render(std::span(samples_).last(count));
    }
    if (isFilming()) {
        frames_.push_back(std::move(frame));
    }
}

std::string SoundAndGifRecorder::gif(const World& world) const {
    const QImage last = deskPicture(frameOf(world), filmWidth);
    GifWriter gif(last.size());
    for (std::size_t i = 0; i + 1 < frames_.size(); ++i) {
        gif.add(deskPicture(frames_[i], filmWidth), 100 * ticksPerLook / ticksPerSecond);
    }
    gif.add(last, 100 * ticksPerLook / ticksPerSecond);
    return gif.finish();
}

} // namespace morpheme
