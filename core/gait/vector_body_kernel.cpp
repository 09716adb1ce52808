#include "core/gait/body_kernel_parts.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/gait/vector_body_kernel.cpp"
#include <hwy/foreach_target.h> // compiles this file once for each target; must come first

#include "core/gait/vector_spring_force-inl.h"

// Mirrors scalar_body_kernel.cpp operation for operation.
HWY_BEFORE_NAMESPACE();
namespace morpheme::lanes::HWY_NAMESPACE {
namespace {

#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2

using Tag = hn::FixedTag<float, blockSize>;
using Floats = hn::Vec<Tag>;
constexpr Tag tag;

HWY_INLINE Floats get(const Lanes<float>& lanes) {
    return hn::Load(tag, lanes.data());
}
HWY_INLINE void put(Floats value, Lanes<float>& lanes) {
    hn::Store(value, tag, lanes.data());
}
HWY_INLINE void add(Floats value, Lanes<float>& lanes) {
    put(hn::Add(get(lanes), value), lanes);
}
HWY_INLINE Floats all(float value) {
    return hn::Set(tag, value);
}
HWY_INLINE Floats shuffled(Floats value, const Lanes<std::int32_t>& order) {
    return hn::TableLookupLanes(value, hn::SetTableIndices(tag, order.data()));
}

struct BlockState {
    Lanes<float> x, y, vx, vy, fx, fy, glide, plant, hold;
};

struct RoundState {
    Lanes<float> dx, dy, size, spread, across, rest, bias, sine, cosine;
};

/// Passed by value, since a vector store may alias anything that is reached through a pointer.
struct LaneBody {
    std::span<const LaneLayout::Block> masses;
    std::span<const LaneLayout::Round> springs;
    const LaneLayout::Ends* ends;
    std::span<const LaneLayout::Fins> fins;
    BlockState* blocks;
    RoundState* rounds;
};

HWY_INLINE void load(LaneBody body, const LaneLayout& layout, const CompiledGait& compiled,
                     std::span<const ParticleState> particles) {
    for (BlockState& block : std::span(body.blocks, body.masses.size())) {
        for (Lanes<float>* field : {&block.x, &block.y, &block.vx, &block.vy, &block.fx, &block.fy,
                                    &block.plant, &block.hold}) {
            put(all(0), *field);
        }
    }
    for (std::size_t i = 0; i < body.springs.size(); ++i) {
        RoundState& round = body.rounds[i];
        if (i < body.fins.size()) {
            put(all(0), round.bias);
            put(all(0), round.sine);
            put(all(0), round.cosine);
        } else {
            put(get(body.springs[i].length), round.rest);
        }
    }
    for (std::size_t i = 0; i < particles.size(); ++i) {
        const auto [row, lane] = layout.particles[i];
        BlockState& block = body.blocks[row];
        block.x[lane] = particles[i].position.x;
        block.y[lane] = particles[i].position.y;
        block.vx[lane] = particles[i].velocity.x;
        block.vy[lane] = particles[i].velocity.y;
        block.plant[lane] = compiled.feet[i].plant;
        block.hold[lane] = compiled.feet[i].hold;
    }
    for (std::size_t i = 0; i < compiled.muscles.size(); ++i) {
        const auto [row, lane] = layout.strokes[i];
        body.rounds[row].bias[lane] = compiled.muscles[i].bias;
        body.rounds[row].sine[lane] = compiled.muscles[i].sine;
        body.rounds[row].cosine[lane] = compiled.muscles[i].cosine;
    }
}

HWY_INLINE void begin(LaneBody body, const BodyTick tick, Medium medium) {
    for (std::size_t i = 0; i < body.fins.size(); ++i) {
        RoundState& round = body.rounds[i];
        put(restAt(tick.phase, get(body.springs[i].length), get(round.bias), get(round.sine),
                   get(round.cosine)),
            round.rest);
    }
    const Floats glide = all(glideIn(medium));
    for (BlockState& block : std::span(body.blocks, body.masses.size())) {
        put(tick.phase.effort > 0
                ? glideAt(tick.phase.tick, get(block.plant), get(block.hold), glide)
                : glide,
            block.glide);
        put(hn::Mul(get(block.vx), all(tick.kept)), block.vx);
        put(hn::Mul(get(block.vy), all(tick.kept)), block.vy);
    }
}

// A round's work is cut in two loops. As one it is a chain too long for the processor to overlap
// with the next round's.
template <bool Dragged>
HWY_INLINE void measure(LaneBody body, std::size_t first, std::size_t end) {
    for (std::size_t i = first; i < end; ++i) {
        const Lanes<std::int32_t>& partner = body.springs[i].partner;
        const BlockState& near = body.blocks[body.ends[i].near];
        const BlockState& far = body.blocks[body.ends[i].far];
        const Floats dx = hn::Sub(shuffled(get(far.x), partner), get(near.x));
        const Floats dy = hn::Sub(shuffled(get(far.y), partner), get(near.y));
        const Floats vx = shuffled(get(far.vx), partner);
        const Floats vy = shuffled(get(far.vy), partner);
        RoundState& round = body.rounds[i];
        put(dx, round.dx);
        put(dy, round.dy);
        put(sizeOf(dx, dy), round.size);
        put(dot(hn::Sub(vx, get(near.vx)), hn::Sub(vy, get(near.vy)), dx, dy), round.spread);
        if constexpr (Dragged) {
            put(cross(hn::Add(get(near.vx), vx), hn::Add(get(near.vy), vy), dx, dy), round.across);
        }
    }
}

template <bool Dragged>
HWY_INLINE void pull(LaneBody body, std::size_t first, std::size_t end) {
    for (std::size_t i = first; i < end; ++i) {
        const LaneLayout::Round& springs = body.springs[i];
        const RoundState& round = body.rounds[i];
        BlockState& near = body.blocks[body.ends[i].near];
        BlockState& far = body.blocks[body.ends[i].far];
        const Floats size = get(round.size);
        const Floats inverse = hn::Div(all(1), size);
        const Floats tension =
            tensionOf(get(springs.stiffness), get(springs.damping), hn::Sub(size, get(round.rest)),
                      get(round.spread), inverse);
        Floats fx = hn::Mul(get(round.dx), tension);
        Floats fy = hn::Mul(get(round.dy), tension);
        // What the far ends lose.
        Floats lostX = fx;
        Floats lostY = fy;
        if constexpr (Dragged) {
            const Floats drag =
                dragOf(get(round.across), inverse, hn::Mul(size, get(body.fins[i].inverseLength)),
                       get(body.fins[i].drag));
            const Floats gx = hn::Mul(hn::Neg(get(round.dy)), drag);
            const Floats gy = hn::Mul(get(round.dx), drag);
            lostX = hn::Sub(fx, gx);
            lostY = hn::Sub(fy, gy);
            fx = hn::Add(fx, gx);
            fy = hn::Add(fy, gy);
        }
        lostX = shuffled(lostX, springs.source);
        lostY = shuffled(lostY, springs.source);
        if (&near == &far) {
            fx = hn::Sub(fx, lostX);
            fy = hn::Sub(fy, lostY);
        } else {
            put(hn::Sub(get(far.fx), lostX), far.fx);
            put(hn::Sub(get(far.fy), lostY), far.fy);
        }
        add(fx, near.fx);
        add(fy, near.fy);
    }
}

HWY_INLINE void move(LaneBody body) {
    for (std::size_t i = 0; i < body.masses.size(); ++i) {
        BlockState& block = body.blocks[i];
        const Floats inverseMass = get(body.masses[i].inverseMass);
        const Floats vx =
            hn::Mul(hn::Add(get(block.vx), hn::Mul(get(block.fx), inverseMass)), get(block.glide));
        const Floats vy =
            hn::Mul(hn::Add(get(block.vy), hn::Mul(get(block.fy), inverseMass)), get(block.glide));
        put(vx, block.vx);
        put(vy, block.vy);
        add(vx, block.x);
        add(vy, block.y);
        put(all(0), block.fx);
        put(all(0), block.fy);
    }
}

HWY_INLINE Vec2 recentre(LaneBody body, std::size_t count) {
    Lanes<float> xs{};
    Lanes<float> ys{};
    for (const BlockState& block : std::span(body.blocks, body.masses.size())) {
        add(get(block.x), xs);
        add(get(block.y), ys);
    }
    const Vec2 mean = Vec2{sumOf(xs), sumOf(ys)} / static_cast<float>(count);
    for (std::size_t i = 0; i < body.masses.size(); ++i) {
        BlockState& block = body.blocks[i];
        const Floats present = get(body.masses[i].present);
        put(hn::Sub(get(block.x), hn::Mul(all(mean.x), present)), block.x);
        put(hn::Sub(get(block.y), hn::Mul(all(mean.y), present)), block.y);
    }
    return mean;
}

std::size_t stepBlocks(const SpringModel& model, const CompiledGait& compiled,
                       std::span<BodyTick> ticks, std::span<ParticleState> particles) {
    static thread_local std::vector<BlockState> blocks;
    static thread_local std::vector<RoundState> rounds;
    const LaneLayout& layout = model.lanes;
    blocks.resize(std::max(blocks.size(), layout.blocks.size()));
    rounds.resize(std::max(rounds.size(), layout.rounds.size()));
    const LaneBody body{layout.blocks, layout.rounds, layout.ends.data(),
                        layout.fins,   blocks.data(), rounds.data()};
    const std::size_t dragged = compiled.medium == Medium::Coffee ? layout.fins.size() : 0;
    load(body, layout, compiled, particles);
    for (std::size_t i = 0; i < ticks.size(); ++i) {
        begin(body, ticks[i], compiled.medium);
        for (int substep = 0; substep < substeps; ++substep) {
            measure<true>(body, 0, dragged);
            measure<false>(body, dragged, body.springs.size());
            pull<true>(body, 0, dragged);
            pull<false>(body, dragged, body.springs.size());
            move(body);
        }
        ticks[i].advance = recentre(body, particles.size());
        if (!isPossibleAdvance(ticks[i].advance)) {
            return i;
        }
    }
    for (std::size_t i = 0; i < particles.size(); ++i) {
        const auto [row, lane] = layout.particles[i];
        const BlockState& block = body.blocks[row];
        particles[i] = {{block.x[lane], block.y[lane]}, {block.vx[lane], block.vy[lane]}};
    }
    return ticks.size();
}

#else

std::size_t stepBlocks(const SpringModel& model, const CompiledGait& compiled,
                       std::span<BodyTick> ticks, std::span<ParticleState> particles) {
    return scalar::stepTicks(model, compiled, ticks, particles);
}

#endif

} // namespace
} // namespace morpheme::lanes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace morpheme::lanes {

HWY_EXPORT(stepBlocks);

std::size_t stepTicks(const SpringModel& model, const CompiledGait& compiled,
                      std::span<BodyTick> ticks, std::span<ParticleState> particles) {
    return HWY_DYNAMIC_DISPATCH(stepBlocks)(model, compiled, ticks, particles);
}

} // namespace morpheme::lanes
#endif
