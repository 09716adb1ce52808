#pragma once

#include "core/base/parameters.h"
#include "editors/letters/glyph_canvas.h"

class QLabel;

namespace morpheme {

class ValueSlider;

/// Sliders for a letter's genes, and for its selected particle or spring.
class LetterProperties : public QWidget {
    Q_OBJECT

public:
    explicit LetterProperties(QWidget* parent = nullptr);

    void showGlyph(const Glyph& glyph, const std::optional<GlyphCanvas::Ends>& selection);

signals:
    void changed(const QString& label, const morpheme::Glyph& glyph, bool continued);

private:
    /// Null where the slider does not apply to the selection.
    using Field = std::function<float*(Glyph&)>;

    ValueSlider* addSlider(const QString& name, Range range, const char* id, const Field& field);

    Glyph glyph_;
    std::optional<GlyphCanvas::Ends> selection_;
    std::vector<std::pair<ValueSlider*, Field>> sliders_;
    QLabel* selected_;
};

} // namespace morpheme
