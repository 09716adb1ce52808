#include "core/sound/mixer.h"

#include "core/base/archive.h"

namespace morpheme {
namespace {

constexpr float fadeSamples = 0.03F * sampleRate;
constexpr float ceiling = 0.89F; ///< a decibel under full scale

/// What is rare and eventful is heard before what is common.
constexpr std::array<float, soundNames.size()> interest{0.3F, 0.4F, 0.7F, 0.7F, 1.3F, 1.6F,
                                                        1,    0.5F, 0.3F, 0.9F, 1.5F};

} // namespace

void Mixer::setVoices(std::vector<Voice> voices) {
    constexpr int mostOfAKind = 3;
    const auto claim = [&](const Voice& voice) {
        const auto channel = channels_.find(voice.id);
        const bool heard =
            channel != channels_.end() &&
            channel->second.voice.loudness > 0; // so that the choice does not flicker
        return voice.loudness * interest[static_cast<std::size_t>(voice.sound)] *
               (heard ? 1.3F : 1);
    };
    std::ranges::stable_sort(voices, std::greater(), claim);
    for (auto& [id, channel] : channels_) {
        channel.voice.loudness = 0;
    }
    std::array<int, soundNames.size()> taken{};
    std::size_t count = 0;
    for (const Voice& voice : voices) {
        if (count < mostVoices && taken[static_cast<std::size_t>(voice.sound)]++ < mostOfAKind) {
            channels_.try_emplace(voice.id, Channel{VoiceSynth(voice.id), voice, voice.sound})
                .first->second.voice = voice;
            ++count;
        }
    }
    std::erase_if(channels_, [](const auto& entry) {
        return entry.second.voice.loudness == 0 && entry.second.gains == std::array<float, 2>{};
    });
}

void Mixer::render(std::span<StereoSample> samples, float volume) {
    std::vector<std::array<float, 2>> sums(samples.size());
    std::vector<float> alone(samples.size());
    for (auto& [id, channel] : channels_) {
        if (channel.gains == std::array<float, 2>{}) {
            channel.sound = channel.voice.sound;
        }
        const float loudness =
            channel.sound == channel.voice.sound ? 0.7F * channel.voice.loudness : 0;
        const Vec2 wanted =
            direction((std::clamp(channel.voice.pan, -1.0F, 1.0F) + 1) * pi / 4) * loudness;
        channel.synth.sing(channel.sound, channel.voice.size, alone);
        for (std::size_t i = 0; i < alone.size(); ++i) {
            for (std::size_t side = 0; side < 2; ++side) {
                float& gain = channel.gains[side];
                gain += std::clamp((side == 0 ? wanted.x : wanted.y) - gain, -1 / fadeSamples,
                                   1 / fadeSamples);
                sums[i][side] += gain * alone[i];
            }
        }
    }
    // The limiter ducks at once, and recovers over half a second.
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const float peak = std::max({std::abs(sums[i][0]), std::abs(sums[i][1]), ceiling});
        limit_ = std::min(limit_ + 2.0F / sampleRate, ceiling / peak);
        for (std::size_t side = 0; side < 2; ++side) {
            samples[i][side] =
                static_cast<std::int16_t>(sums[i][side] * limit_ * saturate(volume) * 32767);
        }
    }
}

std::string wavOf(std::span<const StereoSample> samples) {
    using U16 = std::uint16_t;
    using U32 = std::uint32_t;
    const auto size = static_cast<U32>(samples.size_bytes());
    std::string bytes =
        "RIFF" + pack(size + 36) + "WAVEfmt " +
        pack(U32{16}, U16{1}, U16{2}, U32{sampleRate}, U32{sampleRate * sizeof(StereoSample)},
             U16{sizeof(StereoSample)}, U16{16}) +
        "data" + pack(size);
    bytes.append(reinterpret_cast<const char*>(samples.data()), size);
    return bytes;
}

} // namespace morpheme
