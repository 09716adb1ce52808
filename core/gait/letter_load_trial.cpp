#include "core/gait/letter_load_trial.h"

#include "core/base/error.h"
#include "core/gait/kernel.h"

namespace morpheme {
namespace {

/// Large enough for floats, and small enough for the linear theory.
constexpr double smallDisplacement = 0.002;

TrussLoad loadingOf(const Glyph& glyph, const LetterLoad& load) {
    const std::vector<int> points = glyph.points();
    const auto indexOf = [&](int point) {
        const auto found = std::ranges::find(points, point);
        if (found == points.end()) {
            std::string used;
            for (const int other : points) {
                used += (used.empty() ? "" : ", ") + std::to_string(other);
            }
            throw InputError(phrase("no spring of the letter ends at point %1; its points are %2",
                                    std::to_string(point), used));
        }
        return found - points.begin();
    };
    TrussLoad loading{std::vector<bool>(points.size()), std::vector<Vec2d>(points.size())};
    for (const int point : load.pins) {
        loading.pinned[indexOf(point)] = true;
    }
    for (const auto& [point, force] : load.forces) {
        loading.forces[indexOf(point)] = force;
    }
    return loading;
}

std::string whyItMoves(const Glyph& glyph, const LetterLoad& load) {
    if (load.pins.size() < 2) {
        return load.pins.empty()
                   ? phrase("with no pin the letter slides away, as a mechanism; pin two points")
                   : phrase(
                         "the letter swings round its one pin, as a mechanism; pin a second point");
    }
    return phrase("the letter is a mechanism: it folds without stretching a spring, so it cannot "
                  "bear a load (free motions: %1); add braces or pins",
                  std::to_string(freeMotions(glyph)));
}

TrussLoad scaled(TrussLoad loading, double factor) {
    for (auto& [x, y] : loading.forces) {
        x *= factor;
        y *= factor;
    }
    return loading;
}

Vec2 roughly(Vec2d value) {
    return {static_cast<float>(value[0]), static_cast<float>(value[1])};
}

} // namespace

TrussResponse settleSprings(const Truss& truss, const TrussLoad& loading) {
    // The kernel knows no outside force, so a load is a very long, very soft spring to a far pin.
    constexpr float farAway = 1000;
    constexpr float overstretch = 1e5F;
    constexpr int settlingTicks = 4000;
    Body body;
    for (const Vec2 joint : truss.joints) {
        body.particles.push_back({joint});
    }
    for (const Bar& bar : truss.bars) {
        const float size = distance(truss.joints[bar.a], truss.joints[bar.b]);
        body.braces.push_back({bar.a, bar.b, size, static_cast<float>(bar.rigidity) / size});
    }
    for (int i = 0; i < std::ssize(truss.joints); ++i) {
        if (const Vec2 force = roughly(loading.forces[i]); length(force) > 1e-9F) {
            body.braces.push_back({i, static_cast<int>(body.particles.size()),
                                   farAway - overstretch, length(force) / overstretch, 0});
            body.particles.push_back({truss.joints[i] + unit(force) * farAway});
        }
    }
    SpringModel model(std::move(body));
    for (std::size_t i = 0; i < model.particleCount(); ++i) {
        model.inverseMass[i] =
            i >= truss.joints.size() || loading.pinned[i] ? 0 : model.inverseMass[i];
    }
    const CompiledGait compiled = compileGait(model, {}, Medium::Land);
    std::vector<ParticleState> particles = atRest(model);
    for (int tick = 0; tick < settlingTicks; ++tick) {
        stepBody(model, compiled, {}, particles);
    }

    TrussResponse response;
    for (std::size_t i = 0; i < truss.joints.size(); ++i) {
        const Vec2 moved = particles[i].position - truss.joints[i];
        response.displacements.push_back({moved.x, moved.y});
    }
    for (const Bar& bar : truss.bars) {
        const Vec2 rest = truss.joints[bar.b] - truss.joints[bar.a];
        const auto moved = [&](int axis) {
            return response.displacements[bar.b][axis] - response.displacements[bar.a][axis];
        };
        response.axial.push_back(bar.rigidity *
                                 (portable::hypot(rest.x + moved(0), rest.y + moved(1)) /
                                      portable::hypot(rest.x, rest.y) -
                                  1));
    }
    return response;
}

LoadTrialResult stressOf(const Glyph& glyph, const LetterLoad& load) {
    const Truss truss = trussOf(glyph);
    const TrussLoad loading = loadingOf(glyph, load);
    const auto elements = truss.joints.empty() ? std::nullopt : solveTruss(truss, loading);
    if (!elements) {
        throw InputError(whyItMoves(glyph, load));
    }
    const double excess = elements->furthest() > 0 ? elements->furthest() / smallDisplacement : 1;
    TrussResponse springs = settleSprings(truss, scaled(loading, 1 / excess));
    for (auto& [x, y] : springs.displacements) {
        x *= excess;
        y *= excess;
    }
    for (double& force : springs.axial) {
        force *= excess;
    }
    return {*elements, springs};
}

double LoadTrialResult::disagreement() const {
    double strongest = 0;
    for (const double force : elements.axial) {
        strongest = std::max(strongest, std::abs(force));
    }
    double worst = 0;
    for (std::size_t i = 0; strongest > 0 && i < elements.axial.size(); ++i) {
        worst = std::max(worst, std::abs(elements.axial[i] - springs.axial[i]) / strongest);
    }
    for (std::size_t i = 0; strongest > 0 && i < elements.displacements.size(); ++i) {
        const auto gap = [&](int axis) {
            return elements.displacements[i][axis] - springs.displacements[i][axis];
        };
        worst = std::max(worst, portable::hypot(gap(0), gap(1)) / elements.furthest());
    }
    return worst;
}

} // namespace morpheme
