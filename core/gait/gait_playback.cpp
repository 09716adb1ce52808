#include "core/gait/gait_playback.h"

namespace morpheme {
namespace {

/// The hand tugs hardest at the particle that it holds, and carries the rest a little.
void tug(std::span<ParticleState> particles, const ParticleGrab& grip) {
    const Vec2 gap = grip.at - particles[grip.particle].position;
    const Vec2 pull = unit(gap) * std::min(length(gap), 5.0F);
    for (ParticleState& particle : particles) {
        particle.velocity = particle.velocity * 0.8F + pull * 0.012F;
    }
    particles[grip.particle].velocity = pull * 0.075F;
}

/// A body that was shaken inside out would stay so.
void unfold(const SpringModel& model, std::vector<ParticleState>& particles) {
    if (hasFlipped(model, particles, 0)) {
        const Vec2 centre = centroidOf(particles);
        particles = atRest(model);
        for (ParticleState& particle : particles) {
            particle.position += centre;
        }
    }
}

} // namespace

GaitTrial trialOf(const Walker& walker, Simd simd) {
    const CompiledGait gait = compileGait(*walker.model, walker.gait, walker.medium);
    return runTrials(*walker.model, std::span(&gait, 1), trialTicks, simd).front();
}

GaitPlayback::GaitPlayback(std::vector<Walker> walkers)
    : walkers_(std::make_shared<const std::vector<Walker>>(std::move(walkers))) {
    for (const Walker& walker : *walkers_) {
        compiledGaits_.push_back(compileGait(*walker.model, walker.gait, walker.medium));
        particles_.push_back(atRest(*walker.model));
    }
}

void GaitPlayback::step(const std::optional<ParticleGrab>& grip) {
    for (std::size_t lane = 0; lane < particles_.size(); ++lane) {
        const SpringModel& model = *(*walkers_)[lane].model;
        std::vector<ParticleState>& particles = particles_[lane];
        CompiledGait compiled = compiledGaits_[lane];
        if (lane == 0 && grip && grip->particle < std::ssize(particles)) {
            tug(particles, *grip);
            std::ranges::fill(compiled.feet, CompiledGait::Foot());
        } else if (lane == 0 && held_) {
            unfold(model, particles);
        }
        stepBody(model, compiled, phaseAt(tick_, tick_ + 1), particles);
        if (!(length(centroidOf(particles)) <
              1e4F)) { // floats grow coarse out there; NaN lands here too
            particles = atRest(model);
        }
    }
    held_ = grip.has_value();
    ++tick_;
}

void GaitPlayback::changeGait(const Gait& gait) {
    std::vector<Walker> walkers = *walkers_;
    Walker& first = walkers.front();
    first.gait = gait;
    compiledGaits_.front() = compileGait(*first.model, gait, first.medium);
    unfold(*first.model, particles_.front());
    // It may have veered under the last gait, and the new one should be seen to go its own way.
    const Vec2 centre = centroidOf(particles_.front());
    for (ParticleState& particle : particles_.front()) {
        particle.position -= centre;
    }
    removeVeer(*first.model, particles_.front());
    for (ParticleState& particle : particles_.front()) {
        particle.position += centre;
    }
    walkers_ = std::make_shared<const std::vector<Walker>>(std::move(walkers));
}

GaitFrame GaitPlayback::gaitFrame() const {
    GaitFrame gaitFrame{walkers_, {}, tick_};
    for (const std::vector<ParticleState>& particles : particles_) {
        GaitFrame::Lane& lane =
            gaitFrame.lanes.emplace_back(GaitFrame::Lane{{}, centroidOf(particles)});
        std::ranges::transform(particles, std::back_inserter(lane.points),
                               &ParticleState::position);
    }
    return gaitFrame;
}

} // namespace morpheme
