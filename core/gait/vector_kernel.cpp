#include "core/gait/vector_kernel.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/gait/vector_kernel.cpp"
#include <hwy/foreach_target.h> // compiles this file once for each target; must come first

#include "core/gait/vector_spring_force-inl.h"

#include <hwy/aligned_allocator.h>

// Mirrors scalar_kernel.cpp operation for operation: no MulAdd, no approximate reciprocal and no
// sum across lanes.
HWY_BEFORE_NAMESPACE();
namespace morpheme::lanes::HWY_NAMESPACE {
namespace {

using Tag = hn::CappedTag<float, widestVector>;
using Floats = hn::Vec<Tag>;
constexpr Tag tag;
constexpr std::size_t stride = hn::MaxLanes(tag);

// A particle's and a stroke's fields lie side by side, each one vector wide.
enum ParticleField : std::uint8_t { X, Y, Vx, Vy, Fx, Fy, Glide, Plant, Hold, ParticleFields };
enum StrokeField : std::uint8_t { Rest, Bias, Sine, Cosine, StrokeFields };

HWY_INLINE Floats get(const float* row, std::size_t field) {
    return hn::Load(tag, row + field * stride);
}
HWY_INLINE void put(Floats value, float* row, std::size_t field) {
    hn::Store(value, tag, row + field * stride);
}
HWY_INLINE Floats all(float value) {
    return hn::Set(tag, value);
}

class Batch {
public:
    Batch(const SpringModel& model, std::span<const CompiledGait> compiledGaits)
        : model_(model), medium_(compiledGaits.front().medium),
          particles_(hwy::AllocateAligned<float>(model.particleCount() * ParticleFields * stride)),
          strokes_(hwy::AllocateAligned<float>(model.strokeCount() * StrokeFields * stride)) {
        for (std::size_t i = 0; i < model.particleCount(); ++i) {
            std::fill_n(particle(i), ParticleFields * stride, 0.0F);
            put(all(model.body.particles[i].position.x), particle(i), X);
            put(all(model.body.particles[i].position.y), particle(i), Y);
        }
        for (std::size_t lane = 0; lane < stride; ++lane) {
            const CompiledGait& compiled = compiledGaits[std::min(lane, compiledGaits.size() - 1)];
            for (std::size_t i = 0; i < model.particleCount(); ++i) {
                particle(i)[Plant * stride + lane] = compiled.feet[i].plant;
                particle(i)[Hold * stride + lane] = compiled.feet[i].hold;
            }
            for (std::size_t i = 0; i < model.strokeCount(); ++i) {
                stroke(i)[Bias * stride + lane] = compiled.muscles[i].bias;
                stroke(i)[Sine * stride + lane] = compiled.muscles[i].sine;
                stroke(i)[Cosine * stride + lane] = compiled.muscles[i].cosine;
            }
        }
    }

    void run(int ticks, std::span<GaitTrial> trials) {
        Floats maxStrain = all(0);
        Floats leastArea = all(1);
        const std::array<Vec2, stride> start = centroids();
        std::array<Vec2, stride> late = start;
        for (int tick = 0; tick < ticks; ++tick) {
            if (tick == ticks - cycleTicks) {
                late = centroids();
            }
            setPhase(phaseAt(tick, tick + 1));
            for (int substep = 0; substep < substeps; ++substep) {
                pullAll();
                move();
            }
            maxStrain = hn::Max(maxStrain, strain());
            leastArea = hn::Min(leastArea, area());
        }
        HWY_ALIGN std::array<float, 2 * stride> measures{};
        put(maxStrain, measures.data(), 0);
        put(leastArea, measures.data(), 1);
        const std::array<Vec2, stride> end = centroids();
        for (std::size_t lane = 0; lane < trials.size(); ++lane) {
            trials[lane] = {end[lane] - start[lane], measures[lane], measures[stride + lane],
                            end[lane] - late[lane]};
        }
    }

private:
    std::array<Vec2, stride> centroids() const {
        std::array<Vec2, stride> sums{};
        for (std::size_t lane = 0; lane < stride; ++lane) {
            for (std::size_t i = 0; i < model_.particleCount(); ++i) {
                sums[lane] += {particle(i)[X * stride + lane], particle(i)[Y * stride + lane]};
            }
            sums[lane] = sums[lane] / static_cast<float>(model_.particleCount());
        }
        return sums;
    }

    float* particle(std::size_t index) const {
        return particles_.get() + index * ParticleFields * stride;
    }
    float* stroke(std::size_t index) const {
        return strokes_.get() + index * StrokeFields * stride;
    }

    void setPhase(const GaitPhase phase) {
        for (std::size_t i = 0; i < model_.strokeCount(); ++i) {
            float* row = stroke(i);
            put(restAt(phase, all(model_.springs[i].length), get(row, Bias), get(row, Sine),
                       get(row, Cosine)),
                row, Rest);
        }
        const Floats glide = all(glideIn(medium_));
        for (std::size_t i = 0; i < model_.particleCount(); ++i) {
            float* row = particle(i);
            put(glideAt(phase.tick, get(row, Plant), get(row, Hold), glide), row, Glide);
        }
    }

    template <bool Dragged>
    HWY_INLINE static void pull(const KernelSpring& spring, Floats rest, float* particles) {
        float* a = particles + static_cast<std::size_t>(spring.a) * ParticleFields * stride;
        float* b = particles + static_cast<std::size_t>(spring.b) * ParticleFields * stride;
        const Floats dx = hn::Sub(get(b, X), get(a, X));
        const Floats dy = hn::Sub(get(b, Y), get(a, Y));
        const Floats size = sizeOf(dx, dy);
        const Floats inverse = hn::Div(all(1), size);
        const Floats spread =
            dot(hn::Sub(get(b, Vx), get(a, Vx)), hn::Sub(get(b, Vy), get(a, Vy)), dx, dy);
        const Floats tension = tensionOf(all(spring.stiffness), all(spring.damping),
                                         hn::Sub(size, rest), spread, inverse);
        const Floats fx = hn::Mul(dx, tension);
        const Floats fy = hn::Mul(dy, tension);
        if constexpr (Dragged) {
            const Floats across =
                cross(hn::Add(get(a, Vx), get(b, Vx)), hn::Add(get(a, Vy), get(b, Vy)), dx, dy);
            const Floats drag =
                dragOf(across, inverse, hn::Mul(size, all(1 / spring.length)), all(crossDrag));
            const Floats gx = hn::Mul(hn::Neg(dy), drag);
            const Floats gy = hn::Mul(dx, drag);
            put(hn::Add(get(a, Fx), hn::Add(gx, fx)), a, Fx);
            put(hn::Add(get(a, Fy), hn::Add(gy, fy)), a, Fy);
            put(hn::Add(get(b, Fx), hn::Sub(gx, fx)), b, Fx);
            put(hn::Add(get(b, Fy), hn::Sub(gy, fy)), b, Fy);
        } else {
            put(hn::Add(get(a, Fx), fx), a, Fx);
            put(hn::Add(get(a, Fy), fy), a, Fy);
            put(hn::Sub(get(b, Fx), fx), b, Fx);
            put(hn::Sub(get(b, Fy), fy), b, Fy);
        }
    }

    // The loops read through local copies: a vector store may alias anything, and would make the
    // compiler load the members again for each spring.
    void pullAll() {
        float* particles = particles_.get();
        const float* row = strokes_.get();
        const std::span<const KernelSpring> springs = model_.springs;
        const std::size_t strokes = model_.strokeCount();
        const bool dragged = medium_ == Medium::Coffee;
        for (const KernelSpring& spring : springs.first(strokes)) {
            if (dragged) {
                pull<true>(spring, get(row, Rest), particles);
            } else {
                pull<false>(spring, get(row, Rest), particles);
            }
            row += StrokeFields * stride;
        }
        for (const KernelSpring& spring : springs.subspan(strokes)) {
            pull<false>(spring, all(spring.length), particles);
        }
    }

    void move() {
        float* row = particles_.get();
        for (const float inverseMass : model_.inverseMass) {
            const Floats glide = get(row, Glide);
            const Floats vx =
                hn::Mul(hn::Add(get(row, Vx), hn::Mul(get(row, Fx), all(inverseMass))), glide);
            const Floats vy =
                hn::Mul(hn::Add(get(row, Vy), hn::Mul(get(row, Fy), all(inverseMass))), glide);
            put(vx, row, Vx);
            put(vy, row, Vy);
            put(hn::Add(get(row, X), vx), row, X);
            put(hn::Add(get(row, Y), vy), row, Y);
            put(all(0), row, Fx);
            put(all(0), row, Fy);
            row += ParticleFields * stride;
        }
    }

    Floats strain() const {
        Floats most = all(0);
        for (const KernelSpring& spring : std::span(model_.springs).first(model_.strokeCount())) {
            const Floats dx = hn::Sub(get(particle(spring.b), X), get(particle(spring.a), X));
            const Floats dy = hn::Sub(get(particle(spring.b), Y), get(particle(spring.a), Y));
            const Floats ratio = hn::Mul(hn::Sqrt(dot(dx, dy, dx, dy)), all(1 / spring.length));
            most = hn::Max(most, hn::Abs(hn::Sub(ratio, all(1))));
        }
        return most;
    }

    Floats area() const {
        Floats least = all(1);
        for (const auto& [corners, inverseArea] : model_.triangles) {
            const float* a = particle(corners[0]);
            const float* b = particle(corners[1]);
            const float* c = particle(corners[2]);
            const Floats spanned =
                cross(hn::Sub(get(b, X), get(a, X)), hn::Sub(get(b, Y), get(a, Y)),
                      hn::Sub(get(c, X), get(a, X)), hn::Sub(get(c, Y), get(a, Y)));
            least = hn::Min(least, hn::Mul(spanned, all(inverseArea)));
        }
        return least;
    }

    const SpringModel& model_;
    Medium medium_;
    hwy::AlignedFreeUniquePtr<float[]> particles_; // NOLINT(modernize-avoid-c-arrays)
    hwy::AlignedFreeUniquePtr<float[]> strokes_;   // NOLINT(modernize-avoid-c-arrays)
};

void runBatches(const SpringModel& model, std::span<const CompiledGait> compiledGaits, int ticks,
                std::span<GaitTrial> trials) {
    const std::size_t width = hn::Lanes(tag);
    for (std::size_t first = 0; first < compiledGaits.size(); first += width) {
        const std::size_t count = std::min(width, compiledGaits.size() - first);
        Batch(model, compiledGaits.subspan(first, count)).run(ticks, trials.subspan(first, count));
    }
}

} // namespace
} // namespace morpheme::lanes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace morpheme::lanes {

HWY_EXPORT(runBatches);

void runTrials(const SpringModel& model, std::span<const CompiledGait> compiledGaits, int ticks,
               std::span<GaitTrial> trials) {
    HWY_DYNAMIC_DISPATCH(runBatches)(model, compiledGaits, ticks, trials);
}

} // namespace morpheme::lanes
#endif
