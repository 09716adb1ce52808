#include "widgets/desk_legend.h"

#include "widgets/display_names.h"
#include "widgets/painting/qt_conversions.h"

#include <QCoreApplication>

namespace morpheme {
namespace {

using Entries = std::vector<std::pair<QColor, QString>>;

class Legend {
    Q_DECLARE_TR_FUNCTIONS(morpheme::Legend)

public:
    static Entries ofInk(const Frame& frame, const DeskStyle& style) {
        Entries entries;
        switch (style.colouring) {
        case Colouring::Diet:
            if (std::ranges::any_of(frame.scenario->loci, affectsInk)) {
                return {{QColor(0xd8ccb0), tr("Pale ink")}, {QColor(0x140f0a), tr("Dark ink")}};
            }
            return {{dietInk(0), tr("Eats paper")},
                    {dietInk(0.45F), tr("Eats both")},
                    {dietInk(1), tr("Eats meat")}};
        case Colouring::Gene:
            return {{geneInk(0), translated(geneTable[style.gene].low)},
                    {geneInk(0.5F), tr("In between")},
                    {geneInk(1), translated(geneTable[style.gene].high)}};
        case Colouring::Parent:
            return {{originInk(LetterOrigin::Mother), labelOf(LetterOrigin::Mother)},
                    {originInk(LetterOrigin::Father), labelOf(LetterOrigin::Father)},
                    {originInk(LetterOrigin::Chance), labelOf(LetterOrigin::Chance)}};
        case Colouring::Species:
            for (std::size_t i = 0; i < std::min<std::size_t>(6, frame.speciesNames.size()); ++i) {
                entries.emplace_back(speciesInk(frame, frame.sample.largest[i].species),
                                     textOf(frame.speciesNames[i]));
            }
            break;
        case Colouring::Mind:
            for (const QString& name : mindLabels(*frame.scenario)) {
                entries.emplace_back(numberedInk(static_cast<int>(entries.size())), name);
            }
            break;
        case Colouring::Locus:
            if (const auto& loci = frame.scenario->loci; style.locus < loci.size()) {
                for (const AllelePair pair : genotypesAt(loci[style.locus])) {
                    entries.emplace_back(genotypeInk(pair), genotypeLabel(loci[style.locus], pair));
                }
            }
            break;
        }
        return entries;
    }

    static Entries ofDepth() {
        return {{depthColour(0), tr("Shallow")}, {depthColour(1), tr("Deep")}};
    }
};

} // namespace

void paintLegend(QPainter& painter, const QRectF& area, const Frame& frame,
                 const DeskStyle& style) {
    Entries entries = Legend::ofInk(frame, style);
    if (style.colouring == Colouring::Diet && frame.sample.epidemic &&
        frame.sample.epidemic->strains > 0) {
        entries.emplace_back(sickInk, Legend::tr("Has a typo"));
    }
    if (style.depth) {
        std::ranges::copy(Legend::ofDepth(), std::back_inserter(entries));
    }
    const QFontMetrics metrics = painter.fontMetrics();
    const double swatch = 1.5 * metrics.height();
    QRectF box(area.left() + 8, area.bottom() - metrics.height() - 14, 8, metrics.height() + 6);
    std::erase_if(entries, [&](const auto& entry) {
        const QRectF wider =
            box.adjusted(0, 0, swatch + metrics.horizontalAdvance(entry.second), 0);
        box = wider.right() < area.right() ? wider : box;
        return wider.right() >= area.right();
    });
    if (entries.empty()) {
        return;
    }
    // By night it has the inks as they then glow.
    const bool dark = style.night && !style.overview && frame.lamp.light < 0.5F;
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(dark ? 0x10131f : paperColour, 0.92F));
    painter.drawRoundedRect(box, 5, 5);
    for (const auto& [colour, name] : entries) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(dark ? paleInk(colour) : colour);
        painter.drawEllipse(QPointF(box.left() + 0.55 * swatch, box.center().y()), swatch / 4,
                            swatch / 4);
        painter.setPen(QColor(dark ? 0xe8e6e3 : 0x33302b));
        painter.drawText(box.adjusted(swatch - 1, 0, 0, 0), Qt::AlignVCenter, name);
        box.setLeft(box.left() + swatch + metrics.horizontalAdvance(name));
    }
}

} // namespace morpheme
