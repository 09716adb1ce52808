#include "core/sound/voice.h"

namespace morpheme {
namespace {

constexpr float sampleSeconds = 1.0F / sampleRate;

struct Manner {
    float beatsASecond;
    float bodyPitch; ///< of the second resonance, against the voice's
    float bodySharpness;
};

constexpr std::array<Manner, soundNames.size()> manners{{{0.45F, 1, 1},
                                                         {6, 0.3F, 5},
                                                         {3.1F, 2.6F, 1.5F},
                                                         {3.7F, 1, 1},
                                                         {8, 0.5F, 9},
                                                         {2.1F, 1.4F, 2},
                                                         {1.2F, 1, 1},
                                                         {0.6F, 1, 1},
                                                         {0.6F, 6, 0.7F},
                                                         {0.7F, 1, 1},
                                                         {5, 1, 1}}};

/// Rises and falls once while `time` goes from 0 to `length`.
float swell(float time, float length) {
    const float share = std::min(time / length, 1.0F);
    return 4 * share * (1 - share);
}

/// Starts at once, and has died away by `length`.
float strike(float time, float length) {
    const float left = std::max(0.0F, 1 - time / length);
    return std::min(1.0F, 40 * time / length) * left * left * left;
}

float distorted(float value) {
    return value / (1 + std::abs(value));
}

} // namespace

void VoiceSynth::Resonance::tune(float hertz, float sharpness) {
    const float angle = tau * std::min(hertz, 9000.0F) * sampleSeconds;
    const float radius = std::exp(-angle / (2 * sharpness));
    first = 2 * radius * std::cos(angle);
    second = -radius * radius;
    gain = std::sin(angle); // a click of 1 rings at about 1
}

float VoiceSynth::Resonance::ring(float input) {
    // The tiny offset keeps a long silence from decaying into slow subnormal numbers.
    const float output = gain * input + first * last + second * before + 1e-12F;
    before = last;
    return last = output;
}

VoiceSynth::VoiceSynth(std::int64_t id)
    : random_(id, "voice"), accent_(random_.uniform(0.94F, 1.06F)), beat_(random_.uniform()),
      sway_(random_.uniform()) {}

float VoiceSynth::creak(float clicksASecond) {
    click_ -= clicksASecond * sampleSeconds;
    float kick = 0;
    if (click_ <= 0) {
        click_ = random_.uniform(0.75F, 1.25F);
        kick = random_.uniform(0.5F, 1);
    }
    return phased(distorted(2.5F * voice_.ring(kick)), std::abs(2 * sway_ - 1));
}

float VoiceSynth::phased(float input, float sweep) {
    const float amount = mix(-0.93F, -0.55F, sweep);
    float value = input;
    for (float& memory : allPass_) {
        const float output = amount * value + memory;
        memory = value - amount * output;
        value = output;
    }
    return 0.65F * input + 0.35F * value;
}

float VoiceSynth::tone(float hertz) {
    turn_ = fraction(turn_ + hertz * sampleSeconds);
    return std::sin(tau * turn_);
}

float VoiceSynth::next(Sound sound, float pitch) {
    const float t = beat_;
    const float hiss = random_.uniform(-1, 1);
    const float clicks = pitch / 16;
    switch (sound) {
    case Sound::Idle:
        return 0.7F * swell(t, 0.2F) * creak(clicks * (0.4F + 3 * t));
    case Sound::Moving:
        return 0.7F * force_ * distorted(body_.ring(hiss * strike(t, 0.06F))) +
               0.13F * creak(clicks / 2);
    case Sound::Eating:
        return 0.75F * force_ * swell(t, 0.45F) *
               distorted(body_.ring(std::abs(hiss) > 0.96F ? 2 * hiss : 0.1F * hiss));
    case Sound::Drinking:
        return 0.42F * strike(t, 0.5F) * tone(pitch * force_ * (0.6F + 3 * t));
    case Sound::Aggression:
        return 0.85F * distorted(4 * swell(t, 0.5F) * creak(3 * clicks));
    case Sound::Fighting:
        return 0.95F * strike(t, 0.3F * force_) *
               distorted(3 * tone(pitch * std::max(0.15F, 0.8F - 3 * t)) + 1.5F * body_.ring(hiss));
    case Sound::Mating:
        return swell(t, 0.8F) * (0.25F * swell(t, 0.8F) * tone(pitch / 3) + 0.2F * creak(clicks));
    case Sound::Bleating:
        return 0.4F * swell(t, 0.25F) * (0.9F + 0.1F * std::sin(tau * 24 * t)) *
               distorted(2 * tone(0.55F * pitch));
    case Sound::Rustling:
        return 0.09F * swell(t, 0.5F) * distorted(body_.ring(hiss));
    case Sound::Growling:
        return 0.75F * swell(t, 0.7F) * distorted(3 * tone(pitch * (0.22F + 0.03F * hiss)));
    case Sound::Alarm:
        return 0.55F * swell(t, 0.55F) * tone(pitch * (1.8F + 2 * t));
    }
    return 0;
}

void VoiceSynth::sing(Sound sound, float size, std::span<float> samples) {
    const Manner& manner = manners[static_cast<std::size_t>(sound)];
    const float pitch = 2700 * accent_ * std::pow(size, -0.75F);
    const float tempo = manner.beatsASecond * accent_ * std::pow(size / 5, -0.2F);
    voice_.tune(pitch, 14);
    body_.tune(pitch * manner.bodyPitch, manner.bodySharpness);
    for (float& sample : samples) {
        beat_ += tempo * sampleSeconds;
        if (beat_ >= 1) {
            beat_ = 0;
            force_ = random_.uniform(0.65F, 1);
        }
        sway_ = fraction(sway_ + 0.4F * sampleSeconds);
        sample = next(sound, pitch);
    }
}

} // namespace morpheme
