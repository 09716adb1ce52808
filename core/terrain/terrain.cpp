#include "core/terrain/terrain.h"
#include "core/base/lists.h"
#include <utility>

namespace morpheme {
namespace {

/// Each thing takes the state of the old one that came from the same piece.
template <typename Thing>
void keepStates(std::vector<Thing>& things, const std::vector<Piece>& pieces,
                const std::vector<Thing>& oldThings, const std::vector<Piece>& oldPieces) {
    for (std::size_t i = 0; i < things.size(); ++i) {
        if (const auto same = std::ranges::find(oldPieces, pieces[i]); same != oldPieces.end()) {
            things[i].restore(oldThings[same - oldPieces.begin()].state());
        }
    }
}

/// The cells that lie in a hole, and not beside a ruler.
std::vector<bool> pitsOf(const Obstacles& obstacles, const GridGeometry& grid) {
    std::vector<bool> pits(grid.count());
    for (const auto& [kind, margin] :
         {std::pair(PieceKind::Hole, 0.0F), std::pair(PieceKind::Ruler, grid.cell)}) {
        for (const Obstacles::Obstacle& fixture : obstacles.all()) {
            if (fixture.thing != kind) {
                continue;
            }
            grid.forEachIn(fixture.footprint.box().grown(margin), [&, within = margin](int index) {
                if (fixture.footprint.gapTo(grid.centre(index)).distance < within) {
                    pits[index] = fixture.thing == PieceKind::Hole;
                }
            });
        }
    }
    return pits;
}

} // namespace

Terrain::Terrain(const TerrainSettings& settings, std::vector<Piece> pieces, std::uint64_t seed)
    : settings_(settings), seed_(seed), pieces_(std::move(pieces)),
      obstacles_(settings.size, pieces_), paper_(settings, pieces_, obstacles_, seed) {
    for (const Piece& piece : pieces_) {
        if (piece.thing == PieceKind::Sugar) {
            heaps_.emplace_back(piece, settings);
            sugars_.push_back(piece);
        } else if (piece.thing == PieceKind::Pencil) {
            pencils_.push_back({piece, piece.pose()});
        }
    }
    nearHeaps_ = bucketsOf({settings.size, bucketSize}, heaps_,
                           [](const SugarHeap& heap) { return heap.box(); });
    pourCoffee();
}

void Terrain::pourCoffee() {
    for (const Piece& piece : pieces_) {
        if (piece.thing == PieceKind::Mug &&
            std::min(piece.spill.x, piece.spill.y) * settings_.spillSize >= 1) {
            spills_.emplace_back(piece, settings_.spillSize,
                                 Random(seed_, "spill", spills_.size()));
            mugs_.push_back(piece);
        }
    }
    nearSpills_ = bucketsOf({settings_.size, bucketSize}, spills_,
                            [](const Spill& spill) { return spill.box(); });
    surveyRoutes();
}

void Terrain::change(const TerrainSettings& settings) {
    const bool poured = std::exchange(settings_, settings).spillSize != settings.spillSize;
    paper_.resupply(settings);
    if (poured) {
        const std::vector<Spill> spills = std::exchange(spills_, {});
        const std::vector<Piece> mugs = std::exchange(mugs_, {});
        pourCoffee();
        keepStates(spills_, mugs_, spills, mugs);
    }
}

void Terrain::surveyRoutes() {
    routes_ = RouteMap(settings_.size);
    const GridGeometry& grid = routes_.grid();
    for (const Spill& spill : spills_) {
        grid.forEachIn(spill.box(), [&](int index) {
            float& depth = routes_.cell(index).depth;
            depth = std::max(depth, spill.depthWhenFull(grid.centre(index)));
        });
    }
    for (const Obstacles::Obstacle& fixture : obstacles_.all()) {
        surveyRoom(fixture.footprint);
        grid.forEachIn(fixture.footprint.box(), [&](int index) {
            if (fixture.thing == PieceKind::Ruler &&
                fixture.footprint.gapTo(grid.centre(index)).distance < -1) {
                routes_.cell(index).depth = 0;
            }
        });
    }
    for (const SugarHeap& heap : heaps_) {
        surveySlopes(heap);
    }
    if (std::ranges::count(pieces_, PieceKind::Hole, &Piece::thing) > 0) {
        routes_.findIslands(pitsOf(obstacles_, grid));
    }
}

void Terrain::surveyRoom(const Footprint& round) {
    constexpr float elbowRoom = 5;
    routes_.grid().forEachIn(round.box().grown(elbowRoom), [&](int index) {
        RouteMap::Cell& cell = routes_.cell(index);
        const float room = obstacles_.clearance(routes_.grid().centre(index), elbowRoom);
        cell.blocked = room < 1.5F;
        cell.tight = room < elbowRoom;
    });
}

void Terrain::movePencils(std::vector<Pencil> pencils) {
    const std::vector<Pencil> before = std::exchange(pencils_, std::move(pencils));
    obstacles_.layPencils(mapped(pencils_, &Pencil::footprint));
    for (std::size_t i = 0; i < before.size(); ++i) {
        if (before[i].pose != pencils_[i].pose) {
            surveyRoom(before[i].footprint());
            surveyRoom(pencils_[i].footprint());
        }
    }
}

void Terrain::surveySlopes(const SugarHeap& heap) {
    routes_.grid().forEachIn(heap.box(), [&](int index) {
        routes_.cell(index).slope = length(slopeAt(routes_.grid().centre(index)));
    });
}

float Terrain::depthAt(Vec2 point) const {
    float depth = 0;
    nearSpills_.forEachNear(
        {point, point}, [&](int index) { depth = std::max(depth, spills_[index].depthAt(point)); });
    return depth > 0 && obstacles_.rulerAt(point) == nullptr ? depth : 0;
}

Vec2 Terrain::slopeAt(Vec2 point) const {
    Vec2 slope;
    nearHeaps_.forEachNear({point, point}, [&](int index) {
        if (heaps_[index].box().contains(point)) {
            slope += heaps_[index].slopeAt(point);
        }
    });
    return slope;
}

std::optional<Vec2> Terrain::nearestShore(Vec2 point, float range) const {
    std::optional<Vec2> nearest;
    float least = range * range;
    nearSpills_.forEachNear(Box::around(point, range), [&](int index) {
        if (lengthSquared(spills_[index].box().nearest(point) - point) >= least) {
            return;
        }
        // Nearest first, as the test for open ground costs far more than the distance.
        std::array<float, Spill::shorePoints> squares{};
        for (int i = 0; i < Spill::shorePoints; ++i) {
            squares[i] = lengthSquared(spills_[index].shore(i, 0.04F) - point);
        }
        for (float* next = std::ranges::min_element(squares); *next < least;
             next = std::ranges::min_element(squares)) {
            const Vec2 place = spills_[index].shore(static_cast<int>(next - squares.data()), 0.04F);
            if (obstacles_.isOpen(place) && depthAt(place) < 0.25F) { // not under another spill
                least = *next;
                nearest = place;
            }
            *next = least;
        }
    });
    return nearest;
}

bool Terrain::drink(Vec2 point, float amount) {
    bool found = false;
    nearSpills_.forEachNear({point, point}, [&](int index) {
        if (!found && spills_[index].depthAt(point) > 0) {
            spills_[index].drink(amount);
            found = true;
        }
    });
    return found;
}

void Terrain::kickSugar(Vec2 foot, Vec2 way) {
    nearHeaps_.forEachNear({foot, foot}, [&](int index) { heaps_[index].kick(foot, way); });
}

void Terrain::advance(float seconds) {
    lamp_.advance(seconds, settings_);
    if (std::ranges::any_of(pencils_,
                            [](const Pencil& pencil) { return pencil.slide != Slide(); })) {
        movePencils(mapped(pencils_, [&](Pencil pencil) {
            if (pencil.slide != Slide()) {
                pencil.pose = pencil.poseAfter(1);
                pencil.pose.position = obstacles_.desk().nearest(pencil.pose.position);
            }
            return pencil;
        }));
    }
    paper_.advance(seconds, settings_, obstacles_);
    for (Spill& spill : spills_) {
        spill.advance(seconds, settings_);
    }
    for (SugarHeap& heap : heaps_) {
        if (heap.slump(settings_)) {
            surveySlopes(heap);
        }
    }
}

void Terrain::carryOver(const Terrain& old) {
    lamp_ = old.lamp_;
    std::vector<Pencil> unclaimed = old.pencils_;
    movePencils(mapped(pencils_, [&](Pencil pencil) {
        const auto same = std::ranges::find(unclaimed, pencil.laid, &Pencil::laid);
        if (same != unclaimed.end() && obstacles_.desk().contains(same->pose.position)) {
            pencil = *same;
            unclaimed.erase(same);
        }
        return pencil;
    }));
    paper_.carryOver(old.paper_, old.pieces_, pieces_, obstacles_);
    keepStates(spills_, mugs_, old.spills_, old.mugs_);
    keepStates(heaps_, sugars_, old.heaps_, old.sugars_);
    for (const SugarHeap& heap : heaps_) {
        surveySlopes(heap);
    }
}

Terrain::State Terrain::state() const {
    State state{.lamp = lamp_, .paper = paper_.state(), .pencils = pencils_};
    std::ranges::transform(spills_, std::back_inserter(state.spills), &Spill::state);
    std::ranges::transform(heaps_, std::back_inserter(state.heaps), &SugarHeap::state);
    return state;
}

void Terrain::restore(State state) {
    requireSound(state.spills.size() == spills_.size() && state.heaps.size() == heaps_.size(),
                 "the coffee or the sugar");
    if (!state.pencils.empty()) {
        requireSound(
            std::ranges::equal(state.pencils, pencils_,
                               [&](const Pencil& stored, const Pencil& own) {
                                   return stored.laid == own.laid && stored.slide.isSound() &&
                                          obstacles_.desk().contains(stored.pose.position) &&
                                          std::abs(length(stored.pose.rotation) - 1) < 0.01F;
                               }),
            "a pencil");
        movePencils(std::move(state.pencils));
    }
    lamp_ = state.lamp;
    paper_.restore(std::move(state.paper));
    for (std::size_t i = 0; i < spills_.size(); ++i) {
        spills_[i].restore(state.spills[i]);
    }
    for (std::size_t i = 0; i < heaps_.size(); ++i) {
        heaps_[i].restore(std::move(state.heaps[i]));
    }
    for (const SugarHeap& heap : heaps_) {
        surveySlopes(heap);
    }
}

} // namespace morpheme
