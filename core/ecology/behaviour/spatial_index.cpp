#include "core/ecology/behaviour/spatial_index.h"

#include "core/ecology/behaviour/behaviour.h"
#include "core/ecology/behaviour/metabolism.h"

namespace morpheme {
namespace {

/// From this carnivore gene to twice as much, it counts ever more as a meat eater. A slope among
/// the hunters themselves would select them to give up hunting.
constexpr float omnivore = 0.3F;
constexpr float fullHealth = 1.001F; ///< a hair over 1, so that two mights never sum to 0

Neighbour neighbourOf(const Creature& creature, const World& world, Tick tick) {
    const Traits& traits = creature.traits();
    const float vigour = creature.vigour();
    const Shape& build = creature.phenotype->build;
    const TradeOffs& trade = world.settings().tradeOffs;
    const Tactics& tactics = world.settings().tactics;
    const MindState& mind = creature.mind;
    return {creature.position(),
            creature.body().radius,
            world.terrain.depthAt(creature.position()),
            traits.blow * traits.toughness * vigour * vigour * sharpnessOf(build, trade) *
                    protectionOf(build, trade) * (fullHealth - creature.needs[Need::Injury]) *
                    tactics.surpriseFrom(mind.hidden) *
                    tactics.confusionIn(mind.company * mind.doing[State::Herd]) +
                mind.backing,
            creature.needs[Need::Hunger],
            frailtyOf(creature, tactics),
            saturate(creature.genes()[Gene::Carnivore] / omnivore - 1),
            creature.species,
            behaviourOf(creature.mind.state).menace,
            creature.female,
            isFertile(creature, tick, world.settings()),
            creature.navigation.squeezing > 0,
            creature.id,
            creature.navigation.target,
            &creature.phenotype->matingKey,
            {creature.position(), creature.position()},
            letterRadius * creature.body().layout.bodySize.scale,
            0,
            traits.factors[Trait::Visibility] * mix(1.0F, tactics.hideSeen, mind.concealment()) *
                (mind.danger ? tactics.warnSeen : 1),
            creature.side,
            contrastOf(traits.factors[Trait::Ink], world.terrain.settings().woodDarkness),
            creature.motion.pace > 0 && behaviourOf(creature.mind.state).runs,
            mind.state,
            !creature.isAdult(),
            creature.sickness.typo.has_value(),
            mind.hidden,
            creature.parentage.mother,
            creature.parentage.father,
            creature.motion.heading(),
            mind.danger};
}

} // namespace

SpatialIndex::SpatialIndex(const World& world, Workers& workers) {
    survey(world, workers);
    arrange(world);
}

void SpatialIndex::makeRoom(const World& world) {
    auto next = static_cast<std::uint32_t>(letters_.size());
    for (const Creature& creature : std::span(world.creatures).subspan(spans_.size())) {
        spans_.push_back({next, static_cast<std::uint32_t>(creature.parentage.origins.size())});
        next += spans_.back().count;
    }
    letters_.resize(next);
    neighbours_.resize(spans_.size());
    due_.resize(spans_.size());
}

void SpatialIndex::survey(const World& world, Workers& workers) {
    constexpr std::size_t grain = 16;
    spans_.clear();
    letters_.clear();
    makeRoom(world);
    workers.forEach(size(), grain, [&](std::size_t index) { note(index, world, world.tick); });
}

void SpatialIndex::prepareLike(const SpatialIndex& other) {
    spans_ = other.spans_;
    std::uint32_t next = 0;
    for (LetterSpan& span : spans_) {
        span.first = std::exchange(next, next + span.count);
    }
    letters_.resize(next);
    neighbours_.resize(spans_.size());
    due_.resize(spans_.size());
}

[[gnu::flatten]] void SpatialIndex::note(std::size_t index, const World& world, Tick tick) {
    const Creature& creature = world.creatures[index];
    // Made in place: a copy would wait for each of its stores to land.
    Neighbour& noted = *new (&neighbours_[index]) Neighbour(neighbourOf(creature, world, tick));
    float furthest = 0; // squared
    const std::vector<int>& firsts = creature.body().letterStarts;
    for (std::size_t i = 0; i + 1 < firsts.size(); ++i) {
        const auto particles =
            std::span(creature.motion.particles).subspan(firsts[i], firsts[i + 1] - firsts[i]);
        const Vec2 middle = creature.motion.pose.toWorld(centroidOf(particles));
        letters_[spans_[index].first + i] = middle;
        noted.box = noted.box.including(middle);
        furthest = std::max(furthest, lengthSquared(middle - noted.position));
    }
    noted.reach = std::sqrt(furthest) + noted.disc;
    due_[index] = {getsTurn(creature, world.terrain), creature.death.has_value(),
                   creature.pregnancy && creature.needs[Need::Sex] == 0};
}

void SpatialIndex::arrange(const World& world) {
    constexpr float cellSize = 16; // about one body across
    const GridGeometry grid(world.scenario->terrain.size, cellSize);
    creatures_.fill(grid, size(), [&](std::size_t i) { return neighbours_[i].position; });
    carcasses_.fill({world.scenario->terrain.size, 2 * cellSize}, world.carcasses.size(),
                    [&](std::size_t i) { return world.carcasses[i].position; });
    widestReach_ = 0;
    greatestVisibility_ = 1;
    callers_.clear();
    for (int index = 0; const Neighbour& neighbour : neighbours_) {
        widestReach_ = std::max(widestReach_, neighbour.reach);
        greatestVisibility_ = std::max(greatestVisibility_, neighbour.visibility);
        if (neighbour.danger) {
            callers_.push_back(index);
        }
        ++index;
    }
    if (!callers_.empty()) {
        calls_.fill({world.scenario->terrain.size, 4 * cellSize}, callers_.size(),
                    [&](std::size_t i) { return neighbours_[callers_[i]].position; });
    }
}

void SpatialIndex::dropBuried() {
    std::size_t kept = std::ranges::find_if(due_, &Due::burial) - due_.begin();
    for (std::size_t i = kept; i < size(); ++i) {
        if (!due_[i].burial) {
            neighbours_[kept] = neighbours_[i];
            spans_[kept] = spans_[i];
            due_[kept++] = due_[i];
        }
    }
    neighbours_.resize(kept);
    spans_.resize(kept);
    due_.resize(kept);
}

void SpatialIndex::noteNewcomers(const World& world) {
    const std::size_t first = size();
    makeRoom(world);
    for (std::size_t index = first; index < size(); ++index) {
        note(index, world, world.tick);
    }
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
