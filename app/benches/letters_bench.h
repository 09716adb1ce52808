#pragma once

#include "app/benches/bench.h"
#include "editors/design_document.h"

class QBoxLayout;
class QLabel;
class QLineEdit;

namespace morpheme {

class AlphabetList;
class GlyphCanvas;
class LetterCard;
class LetterKeeper;
class LetterPreview;
class RaceJob;
class LetterProperties;
class ErrorLabel;
class TrussPanel;

/// The alphabet, one letter's grid, its truss analysis, its card and its preview.
class LettersBench : public Bench {
    Q_OBJECT

public:
    LettersBench(DesignDocument& document, RaceJob& race);

    /// Adds the character if it is new, and shows its grid.
    void draw(char32_t letter);
    QVariantList view() const override;
    void showView(const QVariantList& view) override;

    /// Brings the library up to date with the drawing in hand.
    void storeDrawing();

signals:
    void libraryWanted();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QBoxLayout* addTools(QMenu* menu);
    QBoxLayout* addLetterActions(QMenu* menu);
    QBoxLayout* addTracing(QMenu* menu);
    void offerSymbols();
    void trace();
    void showGhost();
    void connectParts();
    void addCharacter();
    void choose(char32_t letter);
    void reshape(const QString& label, const std::function<void(Glyph&)>& how,
                 bool continued = false);
    void showDesign();

    DesignDocument& document_;
    char32_t letter_ = U'A';
    std::optional<Glyph> copied_;
    QAction* addBraces_;
    QAction* paste_ = nullptr;
    QAction* reset_ = nullptr;
    QAction* ghost_ = nullptr;
    QString family_; ///< to trace from; empty for any
    std::optional<std::pair<char32_t, QString>> ghostShown_;
    LetterKeeper* keeper_;
    AlphabetList* alphabet_;
    QLineEdit* character_;
    ErrorLabel* notice_;
    QLabel* hint_;
    GlyphCanvas* canvas_;
    TrussPanel* truss_;
    LetterProperties* properties_;
    LetterCard* card_;
    LetterPreview* preview_;
};

} // namespace morpheme
