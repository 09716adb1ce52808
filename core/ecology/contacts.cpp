#include "core/ecology/contacts.h"

#include "core/base/lists.h"

#include <chipmunk/chipmunk.h>

#include <bitset>
#include <numeric>

namespace morpheme {
namespace {

constexpr float letterRadius = 1.7F;
constexpr float tuckedRadius = 1.1F; ///< on a ruler
constexpr float mostPush = 1.3F;     ///< units in a pulse
constexpr double overlapLeft = 0.25; ///< after a pulse

constexpr int solverIterations = 6;       ///< few, since what is left is solved at the next pulse
constexpr float oppositeSides = -0.5F;    ///< the cosine of 120 degrees, between two ways out
constexpr float leastDentingPush = 0.15F; ///< units; a mere brush leaves a resting body asleep
constexpr float dentPerPush = 0.08F;      ///< units a substep, for a push of one unit or more

// Chipmunk's collision categories. A shape with no filter is in all of them.
constexpr cpBitmask furnitureCategory = 1;
constexpr cpBitmask creatureCategory = 2;

/// What one creature is touching.
struct Touch {
    std::bitset<longestWord> letters;
    std::vector<int> creatures;
    std::vector<int> obstacles;
    float radius = letterRadius;
};

float letterRadiusOf(const Creature& creature) {
    return letterRadius * creature.body().layout.bodySize.scale;
}

Touch touchOf(std::size_t index, const World& world, const SpatialIndex& neighbours) {
    const Creature& creature = world.creatures[index];
    const Obstacles& obstacles = world.terrain.obstacles();
    const std::span<const Vec2> letters = neighbours.letters(index);
    const float radius = letterRadiusOf(creature);
    const Box area = neighbours.boxOf(index).grown(2 * radius);
    Touch touch{.radius =
                    obstacles.rulerAt(creature.position()) != nullptr ? tuckedRadius : radius};
    neighbours.forEachNear(area, [&](int other) {
        const Box theirs = neighbours.boxOf(other);
        if (std::cmp_equal(other, index) || theirs.low.x > area.high.x ||
            theirs.high.x < area.low.x || theirs.low.y > area.high.y ||
            theirs.high.y < area.low.y || creature.navigation.squeezing > 0 ||
            world.creatures[other].navigation.squeezing > 0) {
            return;
        }
        const float reach = radius + letterRadiusOf(world.creatures[other]);
        std::bitset<longestWord> touching;
        for (std::size_t i = 0; i < letters.size(); ++i) {
            touching[i] = std::ranges::any_of(neighbours.letters(other), [&](Vec2 letter) {
                return lengthSquared(letter - letters[i]) < reach * reach;
            });
        }
        if (touching.any()) {
            touch.letters |= touching;
            touch.creatures.push_back(other);
        }
    });
    std::bitset<longestWord> astride;
    obstacles.forEachNear(area, [&](int found) {
        const Footprint& footprint = obstacles[found].footprint;
        for (std::size_t i = 0; isSolid(obstacles[found].thing) && i < letters.size(); ++i) {
            if (const auto gap = footprint.gapTo(letters[i]); gap.distance < radius) {
                // A letter that has got across a pencil would hold the body there for good.
                astride[i] =
                    astride[i] ||
                    dot(gap.outward, footprint.gapTo(creature.position()).outward) < oppositeSides;
                touch.letters.set(i);
                touch.obstacles.push_back(found);
            }
        }
    });
    touch.letters &= ~astride;
    return touch;
}

/// Sets of creatures that touch one another. Each can be solved alone.
std::vector<std::vector<int>> islandsOf(const std::vector<Touch>& touches) {
    constexpr std::size_t worthASpace = 24; // creatures; smaller sets share one
    std::vector<std::vector<int>> islands(1);
    std::vector<bool> placed(touches.size());
    for (int first = 0; first < std::ssize(touches); ++first) {
        if (placed[first] || touches[first].letters.none()) {
            continue;
        }
        std::vector<int>& island =
            islands.back().size() < worthASpace ? islands.back() : islands.emplace_back();
        placed[first] = true;
        island.push_back(first);
        for (std::size_t next = island.size() - 1; next < island.size(); ++next) {
            for (const int other : touches[island[next]].creatures) {
                if (!placed[other]) {
                    placed[other] = true;
                    island.push_back(other);
                }
            }
        }
    }
    return islands;
}

void respond(Creature& creature, const cpBody& body, const Touch& touch) {
    const cpVect place = cpBodyGetPosition(&body);
    const Vec2 push =
        Vec2{static_cast<float>(place.x), static_cast<float>(place.y)} - creature.position();
    const float size = length(push);
    const float mostTurn = mostPush / creature.body().radius;
    Motion& motion = creature.motion;
    motion.shove = unit(push) * (std::min(size, mostPush) / pulseTicks);
    motion.spin = rotate(
        motion.spin,
        direction(std::clamp(static_cast<float>(cpBodyGetAngle(&body)), -mostTurn, mostTurn) /
                  pulseTicks));
    if (size > leastDentingPush && touch.letters.any()) {
        dent(motion, creature.body(), std::countr_zero(touch.letters.to_ulong()),
             unit(push) * (dentPerPush * std::min(size, 1.0F)));
    }
}

void solve(std::span<const int> island, const std::vector<Touch>& touches, World& world,
           const SpatialIndex& neighbours) {
    std::vector<BodyHandle> bodies;
    std::vector<ShapeHandle> shapes;
    std::vector<int> obstacles;
    const SpaceHandle space = newSpace();
    cpSpaceSetIterations(space.get(), solverIterations);
    cpSpaceSetCollisionBias(space.get(), overlapLeft);
    for (const int index : island) {
        const Creature& creature = world.creatures[index];
        const Touch& touch = touches[index];
        const std::span<const Vec2> letters = neighbours.letters(index);
        const double mass =
            static_cast<double>(letters.size()) * creature.body().layout.bodySize.mass;
        const double radius = creature.body().radius;
        cpBody* body = bodies.emplace_back(cpBodyNew(mass, mass * radius * radius)).get();
        cpBodySetPosition(body, {creature.position().x, creature.position().y});
        cpSpaceAddBody(space.get(), body);
        for (std::size_t i = 0; i < letters.size(); ++i) {
            if (touch.letters[i]) {
                const Vec2 offset = letters[i] - creature.position();
                cpShape* shape =
                    shapes.emplace_back(cpCircleShapeNew(body, touch.radius, {offset.x, offset.y}))
                        .get();
                // Furniture alone stops one who is squeezing past.
                const bool squeezing = creature.navigation.squeezing > 0;
                cpShapeSetFilter(
                    shape, cpShapeFilterNew(CP_NO_GROUP, creatureCategory,
                                            squeezing ? furnitureCategory
                                                      : furnitureCategory | creatureCategory));
                cpSpaceAddShape(space.get(), shape);
            }
        }
        std::ranges::copy(touch.obstacles, std::back_inserter(obstacles));
    }
    std::ranges::sort(obstacles);
    eraseRepeats(obstacles);
    for (const int index : obstacles) {
        shapes.push_back(
            shapeOf(world.terrain.obstacles()[index].footprint, cpSpaceGetStaticBody(space.get())));
        cpSpaceAddShape(space.get(), shapes.back().get());
    }
    cpSpaceStep(space.get(), 1);
    for (std::size_t i = 0; i < island.size(); ++i) {
        cpBodyUpdatePosition(bodies[i].get(), 1); // Chipmunk would apply the push at its next step
        respond(world.creatures[island[i]], *bodies[i], touches[island[i]]);
    }
}

/// The push that brings a box of letters back over the desk.
Vec2 pushFromEdge(const Box& letters, const Box& desk) {
    const Box inner = desk.grown(-letterRadius);
    const Vec2 push =
        (inner.nearest(letters.low) - letters.low) + (inner.nearest(letters.high) - letters.high);
    return unit(push) * std::min(length(push), 2 * mostPush);
}

} // namespace

void resolveContacts(World& world, const SpatialIndex& neighbours, Workers& workers) {
    std::vector<Touch> touches(world.creatures.size());
    workers.forEach(touches.size(), lightTaskGrain,
                    [&](std::size_t index) { touches[index] = touchOf(index, world, neighbours); });
    for (Creature& creature : world.creatures) {
        creature.motion.shove = {};
    }
    const std::vector<std::vector<int>> islands = islandsOf(touches);
    if (!islands.front().empty()) {
        workers.forEach(islands.size(),
                        [&](std::size_t i) { solve(islands[i], touches, world, neighbours); });
    }
    for (std::size_t i = 0; i < touches.size(); ++i) {
        world.creatures[i].motion.shove +=
            pushFromEdge(neighbours.boxOf(i), world.terrain.obstacles().desk()) / pulseTicks;
    }
}

} // namespace morpheme
