#include "core/terrain/furniture.h"

#include <algorithm>

namespace morpheme {
namespace {

constexpr float aisle = 12;

/// Furnishes one patch of a desk. A large desk is many patches, so the work grows with its area.
class Patch {
public:
    Patch(Box box, Random& random) : box_(box), size_(box.high - box.low), random_(random) {}

    std::vector<Piece> furnish() {
        const float share = size_.x * size_.y / usualArea;
        const int firstCorner = random_.below(4);
        addMug(firstCorner);
        if (share > 0.3F) {
            addMug(3 - firstCorner);
        }
        for (const PieceKind thing :
             {PieceKind::Fax, PieceKind::Hole, PieceKind::Calculator, PieceKind::Stapler,
              PieceKind::PenHolder, PieceKind::Pencil, PieceKind::Sugar}) {
            if (random_.chance(1.4F * share)) {
                scatter(thing);
            }
        }
        return pieces_;
    }

private:
    void addMug(int corner) {
        const Vec2 inward{corner % 2 == 0 ? 1.0F : -1.0F, corner < 2 ? 1.0F : -1.0F};
        const Vec2 from{inward.x > 0 ? box_.low.x : box_.high.x,
                        inward.y > 0 ? box_.low.y : box_.high.y};
        Piece mug = pieceAt(PieceKind::Mug, from + inward * 9,
                            std::round(degrees(angleOf(inward)) + random_.uniform(-15, 15)));
        mug.spill = Vec2{0.5F, 0.5F} * std::min(size_.x, size_.y);
        taken_.push_back(
            {{mug.pose().toWorld({mug.spill.x / 2, 0})}, {}, mug.spill.x / 2 - aisle / 2});
        pieces_.push_back(mug);
    }

    bool isFree(const Footprint& shape) const {
        const float width = shape.half.y + shape.rounding + aisle;
        for (const float along : {-1.0F, -0.5F, 0.0F, 0.5F, 1.0F}) {
            const Vec2 point = shape.pose.toWorld({along * shape.half.x, 0});
            if (!box_.grown(-width).contains(point) ||
                std::ranges::any_of(taken_, [&](const Footprint& other) {
                    return other.gapTo(point).distance < width;
                })) {
                return false;
            }
        }
        return true;
    }

    void scatter(PieceKind thing) {
        for (int attempt = 0; attempt < 40; ++attempt) {
            const Vec2 at{random_.uniform(box_.low.x, box_.high.x),
                          random_.uniform(box_.low.y, box_.high.y)};
            const Piece piece = pieceAt(thing, at, std::round(random_.uniform(-60, 60)));
            if (isFree(piece.footprint())) {
                pieces_.push_back(piece);
                taken_.push_back(piece.footprint());
                if (thing == PieceKind::Hole) {
                    pieces_.push_back(pieceAt(PieceKind::Ruler, at, piece.angle + 90));
                }
                return;
            }
        }
    }

    Box box_;
    Vec2 size_;
    Random& random_;
    std::vector<Piece> pieces_;
    std::vector<Footprint> taken_;
};

} // namespace

Footprint Piece::footprint() const {
    const bool boxy = thing == PieceKind::Calculator || thing == PieceKind::Fax ||
                      thing == PieceKind::Ruler || thing == PieceKind::Paper;
    const float rounding = std::min(size.x, size.y) * (boxy ? 0.08F : 0.5F);
    return {pose(), size / 2 - Vec2{rounding, rounding}, rounding};
}

Piece pieceAt(PieceKind thing, Vec2 at, float angle) {
    constexpr EnumArray<PieceKind, Vec2> sizes{{{{16, 16},
                                                 {12, 12},
                                                 {36, 3},
                                                 {16, 24},
                                                 {24, 7},
                                                 {32, 24},
                                                 {36, 16},
                                                 {40, 10},
                                                 {22, 22},
                                                 {24, 32}}}};
    return {thing, at, angle, sizes[thing], thing == PieceKind::Mug ? Vec2{80, 70} : Vec2{}};
}

std::vector<Piece> scatterFurniture(Vec2 desk, Random random) {
    const int columns = std::max(1, static_cast<int>(std::lround(desk.x / 300)));
    const int rows = std::max(1, static_cast<int>(std::lround(desk.y / 170)));
    const Vec2 size{desk.x / static_cast<float>(columns), desk.y / static_cast<float>(rows)};
    std::vector<Piece> pieces;
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            const Vec2 low{size.x * static_cast<float>(column), size.y * static_cast<float>(row)};
            std::ranges::copy(Patch({low, low + size}, random).furnish(),
                              std::back_inserter(pieces));
        }
    }
    return pieces;
}

} // namespace morpheme
