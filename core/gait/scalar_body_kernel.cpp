#include "core/gait/body_kernel_parts.h"
#include "core/gait/spring_force.h"

// The plain twin of vector_body_kernel.cpp, and the reference for what it computes.
namespace morpheme::scalar {
namespace {

class LaneBody {
public:
    void load(const LaneLayout& layout, std::span<const ParticleState> particles) {
        layout_ = &layout;
        blocks_.assign(layout.blocks.size(), {});
        rests_.resize(layout.rounds.size());
        for (std::size_t i = 0; i < particles.size(); ++i) {
            at(i).state = particles[i];
        }
    }

    void store(std::span<ParticleState> particles) {
        for (std::size_t i = 0; i < particles.size(); ++i) {
            particles[i] = at(i).state;
        }
    }

    void begin(const BodyTick& tick, const CompiledGait& compiled) {
        std::ranges::transform(layout_->rounds, rests_.begin(), &LaneLayout::Round::length);
        for (std::size_t i = 0; i < compiled.muscles.size(); ++i) {
            const auto [round, lane] = layout_->strokes[i];
            rests_[round][lane] += tick.phase.effort * compiled.muscles[i].swingAt(tick.phase.hand);
        }
        for (std::size_t i = 0; i < layout_->particles.size(); ++i) {
            at(i).glide = glideOf(i, compiled, tick.phase);
            at(i).state.velocity = at(i).state.velocity * tick.kept;
        }
    }

    void substep(Medium medium) {
        for (std::size_t round = 0; round < layout_->rounds.size(); ++round) {
            pullRound(round, medium);
        }
        for (std::size_t i = 0; i < layout_->particles.size(); ++i) {
            const auto [block, lane] = layout_->particles[i];
            auto& [state, force, glide] = at(i);
            state.velocity =
                (state.velocity + force * layout_->blocks[block].inverseMass[lane]) * glide;
            state.position += state.velocity;
            force = {};
        }
    }

    Vec2 recentre() {
        const std::size_t count = layout_->particles.size();
        Lanes<float> xs{};
        Lanes<float> ys{};
        for (std::size_t i = 0; i < count; ++i) {
            xs[layout_->particles[i].lane] += at(i).state.position.x;
            ys[layout_->particles[i].lane] += at(i).state.position.y;
        }
        const Vec2 mean = Vec2{sumOf(xs), sumOf(ys)} / static_cast<float>(count);
        for (std::size_t i = 0; i < count; ++i) {
            at(i).state.position -= mean;
        }
        return mean;
    }

private:
    struct Lane {
        ParticleState state;
        Vec2 force;
        float glide = 0;
    };

    Lane& at(std::size_t particle) {
        return blocks_[layout_->particles[particle].row][layout_->particles[particle].lane];
    }

    void pullRound(std::size_t index, Medium medium) {
        const LaneLayout::Round& round = layout_->rounds[index];
        auto& near = blocks_[layout_->ends[index].near];
        auto& far = blocks_[layout_->ends[index].far];
        const bool dragged = medium == Medium::Coffee && index < layout_->fins.size();
        std::array<Vec2, blockSize> gained{};
        std::array<Vec2, blockSize> lost{}; // by the far ends
        for (std::size_t lane = 0; lane < blockSize; ++lane) {
            if (round.stiffness[lane] == 0) {
                continue;
            }
            const SpringSpan span(near[lane].state, far[round.partner[lane]].state);
            const Vec2 force =
                span.force(round.stiffness[lane], round.damping[lane], rests_[index][lane]);
            const Vec2 drag = dragged ? span.drag(layout_->fins[index].inverseLength[lane],
                                                  layout_->fins[index].drag[lane])
                                      : Vec2();
            gained[lane] = force + drag;
            lost[round.partner[lane]] = force - drag;
        }
        for (std::size_t lane = 0; lane < blockSize; ++lane) {
            if (&near == &far) {
                near[lane].force += gained[lane] - lost[lane];
            } else {
                near[lane].force += gained[lane];
                far[lane].force -= lost[lane];
            }
        }
    }

    const LaneLayout* layout_ = nullptr;
    std::vector<std::array<Lane, blockSize>> blocks_;
    std::vector<Lanes<float>> rests_;
};

} // namespace

std::size_t stepTicks(const SpringModel& model, const CompiledGait& compiled,
                      std::span<BodyTick> ticks, std::span<ParticleState> particles) {
    static thread_local LaneBody body;
    body.load(model.lanes, particles);
    for (std::size_t i = 0; i < ticks.size(); ++i) {
        body.begin(ticks[i], compiled);
        for (int substep = 0; substep < substeps; ++substep) {
            body.substep(compiled.medium);
        }
        ticks[i].advance = body.recentre();
        if (!isPossibleAdvance(ticks[i].advance)) {
            return i;
        }
    }
    body.store(particles);
    return ticks.size();
}

} // namespace morpheme::scalar
