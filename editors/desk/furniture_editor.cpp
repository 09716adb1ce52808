#include "editors/desk/furniture_editor.h"

#include "core/base/lists.h"

namespace morpheme {

FurnitureEditor::FurnitureEditor(DesignDocument& document, Session& session)
    : document_(document), session_(session) {
    connect(&document, &DesignDocument::changed, this, [this] {
        const std::size_t before = std::exchange(pieces_, furnitureOf(document_.scenario())).size();
        select(before == pieces_.size() ? selection_ : std::nullopt);
    });
}

std::optional<FurnitureEditor::Handle> FurnitureEditor::thingAt(Vec2 place) const {
    const auto isGone = [frame = session_.frame()](const Piece& piece) {
        return frame && std::ranges::count(frame->removedPieces, piece) > 0;
    };
    const auto pieceWhere = [&](auto wanted) -> std::optional<Handle> {
        for (int i = static_cast<int>(pieces_.size()) - 1; i >= 0; --i) {
            if (wanted(pieces_[i]) && asItLies(i).footprint().gapTo(place).distance < 1 &&
                !isGone(pieces_[i])) {
                return Handle{i};
            }
        }
        return std::nullopt;
    };
    if (const auto upper = pieceWhere([](const Piece& piece) {
            return isSolid(piece.thing) || piece.thing == PieceKind::Paper;
        })) {
        return upper;
    }
    if (const FramePtr& frame = session_.frame()) {
        for (const PaperSheet& sheet : Reversed(frame->sheets)) {
            if (sheet.isDown() && sheet.nearestCell(place, PaperSheet::cellSize)) {
                return Handle{.sheet = sheet.serial};
            }
        }
    }
    const auto ruler =
        pieceWhere([](const Piece& piece) { return piece.thing == PieceKind::Ruler; });
    return ruler ? ruler : pieceWhere([](const Piece& /*piece*/) { return true; });
}

void FurnitureEditor::select(std::optional<Handle> handle) {
    selection_ = handle;
    emit selectionChanged();
}

Piece FurnitureEditor::asItLies(int piece) const {
    return session_.frame() ? session_.frame()->asItLies(pieces_[piece]) : pieces_[piece];
}

const PaperSheet* FurnitureEditor::selectedSheet() const {
    if (!isSheetSelected() || !session_.frame()) {
        return nullptr;
    }
    const std::vector<PaperSheet>& sheets = session_.frame()->sheets;
    const auto found = std::ranges::find(sheets, selection_->sheet, &PaperSheet::serial);
    return found != sheets.end() && found->isDown() ? &*found : nullptr;
}

std::optional<Piece> FurnitureEditor::selected() const {
    if (const PaperSheet* const sheet = selectedSheet()) {
        return Piece{PieceKind::Paper, sheet->pose.position, degrees(angleOf(sheet->pose.rotation)),
                     sheet->size()};
    }
    return selection_ && !isSheetSelected() ? std::optional(asItLies(selection_->piece))
                                            : std::nullopt;
}

void FurnitureEditor::add(const Piece& piece) {
    if (pieces_.size() >= mostPieces) {
        throw InputError(
            phrase("more than the limit of %1 pieces of furniture", std::to_string(mostPieces)));
    }
    document_.edit(DesignPart::Desk, tr("Place a Thing"),
                   [&](Design& design) { design.furniture().push_back(piece); });
    select(Handle{static_cast<int>(pieces_.size()) - 1});
}

void FurnitureEditor::replaceSelected(const QString& label, const Piece& piece) {
    if (const PaperSheet* const sheet = selectedSheet()) {
        PaperSheet moved = *sheet;
        moved.pose = piece.pose();
        document_.act(label, SwapSheet{moved.serial, moved});
    } else if (selected()) {
        document_.edit(DesignPart::Desk, label,
                       [&](Design& design) { design.furniture()[selection_->piece] = piece; });
    }
}

void FurnitureEditor::removeSelected() {
    if (const PaperSheet* const sheet = selectedSheet()) {
        document_.act(tr("Remove a Thing"), SwapSheet{sheet->serial});
    } else if (selected()) {
        document_.edit(DesignPart::Desk, tr("Remove a Thing"), [&](Design& design) {
            std::vector<Piece>& furniture = design.furniture();
            furniture.erase(furniture.begin() + selection_->piece);
        });
    }
    select({});
}

} // namespace morpheme
