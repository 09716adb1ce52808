#pragma once

#include "core/sound/voice.h"

#include <map>
#include <vector>

namespace morpheme {

/// Left, then right.
using StereoSample = std::array<std::int16_t, 2>;

/// Plays the most telling voices of a crowd, placed from left to right, and never clips.
class Mixer {
public:
    static constexpr std::size_t mostVoices = 10;

    /// Voices fade in and out as they come and go.
    void setVoices(std::vector<Voice> voices);
    void render(std::span<StereoSample> samples, float volume = 1);

private:
    struct Channel {
        VoiceSynth synth;
        Voice voice;
        Sound sound; ///< that it is making; the voice's takes over once it has faded
        std::array<float, 2> gains{};
    };

    std::map<std::int64_t, Channel> channels_;
    float limit_ = 1; ///< the limiter's gain
};

/// A 16-bit stereo WAV file.
std::string wavOf(std::span<const StereoSample> samples);

} // namespace morpheme
