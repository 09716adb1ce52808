#include "core/gait/wave.h"

namespace morpheme {
namespace {

constexpr float leastDuty = 0.05F;
constexpr float mostDuty = 0.7F;

std::uint8_t tickAt(float cycles) {
    return static_cast<std::uint8_t>(static_cast<int>(fraction(cycles) * cycleTicks) % cycleTicks);
}

} // namespace

Wave randomWave(const SpringModel& model, Random& random) {
    Wave wave;
    // A small body needs a short wave, or all its feet would plant at once.
    const float steepest = std::max(0.12F, 0.4F / model.body.radius);
    wave.vector = {random.uniform(-steepest, steepest), random.bell() * steepest / 3};
    const float vigour = random.uniform(0.3F, 1);
    const float spread = random.uniform();
    for (int i = 0; i < Wave::slants; ++i) {
        wave.amplitude[i] = vigour * random.uniform(i == 0 ? 0.7F : 0, 1);
        wave.phase[i] = i == 0 ? 0 : fraction(spread * random.uniform(-0.5F, 0.5F));
    }
    wave.footPhase = random.uniform();
    wave.duty = random.uniform(leastDuty, 0.5F);
    return wave;
}

Wave stockWave(Medium medium) {
    if (medium == Medium::Coffee) {
        return {{-0.06F, 0}, {0.9F, 0.8F, 0.8F, 0.8F}, {}, 0, leastDuty};
    }
    return {{0.08F, 0}, {0.6F, 0.4F, 0.1F, 0.4F}, {}, 0.75F, 0.25F};
}

Wave mutated(Wave wave, const SpringModel& model, float step, Random& random) {
    const auto nudge = [&](float scale) {
        return random.chance(0.5F) ? random.bell() * scale * step : 0;
    };
    const float lengthwise = std::max(0.02F, 0.12F / model.body.radius);
    wave.vector += {nudge(lengthwise), nudge(lengthwise)};
    const float vigour = 1 + nudge(0.2F);
    for (int i = 0; i < Wave::slants; ++i) {
        wave.amplitude[i] = saturate(wave.amplitude[i] * vigour + nudge(0.25F));
        wave.phase[i] = fraction(wave.phase[i] + nudge(0.12F));
    }
    wave.footPhase = fraction(wave.footPhase + nudge(0.1F));
    wave.duty = std::clamp(wave.duty + nudge(0.1F), leastDuty, mostDuty);
    return wave;
}

Gait expand(const Wave& wave, const SpringModel& model) {
    Gait gait;
    gait.strokes.reserve(model.sites.size());
    for (const StrokeSite& site : model.sites) {
        const auto slant = std::lround(site.slant * Wave::slants) % Wave::slants;
        const float swing = geneReach * wave.amplitude[slant] * site.slack;
        gait.strokes.push_back(
            {1 - swing, 1 + swing, fraction(wave.phase[slant] + dot(wave.vector, site.middle))});
    }
    gait.feet.reserve(model.visible.size());
    for (const int particle : model.visible) {
        const float middle =
            wave.footPhase - dot(wave.vector, model.body.particles[particle].position);
        gait.feet.push_back({true, tickAt(middle - wave.duty / 2), tickAt(middle + wave.duty / 2)});
    }
    return gait;
}

} // namespace morpheme
