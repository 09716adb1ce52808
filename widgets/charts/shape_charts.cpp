#include "widgets/charts/shape_charts.h"
#include "core/base/lists.h"
#include "core/ecology/world/species_letters.h"
#include "widgets/display_names.h"
#include "widgets/painting/creatures.h"

namespace morpheme {

namespace {

constexpr double letterPitch = 3.6;  ///< units from one letter to the next
constexpr std::size_t mostHands = 8; ///< creatures whose own letters are shown as well

void addSprings(PlotData& data, PlotData::Curve curve, const Glyph& glyph,
                const std::vector<GlyphSpring>& springs, std::size_t place) {
    curve.style = PlotData::Curve::Style::Strokes;
    for (const GlyphSpring& spring : springs) {
        for (const Vec2 end : {glyph.placeOf(spring.a), glyph.placeOf(spring.b)}) {
            curve.points.emplace_back(letterPitch * static_cast<double>(place) + end.x, -end.y);
        }
    }
    data.curves.push_back(std::move(curve));
}

double strokeWidthOf(const Glyph& glyph) {
    const auto stiffness = sumOf<double>(glyph.strokes, &GlyphSpring::stiffness);
    return 0.2 * std::sqrt(stiffness / static_cast<double>(glyph.strokes.size()));
}

} // namespace

PlotData ShapeCharts::measures() const {
    PlotData data = axes(tr("Shape of the living"), tr("Usual is 1"));
    addLines(data,
             mapped(every<Measure>,
                    [](Measure measure) {
                        return Line{labelOf(measure), measureTable[measure].colour,
                                    [measure](const DeskSample& sample) {
                                        return sample.shape ? (*sample.shape)[measure] : NAN;
                                    }};
                    }),
             true);
    return data;
}

PlotData ShapeCharts::measureBySpecies(Measure measure) const {
    PlotData data = axes(tr("Shape in the largest species"), labelOf(measure));
    addLines(data, speciesLines([measure](const Headcount* count) {
                 return count && count->shape ? (*count->shape)[measure] : NAN;
             }),
             false);
    return data;
}

QStringList ShapeCharts::rankLabels() {
    return {tr("Largest species"), tr("Second largest"), tr("Third largest"), tr("Fourth largest")};
}

PlotData ShapeCharts::handwriting(std::size_t rank) const {
    const QString title = tr("Letters now, over those at first");
    if (rank >= frame().speciesNames.size()) {
        return empty(title, tr("There are not so many species."));
    }
    const Word& word = frame().speciesNames[rank];
    const SpeciesId species = frame().sample.largest[rank].species;
    std::vector<const CreatureSnapshot*> bearers = living();
    std::erase_if(bearers, [&](const CreatureSnapshot* shown) {
        return shown->species != species || shown->phenotype->genome.word != word;
    });
    if (bearers.empty()) {
        return empty(title, tr("Nobody here spells %1 now.").arg(textOf(word)));
    }
    PlotData data{.title = titled(title + ": " + textOf(word)), .diagram = true};
    data.limits =
        QRectF(-letterPitch / 2, -3.6, letterPitch * static_cast<double>(word.size()), 5.8);
    data.aspect = data.limits->width() / data.limits->height();
    const QColor ink = speciesInk(frame(), species);
    for (std::size_t i = 0; i < word.size(); ++i) {
        const Glyph& first = frame().speciesGlyphs.at(word[i]);
        const std::vector<Reshaping> hands = mapped(bearers, [i](const CreatureSnapshot* shown) {
            return shown->phenotype->genome.layout.reshapingOf(i);
        });
        const Reshaping commonest = commonestOf(hands);
        const Glyph now = reshaped(first, commonest);
        addSprings(
            data,
            {.name = tr("At first"), .colour = QColor(0xd9cfbd), .width = 2 * strokeWidthOf(first)},
            first, first.strokes, i);
        for (std::size_t hand = 0; hand < std::min(mostHands, hands.size()); ++hand) {
            const Glyph own =
                reshaped(first, hands[hand * hands.size() / std::min(mostHands, hands.size())]);
            addSprings(data, {.name = tr("Some others"), .colour = neutralChartColour}, own,
                       own.strokes, i);
        }
        std::vector<GlyphSpring> gained = mapped(
            commonest.gained, [](Reshaping::Ends ends) { return GlyphSpring{ends[0], ends[1]}; });
        addSprings(data,
                   {.name = tr("Braces gained"),
                    .colour = QColor(measureTable[Measure::Ink].colour),
                    .width = 0.07},
                   now, gained, i);
        addSprings(data,
                   {.name = tr("Commonest now"),
                    .colour = ink,

                    .width = strokeWidthOf(now)},
                   now, now.strokes, i);
        QStringList changes;
        for (const Measure measure : {Measure::Armour, Measure::Points}) {
            const double change =
                std::round(100 * (shapeOf(now)[measure] / shapeOf(first)[measure] - 1));
            if (std::isfinite(change)) {
                changes << labelOf(measure) + (change < 0 ? " −" : " +") +
                               QString::number(std::abs(change), 'f', 0) + '%';
            }
        }
        data.texts.push_back({{letterPitch * static_cast<double>(i), -2.1}, changes.join('\n')});
    }
    return data;
}

} // namespace morpheme
