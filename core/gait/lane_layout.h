#pragma once

#include <array>
#include <cstdint>
#include <vector>

// One body spread over vector lanes. A letter's particles fill a block, and each lane of a block
// pulls one spring in a round. No two springs of a round end on one particle, so a single shuffle
// fetches their far ends and a single shuffle hands the forces back.
namespace morpheme {

struct SpringModel;

/// The same on every processor, since it fixes the order of the sums.
inline constexpr std::size_t blockSize = 8;

template <typename T>
struct alignas(blockSize * sizeof(T)) Lanes : std::array<T, blockSize> {};

struct LaneLayout {
    /// Both are 0 in a lane with no particle.
    struct Block {
        Lanes<float> inverseMass{};
        Lanes<float> present{};
    };

    /// A lane with no spring has no stiffness, damping or drag.
    struct Round {
        Lanes<std::int32_t> partner{}; ///< the far end's lane
        Lanes<std::int32_t> source{};  ///< the inverse of `partner`
        Lanes<float> length{};
        Lanes<float> stiffness{};
        Lanes<float> damping{};
    };

    /// The blocks that a round joins. They are the same inside a letter.
    struct Ends {
        std::uint32_t near = 0;
        std::uint32_t far = 0;
    };

    /// Both are 0 for a brace.
    struct Fins {
        Lanes<float> inverseLength{};
        Lanes<float> drag{};
    };

    /// A lane of a block or of a round.
    struct Slot {
        std::uint16_t row = 0;
        std::uint16_t lane = 0;
    };

    std::vector<Block> blocks;
    std::vector<Round> rounds;
    std::vector<Ends> ends; ///< of each round
    std::vector<Fins> fins; ///< of the rounds that have strokes, which come first
    std::vector<Slot> particles;
    std::vector<Slot> strokes; ///< in the model's order
};

LaneLayout laneLayoutOf(const SpringModel& model);

} // namespace morpheme
