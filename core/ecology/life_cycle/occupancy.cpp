#include "core/ecology/life_cycle/occupancy.h"

namespace morpheme {
namespace {

constexpr float lettersApart = 2 * letterRadius;

/// Cells are twice that distance wide, so the corners of a square round a letter meet all it
/// touches.
std::int64_t cellAt(Vec2 place) {
    constexpr std::int64_t columns = 1U << 20U;
    const auto along = [](float value) {
        return static_cast<std::int64_t>(std::floor(value / (2 * lettersApart)));
    };
    return along(place.y) * columns + along(place.x);
}

Vec2 middleOfLetter(const Body& body, std::size_t letter, const Pose& pose) {
    const int first = body.letterStarts[letter];
    const int count = body.letterStarts[letter + 1] - first;
    Vec2 sum;
    for (const Particle& particle : std::span(body.particles).subspan(first, count)) {
        sum += particle.position;
    }
    return pose.toWorld(sum / static_cast<float>(count));
}

} // namespace

Occupancy::Occupancy(std::span<const Creature> creatures) {
    for (const Creature& creature : creatures) {
        add(creature.body(), creature.motion.pose);
    }
}

void Occupancy::add(std::span<const Vec2> letters) {
    for (const Vec2 letter : letters) {
        letters_.emplace(cellAt(letter), letter);
    }
}

void Occupancy::add(const Body& body, const Pose& pose) {
    for (std::size_t i = 0; i < body.word.size(); ++i) {
        add(std::array{middleOfLetter(body, i, pose)});
    }
}

bool Occupancy::hasRoomFor(const Body& body, const Pose& pose, const Obstacles& obstacles) const {
    for (std::size_t i = 0; i < body.word.size(); ++i) {
        const Vec2 letter = middleOfLetter(body, i, pose);
        for (const Vec2 corner : {Vec2{-1, -1}, Vec2{1, -1}, Vec2{-1, 1}, Vec2{1, 1}}) {
            const auto [first, end] = letters_.equal_range(cellAt(letter + corner * lettersApart));
            if (std::any_of(first, end, [&](const auto& entry) {
                    return distance(entry.second, letter) < lettersApart;
                })) {
                return false;
            }
        }
        if (!obstacles.isOpen(letter)) {
            return false;
        }
    }
    return true;
}

} // namespace morpheme
