#pragma once

#include "editors/design_document.h"

namespace morpheme {

/// The things on the desk as the tools see them, and which is selected. A piece belongs to the
/// scenario; a sheet from the fax machine belongs to the running desk alone.
class FurnitureEditor : public QObject {
    Q_OBJECT

public:
    struct Handle {
        int piece = -1; ///< in the scenario's furniture
        int sheet = 0;  ///< or else a serial

        friend bool operator==(const Handle&, const Handle&) = default;
    };

    FurnitureEditor(DesignDocument& document, Session& session);

    DesignDocument& document() { return document_; }
    Session& session() { return session_; }
    const std::vector<Piece>& pieces() const { return pieces_; }

    /// The uppermost.
    std::optional<Handle> thingAt(Vec2 place) const;
    void select(std::optional<Handle> handle);
    /// The selected thing as a piece; nothing if there is none, or it has gone.
    std::optional<Piece> selected() const;
    bool isSheetSelected() const { return selection_ && selection_->piece < 0; }

    // Each is one step. They throw an InputError for what the scenario cannot hold.
    void add(const Piece& piece);
    void replaceSelected(const QString& label, const Piece& piece);
    void removeSelected();

signals:
    void selectionChanged();

private:
    const PaperSheet* selectedSheet() const;
    Piece asItLies(int piece) const;

    DesignDocument& document_;
    Session& session_;
    std::vector<Piece> pieces_;
    std::optional<Handle> selection_;
};

} // namespace morpheme
