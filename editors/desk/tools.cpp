#include "editors/desk/tools.h"

#include "widgets/painting/desk_painter.h"
#include "widgets/painting/qt_conversions.h"

namespace morpheme {
namespace {

/// Tenths, so that saved scenarios stay readable.
Vec2 rounded(Vec2 place, Vec2 desk) {
    return Box{{}, desk}.nearest(Vec2{std::round(10 * place.x), std::round(10 * place.y)} / 10);
}

Vec2 knobOf(const Piece& piece) {
    return piece.pose().toWorld({piece.size.x / 2 + 6, 0});
}

QPainterPath outlineOf(const Piece& piece) {
    const double rounding = piece.footprint().rounding;
    QPainterPath path;
    path.addRoundedRect(centred(piece.size), rounding, rounding);
    return transformOf(piece.pose()).map(path);
}

class Tool : public DeskTool {
public:
    explicit Tool(FurnitureEditor& furniture) : desk(furniture) {}

    void move(Vec2 place) override { hand = place; }

protected:
    const Frame& frame() const { return *desk.session().frame(); }

    /// A creature lies over paper, and under an obstacle.
    CreatureId pick(Vec2 place, float slack) {
        const auto thing = desk.thingAt(place);
        const bool tall = thing && thing->piece >= 0 && isSolid(desk.pieces()[thing->piece].thing);
        const CreatureId creature = tall ? 0 : frame().creatureAt(place, thing ? slack / 2 : slack);
        desk.select(creature == 0 ? thing : std::nullopt);
        desk.session().select(creature);
        return creature;
    }

    void paintGhost(QPainter& painter, const Piece& piece) const {
        const ScopedPainterPose placed(painter);
        painter.setOpacity(0.75);
        paintFreshPiece(painter, piece, frame().terrain);
    }

    FurnitureEditor& desk;
    Vec2 hand;
};

class MoveTool final : public Tool {
public:
    using Tool::Tool;

    bool press(Vec2 place, float slack) override {
        const auto before = desk.selected();
        turning_ = before && distance(knobOf(*before), place) < slack;
        creature_ = turning_ ? 0 : pick(place, slack);
        piece_ = desk.selected();
        start_ = place;
        moved_ = false;
        slack_ = slack / 3;
        return creature_ != 0 || piece_;
    }

    void move(Vec2 place) override {
        hand = place;
        moved_ = moved_ || distance(place, start_) >= slack_;
    }

    void release() override {
        if (moved_ && creature_ != 0) {
            desk.document().act(FurnitureEditor::tr("Carry a Creature"), Carry{creature_, hand});
        } else if (moved_ && piece_) {
            desk.replaceSelected(turning_ ? FurnitureEditor::tr("Turn a Thing")
                                          : FurnitureEditor::tr("Move a Thing"),
                                 dragged());
        }
        cancel();
    }

    void cancel() override {
        creature_ = 0;
        piece_.reset();
    }

    void paint(QPainter& painter, bool /*pointing*/) const override {
        // The scenario's sheets may have been eaten, and would be out of sight.
        for (const Piece& piece : desk.pieces()) {
            if (piece.thing == PieceKind::Paper) {
                painter.strokePath(outlineOf(piece), QPen(QColor(0, 0, 0, 120), 0, Qt::DashLine));
            }
        }
        if (const CreatureSnapshot* const shown = moved_ ? frame().find(creature_) : nullptr) {
            const ScopedPainterPose placed(painter, {hand - shown->position});
            for (const QPen& pen :
                 {roundPen(QColor(255, 255, 255, 170), 3 * strokeWidth),
                  roundPen(dietInk(shown->phenotype->matingKey.genes[Gene::Carnivore]),
                           strokeWidth)}) {
                paintSprings(painter, shown->phenotype->model->body.strokes,
                             frame().pointsOf(*shown), pen);
            }
        }
        if (moved_ && piece_) {
            paintGhost(painter, dragged());
        }
        if (const auto piece = moved_ && piece_ ? dragged() : desk.selected()) {
            const double radius = 5 / zoomOf(painter);
            QPainterPath path = outlineOf(*piece);
            path.moveTo(pointOf(piece->pose().toWorld({piece->size.x / 2, 0})));
            path.lineTo(pointOf(knobOf(*piece)));
            path.addEllipse(pointOf(knobOf(*piece)), radius, radius);
            paintHighlight(painter, path);
        }
    }

private:
    Piece dragged() const {
        Piece piece = *piece_;
        if (turning_) {
            piece.angle = std::round(degrees(angleOf(hand - piece.at)));
        } else {
            piece.at = rounded(piece.at + hand - start_, frame().scenario->terrain.size);
        }
        return piece;
    }

    CreatureId creature_ = 0;
    std::optional<Piece> piece_;
    Vec2 start_;
    float slack_ = 0;
    bool moved_ = false;
    bool turning_ = false;
};

class PlaceTool final : public Tool {
public:
    PlaceTool(FurnitureEditor& furniture, PieceKind thing)
        : Tool(furniture), piece_(pieceAt(thing, {})) {
        piece_.spill = piece_.spill * 0.6F;
    }

    bool press(Vec2 /*place*/, float /*slack*/) override {
        return pressed_ = desk.pieces().size() < mostPieces;
    }

    void move(Vec2 place) override {
        if (!pressed_) {
            piece_.at = rounded(place, frame().scenario->terrain.size);
        } else if (distance(place, piece_.at) > 4) {
            piece_.angle = std::round(
                degrees(angleOf(rounded(place, frame().scenario->terrain.size) - piece_.at)));
        }
    }

    void release() override {
        cancel();
        desk.session().select(0);
        desk.add(piece_);
    }

    void cancel() override { pressed_ = false; }

    void paint(QPainter& painter, bool pointing) const override {
        if (pointing) {
            paintGhost(painter, piece_);
        }
    }

private:
    Piece piece_;
    bool pressed_ = false;
};

class PathTool final : public Tool {
public:
    using Tool::Tool;

    bool press(Vec2 place, float slack) override {
        const CreatureId clicked = frame().creatureAt(place, slack);
        lead_ = {clicked == 0 && frame().selected ? frame().selected->id : clicked, {place}};
        desk.select({});
        desk.session().select(lead_.id);
        return lead_.id != 0;
    }

    void move(Vec2 place) override {
        if (lead_.id != 0 && distance(place, lead_.path.back()) > 3 &&
            lead_.path.size() < longestPath) {
            lead_.path.push_back(place);
        }
    }

    void release() override {
        desk.document().act(FurnitureEditor::tr("Draw a Path"), std::exchange(lead_, {}));
    }
    void cancel() override { lead_ = {}; }

    void paint(QPainter& painter, bool /*pointing*/) const override {
        if (lead_.id != 0) {
            QPainterPath path(pointOf(lead_.path.front()));
            for (const Vec2 point : lead_.path) {
                path.lineTo(pointOf(point));
            }
            paintHighlight(painter, path);
        }
    }

private:
    FollowPath lead_;
};

class ClickTool final : public Tool {
public:
    ClickTool(FurnitureEditor& furniture, std::function<void(CreatureId)> then)
        : Tool(furniture), then_(std::move(then)) {}

    bool press(Vec2 place, float slack) override {
        then_(pick(place, slack));
        return false;
    }

private:
    std::function<void(CreatureId)> then_;
};

} // namespace

std::unique_ptr<DeskTool> moveTool(FurnitureEditor& desk) {
    return std::make_unique<MoveTool>(desk);
}

std::unique_ptr<DeskTool> placeTool(FurnitureEditor& desk, PieceKind thing) {
    return std::make_unique<PlaceTool>(desk, thing);
}

std::unique_ptr<DeskTool> pathTool(FurnitureEditor& desk) {
    return std::make_unique<PathTool>(desk);
}

std::unique_ptr<DeskTool> clickTool(FurnitureEditor& desk, std::function<void(CreatureId)> then) {
    return std::make_unique<ClickTool>(desk, std::move(then));
}

} // namespace morpheme
