#include "core/sound/mixer.h"
#include "tests/support/expect.h"

#include <complex>

namespace morpheme {
namespace {

std::vector<StereoSample> played(const std::vector<Voice>& voices, int seconds) {
    std::vector<StereoSample> samples(std::size_t{sampleRate} * seconds);
    Mixer mixer;
    mixer.setVoices(voices);
    mixer.render(samples);
    return samples;
}

double powerOf(std::span<const StereoSample> samples, int side) {
    double sum = 0;
    for (const StereoSample& sample : samples) {
        sum += std::pow(sample[side] / 32768.0, 2);
    }
    return sum / static_cast<double>(samples.size());
}

/// What an ear would go by.
struct Timbre {
    double pitch = 0;    ///< the spectrum's centre, in octaves
    double loudness = 0; ///< in decibels
    double beats = 0;    ///< onsets in a second
};

Timbre timbreOf(Sound sound, float size, std::int64_t id = 1) {
    constexpr int seconds = 6;
    constexpr std::size_t window = sampleRate / 100;
    const std::vector<StereoSample> samples = played({{id, sound, size}}, seconds);
    const double power = powerOf(samples, 0);
    Timbre timbre{.loudness = 10 * std::log10(power)};
    double weight = 0;
    int quiet = 0;
    for (std::size_t start = 0; start + window <= samples.size(); start += window) {
        const auto part = std::span(samples).subspan(start, window);
        timbre.beats += powerOf(part, 0) > 1.5 * power && quiet >= 4 ? 1.0 / seconds : 0;
        quiet = powerOf(part, 0) > 1.5 * power ? 0 : quiet + 1;
        for (int bin = 1; bin < 100; ++bin) {
            const std::complex<double> turn = std::polar(1.0, 2 * std::numbers::pi * bin / window);
            std::complex<double> sum;
            for (const StereoSample& sample : part) {
                sum = sum * turn + static_cast<double>(sample[0]);
            }
            timbre.pitch += std::norm(sum) * std::log2(100.0 * bin);
            weight += std::norm(sum);
        }
    }
    timbre.pitch /= weight;
    return timbre;
}

/// In steps that are plain to hear: half an octave, six decibels, or half as fast again.
double gapBetween(const Timbre& a, const Timbre& b) {
    return std::hypot((a.pitch - b.pitch) / 0.5, (a.loudness - b.loudness) / 6,
                      std::log(a.beats / b.beats) / std::log(1.5));
}

TEST(Sound, TheKindsDifferMoreThanTwoCreaturesMakingOne) {
    std::vector<Timbre> timbres;
    for (std::size_t i = 0; i < soundNames.size(); ++i) {
        const Timbre timbre = timbreOf(static_cast<Sound>(i), 5);
        std::cout << soundNames[i] << ": " << std::exp2(timbre.pitch) << " Hz, " << timbre.loudness
                  << " dB, " << timbre.beats << " beats a second\n";
        EXPECT_LT(gapBetween(timbre, timbreOf(static_cast<Sound>(i), 5, 2)), 1) << soundNames[i];
        for (std::size_t j = 0; j < i; ++j) {
            EXPECT_GT(gapBetween(timbre, timbres[j]), 1.5)
                << soundNames[i] << " and " << soundNames[j];
        }
        timbres.push_back(timbre);
    }
}

TEST(Sound, ALargeCreatureIsOverAnOctaveLowerThanASmallOne) {
    for (std::size_t i = 0; i < soundNames.size(); ++i) {
        EXPECT_LT(timbreOf(static_cast<Sound>(i), 10).pitch + 1,
                  timbreOf(static_cast<Sound>(i), 2).pitch)
            << soundNames[i];
    }
}

TEST(Sound, ACrowdNeverClips) {
    Random random(1, "crowd");
    Mixer mixer;
    std::vector<StereoSample> samples(sampleRate / 50);
    int loudest = 0;
    for (int moment = 0; moment < 400; ++moment) {
        std::vector<Voice> voices(2000);
        for (Voice& voice : voices) {
            voice = {random.below(moment < 200 ? 30 : 100'000),
                     static_cast<Sound>(random.below(soundNames.size())), random.uniform(0.3F, 40),
                     -1, 1};
        }
        if (moment % 10 == 0) {
            mixer.setVoices(voices);
        }
        mixer.render(samples);
        for (const auto& [left, right] : samples) {
            loudest = std::max({loudest, std::abs(left), std::abs(right)});
        }
    }
    EXPECT_GT(loudest, 29'000); // the limiter was needed
    EXPECT_LT(loudest, 29'300);
}

TEST(Sound, AVoiceIsHeardFromItsSideAndNoneIsSilence) {
    const std::vector<StereoSample> left = played({{.id = 1, .pan = -0.7F}}, 3);
    EXPECT_GT(powerOf(left, 0), 5 * powerOf(left, 1));
    EXPECT_EQ(powerOf(played({}, 1), 0), 0);
}

} // namespace

} // namespace morpheme
