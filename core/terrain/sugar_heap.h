#pragma once

#include "core/terrain/furniture.h"
#include "core/terrain/terrain_settings.h"

namespace morpheme {

/// One step of thermal erosion on heights in rows of `columns`. Where a cell's greatest drop dmax
/// passes `talus`, each neighbour whose drop d passes it gets share (dmax - talus) d / dtotal.
/// Returns the most that left any cell.
double erode(std::vector<double>& heights, int columns, double talus, double share, bool diagonals);

/// A height field. Heights are doubles, so that hours of kicking lose no sugar to rounding.
class SugarHeap {
public:
    static constexpr int side = 24; ///< cells

    /// What changes over time.
    struct State {
        std::vector<double> heights;
        bool settled = false;

        static void fields(auto& s, auto& field) {
            field("heights", s.heights);
            field("settled", s.settled);
        }
    };

    SugarHeap(const Piece& piece, const TerrainSettings& settings);

    Box box() const { return {corner_, corner_ + Vec2{side, side} * grid_.cell}; }
    const std::vector<double>& heights() const { return state_.heights; }
    float heightAt(Vec2 point) const;

    /// Points uphill; its length is the rise over the run.
    Vec2 slopeAt(Vec2 point) const;

    /// A foot throws some sugar one cell along the unit vector `way`.
    void kick(Vec2 foot, Vec2 way);

    /// Returns whether the heap has changed since the last call.
    bool slump(const TerrainSettings& settings);

    const State& state() const { return state_; }
    /// Throws an InputError if it does not fit.
    void restore(State state);

private:
    GridGeometry grid_;
    Vec2 corner_;
    State state_;
};

} // namespace morpheme
