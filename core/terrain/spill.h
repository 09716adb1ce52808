#pragma once

#include "core/terrain/furniture.h"
#include "core/terrain/terrain_settings.h"

namespace morpheme {

/// Coffee from a mug. Scaled to a reach and width of 1, its shore is a circle through the mug,
/// pulled in and out at random angles; so it is smooth and never lies behind the mug.
class Spill {
public:
    static constexpr int shorePoints = 48;

    /// What changes over time.
    struct State {
        float level = 1;
        float quiet = 0; ///< seconds since the last sip
        bool refilling = false;

        static void fields(auto& s, auto& field) {
            field("level", s.level);
            field("quiet", s.quiet);
            field("refilling", s.refilling);
        }
    };

    Spill(const Piece& mug, float scale, Random random);

    /// 0 at the shore and outside, at most 1.
    float depthAt(Vec2 point) const { return depthAt(point, state_.level); }
    float depthWhenFull(Vec2 point) const { return depthAt(point, 1); }

    /// Points run from the mug round to the mug. `inset` is a share of the way back to the mug.
    Vec2 shore(int index, float inset = 0) const {
        return pose_.position + shore_[index] * (state_.level * (1 - inset));
    }

    /// The share of its full reach that it has now.
    float level() const { return state_.level; }
    const Box& box() const { return box_; }

    /// `amount` is in square units of the pool.
    void drink(float amount);
    void advance(float seconds, const TerrainSettings& settings);

    const State& state() const { return state_; }
    void restore(State state) { state_ = state; }

private:
    float depthAt(Vec2 point, float level) const;

    Pose pose_;
    Vec2 size_;
    float depth_;
    std::array<float, shorePoints + 1> radii_{};
    std::array<Vec2, shorePoints + 1> shore_; ///< from the mug, when full
    Box box_;
    State state_;
};

} // namespace morpheme
