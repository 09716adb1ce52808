#include "core/spotlights/motion.h"

#include "core/base/portable_math.h"

namespace morpheme::spotlights {
namespace {

constexpr std::size_t grain = 256;
constexpr float apexReach = 1;

struct FlockView {
    Vector3f centre = Vector3f::Zero();
    Vector3f heading = Vector3f::Zero();
};

/// A flock as it was at the start of the step.
struct View {
    KdTree neighbours;
    std::array<FlockView, mostPopulations> throngs;
};

View viewOf(const std::vector<Organism>& flock) {
    View view{kdTreeOf(flock)};
    std::array<float, mostPopulations> counts{};
    for (const Organism& organism : flock) {
        const int population = organism.population();
        view.throngs[population].centre += vectorOf(organism.place);
        view.throngs[population].heading += vectorOf(organism.velocity).normalized();
        ++counts[population];
    }
    for (int i = 0; i < mostPopulations; ++i) {
        view.throngs[i].centre /= std::max(1.0F, counts[i]);
        view.throngs[i].heading.normalize();
    }
    return view;
}

/// Eigen leaves a zero vector as it is, so things in one place exert no pull.
Vector3f toward(const Vector3f& goal, const Vector3f& place) {
    return (goal - place).normalized();
}

/// By the rules that both flocks have.
Vector3f velocityOf(const Organism& organism, int index, const FlockSettings& rules,
                    const View& view, const Cone& cone, const Lighting& lighting, float apexPush) {
    const Vector3f place = vectorOf(organism.place);
    const FlockView& throng = view.throngs[organism.population()];
    Vector3f velocity = rules.inertia * vectorOf(organism.velocity) +
                        rules.cohesion * toward(throng.centre, place) +
                        rules.alignment * throng.heading + rules.toLamp * toward(cone.apex, place);
    if (const auto* const mate = view.neighbours.nearest(organism.place, INFINITY, index).entry) {
        velocity -= rules.separation * toward(vectorOf(mate->place), place);
    }
    if (!cone.holds(place)) {
        velocity += rules.toAxis * toward(cone.at(cone.along(place)), place);
    }
    if (lighting.crossing) {
        velocity += rules.toCrossing * toward(lighting.crossing->centre, place);
    }
    if (cone.along(place) < apexReach) {
        velocity += apexPush * cone.axis;
    }
    return velocity;
}

void advance(Organism& organism, Vector3f velocity, float topSpeed, float stride) {
    if (const float speed = velocity.norm(); speed > topSpeed) {
        velocity *= topSpeed / speed;
    }
    organism.velocity = {velocity.x(), velocity.y(), velocity.z()};
    organism.place = confined(vectorOf(organism.place) + stride * velocity);
}

} // namespace

Point3 confined(const Vector3f& place) {
    return {std::clamp(place.x(), -stageEdge, stageEdge),
            std::clamp(place.y(), -stageEdge, stageEdge), std::clamp(place.z(), 0.0F, stageEdge)};
}

KdTree kdTreeOf(const std::vector<Organism>& flock, int population) {
    std::vector<KdTree::Entry> entries;
    entries.reserve(flock.size());
    for (int i = 0; i < std::ssize(flock); ++i) {
        if (population < 0 || flock[i].population() == population) {
            entries.push_back({flock[i].place, i});
        }
    }
    return KdTree(std::move(entries));
}

float gainOf(const Organism& prey, const Settings& settings, const Lighting& lighting) {
    const Vector3f place = vectorOf(prey.place);
    if (!lighting.green.holds(place)) {
        return 0;
    }
    const float size = std::max(prey.size, settings.leastSize);
    const float distance = std::max((place - lighting.green.apex).norm(), settings.leastDistance);
    float gain = size * settings.green.intensity / distance + distance / size;
    if (lighting.crossing) {
        const float reach = settings.reach * lighting.crossing->furthest;
        gain +=
            settings.bonus /
            portable::pow(1 + settings.k1 * (reach + (place - lighting.crossing->centre).norm()),
                          1 + settings.k2 * reach);
    }
    return gain;
}

void move(State& state, const Settings& settings, const Lighting& lighting, Workers& workers) {
    View prey;
    View predators;
    const auto movePrey = [&](std::span<const KdTree::Entry> run) {
        const KdTree::Entry* threat = nullptr;
        for (const auto& [place, index] : run) {
            Organism& one = state.prey[index];
            Vector3f velocity = velocityOf(one, index, settings.prey, prey, lighting.green,
                                           lighting, settings.apexPush);
            threat = predators.neighbours.nearest(place, one.sight, -1, threat).entry;
            if (threat != nullptr) {
                velocity -= settings.flight * toward(vectorOf(threat->place), vectorOf(place));
            }
            const float haste =
                settings.speedBySize > 0 ? portable::pow(one.size, -settings.speedBySize) : 1;
            advance(one, velocity, settings.prey.topSpeed, settings.stride * haste);
            one.fitness += gainOf(one, settings, lighting);
        }
    };
    const auto movePredators = [&](std::span<const KdTree::Entry> run) {
        for (const auto& [place, index] : run) {
            Organism& one = state.predators[index];
            advance(one,
                    velocityOf(one, index, settings.predators, predators, lighting.red, lighting,
                               settings.apexPush),
                    settings.predators.topSpeed, settings.stride);
        }
    };
    workers.forEach(2, [&](std::size_t i) {
        (i == 0 ? prey : predators) = viewOf(i == 0 ? state.prey : state.predators);
    });
    const std::size_t preyRuns = (state.prey.size() + grain - 1) / grain;
    workers.forEach(preyRuns + (state.predators.size() + grain - 1) / grain, [&](std::size_t i) {
        const auto runOf = [](const View& view, std::size_t number) {
            const std::span rest = view.neighbours.entries().subspan(number * grain);
            return rest.first(std::min(grain, rest.size()));
        };
        i < preyRuns ? movePrey(runOf(prey, i)) : movePredators(runOf(predators, i - preyRuns));
    });
}

} // namespace morpheme::spotlights
