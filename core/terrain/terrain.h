#pragma once

#include "core/base/archive.h"
#include "core/terrain/lamp.h"
#include "core/terrain/paper_supply.h"
#include "core/terrain/pencil.h"
#include "core/terrain/routes.h"
#include "core/terrain/spill.h"
#include "core/terrain/sugar_heap.h"

namespace morpheme {

/// The desk without its creatures.
class Terrain {
public:
    /// What changes over time; the rest is rebuilt from the scenario.
    struct State {
        Lamp lamp;
        PaperSupply::State paper;
        ImpliedList<Spill::State> spills;
        ImpliedList<SugarHeap::State> heaps;
        std::vector<Pencil> pencils; ///< older saves have none

        static void fields(auto& s, auto& field) {
            field("lamp", s.lamp);
            field("paper", s.paper);
            field("spills", s.spills);
            field("heaps", s.heaps);
            field("pencils", s.pencils);
        }
    };

    Terrain(const TerrainSettings& settings, std::vector<Piece> pieces, std::uint64_t seed);

    const TerrainSettings& settings() const { return settings_; }
    /// As they were put down.
    const std::vector<Piece>& pieces() const { return pieces_; }
    const Obstacles& obstacles() const { return obstacles_; }
    const RouteMap& routes() const { return routes_; }
    const std::vector<Spill>& spills() const { return spills_; }
    const std::vector<SugarHeap>& heaps() const { return heaps_; }
    const std::vector<Pencil>& pencils() const { return pencils_; }
    void setSlide(std::size_t pencil, Slide slide) { pencils_[pencil].slide = slide; }
    const PaperSupply& paper() const { return paper_; }
    PaperSupply& paper() { return paper_; }
    const Lamp& lamp() const { return lamp_; }
    Lamp& lamp() { return lamp_; }

    /// Of the coffee underfoot: 0 on a ruler.
    float depthAt(Vec2 point) const;
    Vec2 slopeAt(Vec2 point) const;

    /// The nearest point just inside a shore that can be stood on, if one lies within `range`.
    std::optional<Vec2> nearestShore(Vec2 point, float range) const;

    /// Takes a sip if there is coffee at the point, and returns whether there was.
    bool drink(Vec2 point, float amount);
    void kickSugar(Vec2 foot, Vec2 way);

    /// Pencils make one step of their slides.
    void advance(float seconds);

    /// Goes on under other settings, for a desk of the same size.
    void change(const TerrainSettings& settings);

    /// Goes on from the desk as it was before an edit: whatever has not moved keeps its state.
    void carryOver(const Terrain& old);

    State state() const;
    /// Throws an InputError if it does not fit this furniture.
    void restore(State state);

private:
    void pourCoffee();
    void surveyRoutes();
    void surveySlopes(const SugarHeap& heap);
    void surveyRoom(const Footprint& round);
    void movePencils(std::vector<Pencil> pencils);

    TerrainSettings settings_;
    std::uint64_t seed_;
    std::vector<Piece> pieces_;
    Obstacles obstacles_;
    PaperSupply paper_;
    Lamp lamp_;
    std::vector<Spill> spills_;
    std::vector<SugarHeap> heaps_;
    std::vector<Pencil> pencils_;
    std::vector<Piece> mugs_;   ///< of each spill
    std::vector<Piece> sugars_; ///< of each heap
    BucketGrid nearSpills_;
    BucketGrid nearHeaps_;
    RouteMap routes_;
};

} // namespace morpheme
