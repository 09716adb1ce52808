#include "editors/letters/letter_properties.h"

#include "widgets/display_names.h"
#include "widgets/layouts.h"
#include "widgets/value_slider.h"

namespace morpheme {

LetterProperties::LetterProperties(QWidget* parent)
    : QWidget(parent), selected_(plainLabel({}, TextStyle::Heading)) {
    const auto ofSpring = [this](float GlyphSpring::* member) {
        return [this, member](Glyph& glyph) {
            GlyphSpring* const spring =
                selection_ ? findSpring(glyph, selection_->first, selection_->second) : nullptr;
            return spring ? &(spring->*member) : nullptr;
        };
    };
    const auto mass = [this](Glyph& glyph) {
        return selection_ && selection_->first == selection_->second
                   ? &glyph.masses[selection_->first]
                   : nullptr;
    };
    QBoxLayout* const genes = column({plainLabel(tr("Genes"), TextStyle::Heading)});
    for (const GeneRow& row : geneTable) {
        if (row.isInLetters) {
            genes->addWidget(
                addSlider(labelOf(row.key), {}, std::string(row.name).c_str(),
                          [gene = row.key](Glyph& glyph) { return &glyph.genes[gene]; }));
        }
    }
    setLayout(column(
        {genes, selected_,
         addSlider(tr("Stiffness"), multipleRange, "stiffness", ofSpring(&GlyphSpring::stiffness)),
         addSlider(tr("Damping"), multipleRange, "damping", ofSpring(&GlyphSpring::damping)),
         addSlider(labelOf(Gene::Mass), multipleRange, "mass", mass)}));
}

ValueSlider* LetterProperties::addSlider(const QString& name, Range range, const char* id,
                                         const Field& field) {
    auto* const slider = new ValueSlider(name, range, id);
    sliders_.emplace_back(slider, field);
    connect(slider, &ValueSlider::changed, this, [=, this](float value, bool continued) {
        Glyph glyph = glyph_;
        if (float* const target = field(glyph)) {
            *target = value;
            emit changed(tr("Set %1").arg(name), glyph, continued);
        }
    });
    return slider;
}

void LetterProperties::showGlyph(const Glyph& glyph,
                                 const std::optional<GlyphCanvas::Ends>& selection) {
    glyph_ = glyph;
    selection_ = selection;
    for (const auto& [slider, field] : sliders_) {
        const float* const value = field(glyph_);
        slider->setEnabled(value != nullptr);
        slider->setValue(value ? *value : 1);
    }
    if (!selection) {
        selected_->setText(tr("Select a point or a spring"));
    } else if (selection->first == selection->second) {
        selected_->setText(tr("Point %1").arg(selection->first));
    } else {
        selected_->setText(tr("Spring from %1 to %2").arg(selection->first).arg(selection->second));
    }
}

} // namespace morpheme
