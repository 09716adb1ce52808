#include "core/ecology/spatial_index.h"

#include "core/ecology/metabolism.h"

namespace morpheme {
namespace {

constexpr float fullHealth = 1.001F; ///< a hair over 1, so that two mights never sum to 0

Neighbour neighbourOf(const Creature& creature, const World& world) {
    const Traits& traits = creature.traits();
    const float vigour = creature.vigour();
    return {creature.position(),
            creature.body().radius,
            world.terrain.depthAt(creature.position()),
            traits.blow * traits.toughness * vigour * vigour *
                (fullHealth - creature.needs[Need::Injury]),
            creature.needs[Need::Hunger],
            creature.species,
            creature.mind.state,
            creature.female,
            isFertile(creature, world.tick, world.settings()),
            creature.id,
            creature.navigation.target,
            &creature.phenotype->matingKey};
}

} // namespace

SpatialIndex::SpatialIndex(const World& world, Workers& workers)
    : neighbours_(world.creatures.size()), boxes_(world.creatures.size()), starts_{0} {
    for (const Creature& creature : world.creatures) {
        starts_.push_back(starts_.back() + creature.parentage.origins.size());
    }
    letters_.resize(starts_.back());
    workers.forEach(neighbours_.size(), tinyTaskGrain, [&](std::size_t index) {
        const Creature& creature = world.creatures[index];
        neighbours_[index] = neighbourOf(creature, world);
        Box& box = boxes_[index] = {creature.position(), creature.position()};
        const std::vector<int>& firsts = creature.body().letterStarts;
        for (std::size_t i = 0; i + 1 < firsts.size(); ++i) {
            const auto particles =
                std::span(creature.motion.particles).subspan(firsts[i], firsts[i + 1] - firsts[i]);
            letters_[starts_[index] + i] = creature.motion.pose.toWorld(centroidOf(particles));
            box = box.including(letters_[starts_[index] + i]);
        }
    });
    const GridGeometry grid(world.scenario->terrain.size, bucketSize);
    creatures_ = BucketGrid(grid, boxes_);
    carcasses_ = bucketsOf(grid, world.carcasses,
                           [](const Carcass& carcass) { return Box::around(carcass.position, 0); });
}

SpatialIndex::Meeting SpatialIndex::meeting(std::size_t own, std::size_t other) const {
    Meeting nearest{std::numeric_limits<float>::max(), 0, 0};
    const std::span<const Vec2> mine = letters(own);
    const std::span<const Vec2> theirs = letters(other);
    for (int i = 0; i < std::ssize(mine); ++i) {
        for (int j = 0; j < std::ssize(theirs); ++j) {
            if (const float square = lengthSquared(mine[i] - theirs[j]);
                square < nearest.distance) {
                nearest = {square, i, j};
            }
        }
    }
    nearest.distance = std::sqrt(nearest.distance);
    return nearest;
}

} // namespace morpheme
