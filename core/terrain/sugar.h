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

    SugarHeap(const Piece& piece, const TerrainSettings& settings);

    Box box() const { return {corner_, corner_ + Vec2{side, side} * grid_.cell}; }
    const std::vector<double>& heights() const { return heights_; }
    float heightAt(Vec2 point) const;

    /// Points uphill; its length is the rise over the run.
    Vec2 slopeAt(Vec2 point) const;

    /// A foot throws some sugar one cell along the unit vector `way`.
    void kick(Vec2 foot, Vec2 way);

    /// Returns whether the heap has changed since the last call.
    bool slump(const TerrainSettings& settings);

    static auto fields(auto& s) { return std::tie(s.heights_, s.settled_); }

private:
    Grid grid_;
    Vec2 corner_;
    std::vector<double> heights_;
    bool settled_ = false;
};

} // namespace morpheme
