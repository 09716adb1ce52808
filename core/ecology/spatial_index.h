#pragma once

#include "core/ecology/world.h"

namespace morpheme {

// Creatures handed to a thread at a time: the less work each takes, the more of them.
inline constexpr std::size_t steppingGrain = 8;
inline constexpr std::size_t thinkingGrain = 24;
inline constexpr std::size_t lightTaskGrain = 96;
inline constexpr std::size_t tinyTaskGrain = 192;

/// What others can tell of a creature at the start of a pulse. Minds read these and write only to
/// themselves, so they can all think at once.
struct Neighbour {
    Vec2 position;
    float radius = 0;
    float depth = 0;
    float might = 0; ///< blows dealt times blows borne: who would win a fight
    float hunger = 0;
    SpeciesId species = 0;
    State state = State::Idle;
    bool female = false;
    bool fertile = false;
    CreatureId id = 0;
    CreatureId target = 0;
    const MatingKey* matingKey = nullptr;
};

/// Where everyone is, for one pulse. Indices are those of the world's creatures.
class SpatialIndex {
public:
    SpatialIndex(const World& world, Workers& workers);

    const Neighbour& operator[](std::size_t index) const { return neighbours_[index]; }

    /// The middle of each of a creature's letters.
    std::span<const Vec2> letters(std::size_t index) const {
        return std::span(letters_).subspan(starts_[index], starts_[index + 1] - starts_[index]);
    }

    /// The two nearest letters of two creatures.
    struct Meeting {
        float distance;
        int own;
        int other;
    };
    Meeting meeting(std::size_t own, std::size_t other) const;

    /// Visits each creature with some part near the area.
    template <typename Visit>
    void forEachNear(const Box& area, Visit visit) const {
        creatures_.forEachNear(area, visit);
    }

    template <typename Visit>
    void forEachCarcassNear(const Box& area, Visit visit) const {
        carcasses_.forEachNear(area, visit);
    }

    Box boxOf(std::size_t index) const { return boxes_[index]; }

private:
    std::vector<Neighbour> neighbours_;
    std::vector<Box> boxes_; ///< round the letters' middles
    std::vector<std::size_t> starts_;
    std::vector<Vec2> letters_;
    BucketGrid creatures_;
    BucketGrid carcasses_;
};

} // namespace morpheme
