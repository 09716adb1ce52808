#include "core/spotlights/breeding.h"

#include "core/spotlights/motion.h"
#include <numeric>

namespace morpheme::spotlights {
namespace {

constexpr int culled = 2;
constexpr float searchStep = 0.1F;

Point3 withinCone(const Cone& cone, float from, float to, Random& random) {
    const float distance = random.uniform(from, to);
    const float round = random.uniform(0, tau);
    return confined(cone.inside(distance, round, std::sqrt(random.uniform())));
}

float founderSize(const Settings& settings, Random& random) {
    std::array<float, sizeBands> sums{};
    std::partial_sum(settings.shape.begin(), settings.shape.end(), sums.begin());
    const auto band =
        std::upper_bound(sums.begin(), sums.end() - 1, random.uniform() * sums.back()) -
        sums.begin();
    return mix(settings.smallest, settings.largest,
               (static_cast<float>(band) + random.uniform()) / sizeBands);
}

/// Widening the search a step at a time ends at the first step past the nearest, so it starts
/// there.
int mateAmong(const KdTree& flock, const Point3& place, int self, Random& random) {
    const KdTree::Found nearest = flock.nearest(place, INFINITY, self);
    if (nearest.entry == nullptr) {
        return -1;
    }
    const float reach =
        searchStep * (1 + std::floor(std::sqrt(nearest.squaredDistance) / searchStep));
    const int mate = flock.anyWithin(place, reach, self, random);
    return mate < 0 ? nearest.entry->index : mate;
}

Organism childOf(const Organism& mother, const Organism& father, const Settings& settings,
                 Random& random) {
    const Organism& origin = random.chance(0.5F) ? mother : father;
    Organism child{near(mother.place, random), mother.velocity,
                   std::clamp(origin.size + random.uniform(-settings.mutation, settings.mutation),
                              settings.leastSize, largestSize),
                   origin.sight};
    // The giver's share is a hair greater, so that a first hybrid joins the giver's flock.
    for (int i = 0; i < mostPopulations; ++i) {
        child.ancestry[i] =
            mix((mother.ancestry[i] + father.ancestry[i]) / 2, origin.ancestry[i], 1.0F / 256);
    }
    return child;
}

} // namespace

Organism founderPrey(int index, const Settings& settings, const Lighting& lighting,
                     Random& random) {
    const float divide = std::min(lighting.divide, lighting.green.length);
    Organism prey{random.chance(settings.above)
                      ? withinCone(lighting.green, 0.1F * divide, divide, random)
                      : withinCone(lighting.green, divide, lighting.green.length, random)};
    prey.size = founderSize(settings, random);
    prey.sight = std::max(0.0F, settings.sight +
                                    random.uniform(-settings.sightSpread, settings.sightSpread));
    prey.ancestry = {};
    prey.ancestry[index % settings.populations] = 1;
    return prey;
}

Organism founderPredator(const Lighting& lighting, Random& random) {
    const float middle =
        lighting.crossing ? lighting.red.along(lighting.crossing->centre) : lighting.red.length / 2;
    return {withinCone(lighting.red, 0.9F * middle, 1.1F * middle, random)};
}

Point3 near(const Point3& place, Random& random) {
    Vector3f offset;
    do {
        std::generate_n(offset.data(), 3, [&] { return random.uniform(-1, 1); });
    } while (offset.squaredNorm() > 1);
    return confined(vectorOf(place) + 0.1F * offset);
}

std::vector<Organism> breed(std::vector<Organism> parents, const Settings& settings, int generation,
                            Workers& workers) {
    std::vector<Organism> children(parents.size());
    Random random(settings.seed, "culling", generation);
    for (int i = 0; i < culled && parents.size() > 1; ++i) {
        // From a random start, since all that stayed in the dark have gained the same.
        std::rotate(parents.begin(), parents.begin() + random.below(parents.size()), parents.end());
        parents.erase(std::ranges::min_element(parents, {}, &Organism::fitness));
    }
    std::vector<int> mothers(parents.size());
    std::iota(mothers.begin(), mothers.end(), 0);
    while (mothers.size() < children.size()) {
        if (const int mother = random.below(parents.size());
            mothers.size() == parents.size() || mother != mothers.back() || parents.size() == 1) {
            mothers.push_back(mother);
        }
    }
    const KdTree everyone = kdTreeOf(parents);
    std::array<KdTree, mostPopulations> kin;
    const bool mixed = std::ranges::any_of(
        parents, [](const Organism& parent) { return parent.population() > 0; });
    for (int population = 0; mixed && population < mostPopulations; ++population) {
        kin[population] = kdTreeOf(parents, population);
    }
    const std::uint64_t seed = random.seed();
    workers.forEach(children.size(), 256, [&](std::size_t i) {
        Random own(seed, "child", i);
        const Organism& mother = parents[mothers[i]];
        int father = own.chance(settings.interbreeding)
                         ? -1
                         : mateAmong(kin[mother.population()], mother.place, mothers[i], own);
        father = father < 0 ? mateAmong(everyone, mother.place, mothers[i], own) : father;
        children[i] = childOf(mother, father < 0 ? mother : parents[father], settings, own);
    });
    return children;
}

} // namespace morpheme::spotlights
