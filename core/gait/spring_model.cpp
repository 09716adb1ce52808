#include "core/gait/spring_model.h"

#include "core/base/portable_math.h"

#include <algorithm>
#include <numeric>

namespace morpheme {
namespace {

/// Takes one spring from each letter in turn. Springs that share a particle then lie far apart,
/// and the processor need not wait for one force sum to land before it starts on the next.
std::vector<int> interleaved(const std::vector<Spring>& springs) {
    std::array<int, longestWord> taken{};
    std::vector<int> round;
    round.reserve(springs.size());
    for (const Spring& spring : springs) {
        round.push_back(taken[spring.letter]++);
    }
    std::vector<int> order(springs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return round[index]; });
    return order;
}

/// Semi-implicit Euler is stable while the sum of (stiffness + 2 damping) over a particle's springs
/// stays under twice its mass (Gershgorin's bound). A particle past that is made heavier, as
/// explicit finite-element codes do; more substeps would slow every body for the sake of one.
std::vector<float> stableInverseMasses(const Body& body, const std::vector<KernelSpring>& springs) {
    const float fullDrag = crossDrag * portable::pow(fullSpread, 7.0F);
    std::vector<float> load(body.particles.size());
    for (std::size_t i = 0; i < springs.size(); ++i) {
        const KernelSpring& spring = springs[i];
        const float drag = i < body.strokes.size() ? 2 * fullDrag * spring.length : 0;
        const float share = std::max(spring.stiffness + 2 * spring.damping, drag);
        load[spring.a] += share;
        load[spring.b] += share;
    }
    for (std::size_t i = 0; i < load.size(); ++i) {
        load[i] = 1 / std::max(body.particles[i].mass, load[i] / 1.9F);
    }
    return load;
}

/// A long stroke in a thin triangle would flatten it, so it gets less of a wave.
float slackOf(const Body& body, const Spring& stroke) {
    const auto at = [&](int particle) { return body.particles[particle].position; };
    float room = stroke.length;
    for (const auto& corners : body.triangles) {
        if (std::ranges::count(corners, stroke.a) + std::ranges::count(corners, stroke.b) == 2) {
            const Vec2 apex = at(corners[0] + corners[1] + corners[2] - stroke.a - stroke.b);
            const float a = distance(apex, at(stroke.a));
            const float b = distance(apex, at(stroke.b));
            room = std::min(
                {room, 2 * (a + b - stroke.length), 2 * (stroke.length - std::abs(a - b))});
        }
    }
    return room / stroke.length;
}

} // namespace

SpringModel::SpringModel(Body source)
    : body(std::move(source)), strokeOf(interleaved(body.strokes)) {
    const auto add = [&](const Spring& spring) {
        springs.push_back({spring.a, spring.b, spring.length, spring.stiffness * standardStiffness,
                           spring.damping * standardDamping});
    };
    for (const int index : strokeOf) {
        add(body.strokes[index]);
    }
    for (const int index : interleaved(body.braces)) {
        add(body.braces[index]);
    }
    inverseMass = stableInverseMasses(body, springs);
    lanes = laneLayoutOf(*this);

    const auto at = [&](int particle) { return body.particles[particle].position; };
    for (const auto& [a, b, c] : body.triangles) {
        triangles.push_back({{a, b, c}, 1 / cross(at(b) - at(a), at(c) - at(a))});
    }
    for (int i = 0; i < std::ssize(body.particles); ++i) {
        if (body.particles[i].visible) {
            visible.push_back(i);
        }
    }
    for (const Spring& stroke : body.strokes) {
        sites.push_back({mix(at(stroke.a), at(stroke.b), 0.5F),
                         fraction(angleOf(at(stroke.b) - at(stroke.a)) / pi),
                         slackOf(body, stroke)});
    }
}

SpringModelPtr makeSpringModel(const Word& word, const Alphabet& alphabet, Layout layout) {
    return std::make_shared<const SpringModel>(assemble(word, alphabet, std::move(layout)));
}

CompiledGait compileGait(const SpringModel& model, const Gait& gait, Medium medium) {
    CompiledGait compiled{medium, std::vector<CompiledGait::Muscle>(model.strokeCount()),
                          std::vector<CompiledGait::Foot>(model.particleCount())};
    for (std::size_t i = 0; i < compiled.muscles.size(); ++i) {
        const StrokeGenes& genes = gait.strokes[model.strokeOf[i]];
        const float half = model.springs[i].length / 2;
        const Vec2 swing = direction(tau * genes.phase) * (half * (genes.longest - genes.shortest));
        compiled.muscles[i] = {half * (genes.longest + genes.shortest - 2), swing.x, swing.y};
    }
    for (std::size_t i = 0; medium == Medium::Land && i < model.visible.size(); ++i) {
        if (const FootGenes& genes = gait.feet[i]; genes.foot) {
            compiled.feet[model.visible[i]] = {
                static_cast<float>(genes.plant),
                static_cast<float>((genes.lift - genes.plant + cycleTicks) % cycleTicks)};
        }
    }
    return compiled;
}

GaitPhase phaseAt(int tick, int ramp) {
    static const auto hands = [] {
        std::array<Vec2, cycleTicks> table;
        for (int i = 0; i < cycleTicks; ++i) {
            table[i] = direction(tau * static_cast<float>(i) / cycleTicks);
        }
        return table;
    }();
    return {tick % cycleTicks, static_cast<float>(std::min(ramp, rampTicks)) / rampTicks,
            hands[tick % cycleTicks]};
}

} // namespace morpheme
