#pragma once

#include "core/base/random.h"
#include "core/sound/sound.h"

#include <array>
#include <span>

namespace morpheme {

inline constexpr int sampleRate = 44'100;

/// What one creature sounds like just now.
struct Voice {
    std::int64_t id = 0;
    Sound sound = Sound::Idle;
    float size = 5; ///< in letters; the larger, the lower
    float pan = 0;  ///< from -1, left, to 1
    float loudness = 1;
};

/// Makes one creature's sounds. Its voice is a creak: a ragged train of clicks through a resonance,
/// distorted and phased.
class VoiceSynth {
public:
    explicit VoiceSynth(std::int64_t id);

    /// Fills `samples` with values from -1 to 1.
    void sing(Sound sound, float size, std::span<float> samples);

private:
    /// A two-pole band pass.
    struct Resonance {
        void tune(float hertz, float sharpness);
        float ring(float input);

        float gain = 0, first = 0, second = 0;
        float last = 0, before = 0;
    };

    float creak(float clicksASecond);
    float phased(float input, float sweep);
    float tone(float hertz);
    float next(Sound sound, float pitch);

    Random random_;
    float accent_;    ///< its own pitch and tempo, so that a herd is no unison
    float beat_;      ///< 0 to 1 through one step, bite or pulse
    float force_ = 1; ///< of this beat
    float click_ = 0;
    float turn_ = 0;
    float sway_;
    Resonance voice_;
    Resonance body_;
    std::array<float, 4> allPass_{};
};

} // namespace morpheme
