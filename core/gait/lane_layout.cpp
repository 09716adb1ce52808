#include "core/gait/lane_layout.h"

#include "core/gait/spring_model.h"

#include <numeric>

namespace morpheme {
namespace {

using Slot = LaneLayout::Slot;

constexpr int noSpring = -1;

/// A round while it is being filled.
struct OpenRound {
    LaneLayout::Ends ends;
    int depth = 0;                        ///< how many earlier rounds join the same blocks
    std::array<int, blockSize> springs{}; ///< by the lane of the near end
    std::array<int, blockSize> partner{};
    std::array<bool, blockSize> reached{}; ///< by the lane of the far end

    bool take(int spring, Slot near, Slot far) {
        if (ends.near != near.row || ends.far != far.row || springs[near.lane] != noSpring ||
            reached[far.lane]) {
            return false;
        }
        springs[near.lane] = spring;
        partner[near.lane] = far.lane;
        reached[far.lane] = true;
        return true;
    }
};

void placeParticles(const SpringModel& model, LaneLayout& layout) {
    const std::vector<Particle>& particles = model.body.particles;
    std::size_t lane = 0;
    for (std::size_t i = 0; i < particles.size(); ++i) {
        lane = i > 0 && particles[i].letter == particles[i - 1].letter ? (lane + 1) % blockSize : 0;
        LaneLayout::Block& block = lane == 0 ? layout.blocks.emplace_back() : layout.blocks.back();
        block.inverseMass[lane] = model.inverseMass[i];
        block.present[lane] = 1;
        layout.particles.push_back({static_cast<std::uint16_t>(layout.blocks.size() - 1),
                                    static_cast<std::uint16_t>(lane)});
    }
}

/// Greedy edge colouring. The springs of the busiest particles choose first, which saves rounds.
std::vector<OpenRound> dealSprings(const SpringModel& model, const std::vector<Slot>& slots) {
    std::vector<int> degree(slots.size());
    for (const KernelSpring& spring : model.springs) {
        if (slots[spring.a].row == slots[spring.b].row) {
            ++degree[spring.a];
            ++degree[spring.b];
        }
    }
    std::vector<int> order(model.springs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int i) {
        return degree[model.springs[i].a] + degree[model.springs[i].b];
    });
    std::vector<OpenRound> rounds;
    for (const int index : order) {
        const Slot a = slots[model.springs[index].a];
        const Slot b = slots[model.springs[index].b];
        const auto takes = [&](OpenRound& round) {
            return round.take(index, a, b) || round.take(index, b, a);
        };
        if (std::ranges::none_of(rounds, takes)) {
            OpenRound round{{a.row, b.row}};
            round.depth = static_cast<int>(std::ranges::count_if(rounds, [&](const OpenRound& r) {
                return r.ends.near == a.row && r.ends.far == b.row;
            }));
            round.springs.fill(noSpring);
            takes(round);
            rounds.push_back(round);
        }
    }
    return rounds;
}

void addRound(OpenRound open, bool hasStrokes, const SpringModel& model, LaneLayout& layout) {
    LaneLayout::Round& round = layout.rounds.emplace_back();
    layout.ends.push_back(open.ends);
    if (hasStrokes) {
        layout.fins.emplace_back();
    }
    for (std::size_t lane = 0; lane < blockSize; ++lane) {
        const int index = open.springs[lane];
        if (index == noSpring) { // idle lanes pair off, so that each is handed a force of 0
            auto* const idle = std::ranges::find(open.reached, false);
            *idle = true;
            open.partner[lane] = static_cast<int>(idle - open.reached.begin());
        } else {
            const KernelSpring& spring = model.springs[index];
            round.length[lane] = spring.length;
            round.stiffness[lane] = spring.stiffness;
            round.damping[lane] = spring.damping;
            if (index < std::ssize(layout.strokes)) {
                layout.fins.back().inverseLength[lane] = 1 / spring.length;
                layout.fins.back().drag[lane] = crossDrag;
                layout.strokes[index] = {static_cast<std::uint16_t>(layout.rounds.size() - 1),
                                         static_cast<std::uint16_t>(lane)};
            }
        }
        round.partner[lane] = open.partner[lane];
        round.source[open.partner[lane]] = static_cast<std::int32_t>(lane);
    }
}

} // namespace

LaneLayout laneLayoutOf(const SpringModel& model) {
    LaneLayout layout;
    placeParticles(model, layout);
    layout.strokes.resize(model.strokeCount());
    std::vector<OpenRound> rounds = dealSprings(model, layout.particles);
    const auto hasStrokes = [&](const OpenRound& round) {
        return std::ranges::any_of(round.springs, [&](int index) {
            return index != noSpring && index < std::ssize(layout.strokes);
        });
    };
    // Rounds on one block lie far apart, so that none waits for the force sum of the one before.
    std::ranges::stable_sort(rounds, {}, [&](const OpenRound& round) {
        return std::tuple(!hasStrokes(round), round.ends.near != round.ends.far, round.depth,
                          round.ends.near % 2);
    });
    layout.rounds.reserve(rounds.size());
    for (const OpenRound& round : rounds) {
        addRound(round, hasStrokes(round), model, layout);
    }

    return layout;
}

} // namespace morpheme
