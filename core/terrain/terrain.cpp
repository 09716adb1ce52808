#include "core/terrain/terrain.h"

namespace morpheme {

Terrain::Terrain(const TerrainSettings& settings, std::vector<Piece> pieces, std::uint64_t seed)
    : settings_(settings), pieces_(std::move(pieces)), fixtures_(settings.size, pieces_),
      paper_(settings, pieces_, fixtures_, seed), routes_(settings.size) {
    for (const Piece& piece : pieces_) {
        if (piece.thing == Thing::Mug &&
            std::min(piece.spill.x, piece.spill.y) * settings.spillSize >= 1) {
            spills_.emplace_back(piece, settings.spillSize, Random(seed, "spill", spills_.size()));
            mugs_.push_back(piece);
        } else if (piece.thing == Thing::Sugar) {
            heaps_.emplace_back(piece, settings);
            sugars_.push_back(piece);
        }
    }
    const Grid grid(settings.size, bucketSize);
    nearSpills_ = bucketsOf(grid, spills_, [](const Spill& spill) { return spill.box(); });
    nearHeaps_ = bucketsOf(grid, heaps_, [](const SugarHeap& heap) { return heap.box(); });
    surveyRoutes();
}

void Terrain::surveyRoutes() {
    constexpr float elbowRoom = 5;
    const Grid& grid = routes_.grid();
    for (const Spill& spill : spills_) {
        grid.forEachIn(spill.box(), [&](int index) {
            float& depth = routes_.cell(index).depth;
            depth = std::max(depth, spill.depthWhenFull(grid.centre(index)));
        });
    }
    for (const Fixtures::Fixture& fixture : fixtures_.all()) {
        grid.forEachIn(fixture.footprint.box().grown(elbowRoom), [&](int index) {
            RouteMap::Cell& cell = routes_.cell(index);
            const float room = fixtures_.clearance(grid.centre(index), elbowRoom);
            cell.blocked = room < 1.5F;
            cell.tight = room < elbowRoom;
            if (fixture.thing == Thing::Ruler &&
                fixture.footprint.gapTo(grid.centre(index)).distance < -1) {
                cell.depth = 0;
            }
        });
    }
    for (const SugarHeap& heap : heaps_) {
        surveySlopes(heap);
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
    return depth > 0 && fixtures_.rulerAt(point) == nullptr ? depth : 0;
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
        // Nearest first, as the test for open ground costs far more than the distance.
        std::array<float, Spill::shorePoints> squares{};
        for (int i = 0; i < Spill::shorePoints; ++i) {
            squares[i] = lengthSquared(spills_[index].shore(i, 0.04F) - point);
        }
        for (float* next = std::ranges::min_element(squares); *next < least;
             next = std::ranges::min_element(squares)) {
            const Vec2 place = spills_[index].shore(static_cast<int>(next - squares.data()), 0.04F);
            if (fixtures_.isOpen(place) && depthAt(place) < 0.25F) { // not under another spill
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
    paper_.advance(seconds, settings_, fixtures_);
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
    const auto keep = []<typename T>(std::vector<T>& things, const std::vector<Piece>& pieces,
                                     const std::vector<T>& oldThings,
                                     const std::vector<Piece>& oldPieces) {
        for (std::size_t i = 0; i < things.size(); ++i) {
            if (const auto same = std::ranges::find(oldPieces, pieces[i]);
                same != oldPieces.end()) {
                T::fields(things[i]) = T::fields(oldThings[same - oldPieces.begin()]);
            }
        }
    };
    lamp_ = old.lamp_;
    paper_.carryOver(old.paper_, old.pieces_, pieces_, fixtures_);
    keep(spills_, mugs_, old.spills_, old.mugs_);
    keep(heaps_, sugars_, old.heaps_, old.sugars_);
    for (const SugarHeap& heap : heaps_) {
        surveySlopes(heap);
    }
}

void Terrain::save(Packer& packer) const {
    packer(lamp_, paper_);
    for (const Spill& spill : spills_) {
        packer(spill);
    }
    for (const SugarHeap& heap : heaps_) {
        packer(heap);
    }
}

void Terrain::load(Unpacker& unpacker) {
    unpacker(lamp_, paper_);
    paper_.restore();
    for (Spill& spill : spills_) {
        unpacker(spill);
    }
    for (SugarHeap& heap : heaps_) {
        unpacker(heap);
        requireSound(std::ssize(heap.heights()) ==
                         std::ptrdiff_t{SugarHeap::side} * SugarHeap::side,
                     "sugar");
    }
    for (const SugarHeap& heap : heaps_) {
        surveySlopes(heap);
    }
}

} // namespace morpheme
