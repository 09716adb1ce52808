#pragma once

#include "editors/design.h"

#include <QListWidget>

namespace morpheme {

QIcon tileOf(const Glyph& glyph, bool sound);
/// Makes a list a grid of such tiles.
void showAsTiles(QListWidget& list);

/// The letters as they are drawn, with a mark on those that are floppy or unfinished.
class AlphabetList : public QListWidget {
    Q_OBJECT

public:
    explicit AlphabetList(QWidget* parent = nullptr);

    /// Emits nothing.
    void showLetters(const Design& design, char32_t current);

signals:
    void chosen(char32_t letter);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    Word letters_;
    std::vector<std::optional<Glyph>> glyphs_; ///< as their tiles show them
};

} // namespace morpheme
