#include "widgets/charts/desk_chart_data.h"

#include "widgets/display_names.h"
#include "widgets/gauges.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

#include <set>

namespace morpheme {
namespace {

using Style = PlotData::Curve::Style;

double ofTheLiving(const DeskSample& sample, double mean) {
    return sample.population > 0 ? mean : std::nan("");
}

/// Many genes are round shares, which a float may put a hair under the edge of their bin.
int binOf(float gene, int bins) {
    return std::min(bins - 1, static_cast<int>(gene * static_cast<float>(bins) + 1e-3F));
}

int binOf(const CreatureSnapshot& shown, Gene gene, int bins) {
    return binOf(shown.phenotype->matingKey.genes[gene], bins);
}

/// The steps of the founders' histogram, as high as if there had been `total` of them.
QList<QPointF> outlineOf(std::span<const Genes> founders, Gene gene, int bins, double total) {
    std::vector<double> heights(bins);
    for (const Genes& genes : founders) {
        heights[binOf(genes[gene], bins)] += total / static_cast<double>(founders.size());
    }
    QList<QPointF> steps{{0, 0}};
    for (int bin = 0; bin < bins; ++bin) {
        steps << QPointF(1.0 * bin / bins, heights[bin])
              << QPointF((bin + 1.0) / bins, heights[bin]);
    }
    return steps << QPointF(1, 0);
}

} // namespace

std::vector<DeskChartData::Line>
DeskChartData::speciesLines(const std::function<double(const Headcount*)>& value,
                            const std::function<bool(const Species&)>& isLeftOut) const {
    constexpr std::size_t mostSpecies = 6;
    const SpeciesList& roll = frame().history->species;
    std::map<SpeciesId, int> presence;
    for (const DeskSample* sample : samples()) {
        for (const auto& [id, members, means, shape] : sample->largest) {
            const bool isShown =
                id >= 1 && id <= std::ssize(roll) && !(isLeftOut && isLeftOut(roll[id - 1]));
            presence[id] += isShown ? members : 0;
        }
    }
    std::vector<std::pair<SpeciesId, int>> ranked(presence.begin(), presence.end());
    std::erase_if(ranked, [](const auto& entry) { return entry.second == 0; });
    // Those of the latest released words come first, however small they are.
    std::ranges::stable_sort(ranked, std::greater(), [&](const auto& entry) {
        const int release = roll[entry.first - 1].release.value_or(-1);
        return std::pair(release >= 0 && release + 2 >= std::ssize(frame().releasedWords),
                         entry.second);
    });
    ranked.resize(wantsAll() ? ranked.size() : std::min(ranked.size(), mostSpecies));
    std::ranges::sort(ranked);
    std::vector<Line> lines;
    lines.reserve(ranked.size());
    for (const auto& [id, weight] : ranked) {
        lines.push_back({speciesLabel(frame(), id), speciesInk(frame(), id),
                         [wanted = id, value](const DeskSample& sample) {
                             const auto found =
                                 std::ranges::find(sample.largest, wanted, &Headcount::species);
                             return value(found == sample.largest.end() ? nullptr : &*found);
                         },
                         testFor(id)});
        if (lines.back().name.contains(u'→')) {
            lines.back().nameAt = [this, wanted = id](Tick tick) {
                return speciesNameAt(frame(), wanted, tick);
            };
        }
    }
    return lines;
}

std::vector<DeskChartData::Line> DeskChartData::releaseLines() const {
    constexpr std::size_t mostWords = 4;
    const std::vector<std::string>& words = frame().releasedWords;
    std::vector<Line> lines;
    for (std::size_t i = words.size(); i-- > 0 && (wantsAll() || lines.size() < mostWords);) {
        lines.push_back(
            {tr("%1 and descendants").arg(QString::fromStdString(words[i])), releaseColour(i),
             [i](const DeskSample& sample) {
                 return i < sample.descendants.size() ? sample.descendants[i] : std::nan("");
             },
             testFor({Subpopulation::Kind::Descendants, 0, words[i]}, frame())});
        lines.back().bold = true;
    }
    return lines;
}

PlotData DeskChartData::population() const {
    PlotData data = axes(tr("Population, and the largest species"), tr("Creatures"));
    // A released word's line stands for the species that it founded.
    const std::vector<Line> released = releaseLines();
    const auto hasLine = [&](const Species& species) {
        return species.release &&
               *species.release + std::ssize(released) >= std::ssize(frame().releasedWords) &&
               *species.release < std::ssize(frame().releasedWords) && !wantsAll();
    };
    addLines(
        data,
        speciesLines([](const Headcount* count) { return count ? count->members : 0; }, hasLine),
        false);
    addLines(data, released, false);
    addLines(data,
             {{tr("All"), neutralChartColour, &DeskSample::population,
               [](const CreatureSnapshot& /*shown*/) { return true; }}},
             true);
    return data;
}

PlotData DeskChartData::genes() const {
    PlotData data = axes(tr("Genes: mean and standard deviation"), tr("Gene"));
    std::vector<Line> means;
    for (const Gene gene : every<Gene>) {
        means.push_back({labelOf(gene), geneColour(gene), [gene](const DeskSample& sample) {
                             return ofTheLiving(sample, sample.genes[gene]);
                         }});
        PlotData::Curve& band = data.curves.emplace_back(PlotData::Curve{
            tr("%1, spread").arg(labelOf(gene)), geneColour(gene), {}, Style::Band});
        band.owner = labelOf(gene);
        for (const DeskSample* sample : samples()) {
            if (sample->population > 0) {
                band.floor.emplace_back(xOf(sample->tick),
                                        sample->genes[gene] - sample->spread[gene]);
                band.points.emplace_back(xOf(sample->tick),
                                         sample->genes[gene] + sample->spread[gene]);
            }
        }
    }
    if (const OpeningView& show = frame().scenario->show;
        show.chart == OpeningView::Chart::AllGenes) {
        const QStringList all = geneLabels();
        data.offAtFirst = {all.begin(), all.end()};
        data.offAtFirst.remove(labelOf(show.gene));
    }
    addLines(data, means, true);
    data.yEnd = 1;
    return data;
}

PlotData DeskChartData::geneBySpecies(Gene gene) const {
    PlotData data = axes(tr("One gene in the largest species"), labelOf(gene));
    addLines(data, speciesLines([gene](const Headcount* count) {
                 return count && count->genes ? (*count->genes)[gene] : NAN;
             }),
             false);
    data.yEnd = 1;
    return data;
}

PlotData DeskChartData::speed() const {
    const auto in = [](Medium medium) {
        return [medium](const DeskSample& sample) {
            return sample.strides[medium] > 0 ? sample.strides[medium] : NAN;
        };
    };
    PlotData data = axes(tr("Speed of the gaits in use"), tr("Units in 400 ticks"));
    addLines(data,
             {{tr("On land"), seriesColour(3), in(Medium::Land)},
              {tr("In coffee"), seriesColour(0), in(Medium::Coffee)}},
             true);
    return data;
}

PlotData DeskChartData::letters() const {
    std::set<char32_t> seen;
    for (const DeskSample* sample : samples()) {
        std::ranges::transform(sample->letters, std::inserter(seen, seen.end()),
                               &LetterCount::letter);
    }
    // Paul Tol's muted palette.
    static constexpr std::array<QRgb, 9> palette{0xddcc77, 0x117733, 0xcc6677, 0x882255, 0x999933,
                                                 0x88ccee, 0x5548a8, 0x44aa99, 0xaa4499};
    std::vector<Line> lines;
    lines.reserve(seen.size());
    for (const char32_t letter : seen) {
        lines.push_back(
            {textOf({letter}),
             blend(QColor(palette[letter % palette.size()]), Qt::white,
                   0.18F * static_cast<float>(letter / palette.size() % 3)),
             [letter](const DeskSample& sample) {
                 const auto found =
                     std::ranges::lower_bound(sample.letters, letter, {}, &LetterCount::letter);
                 return found != sample.letters.end() && found->letter == letter ? found->count : 0;
             },
             [letter](const CreatureSnapshot& shown) {
                 return std::ranges::any_of(shown.phenotype->genome.word, [letter](char32_t own) {
                     return own % variantStep == letter;
                 });
             }});
    }
    PlotData data = axes(tr("Letter frequencies"), tr("Per cent"));
    data.labelsInside = true;
    addStack(data, lines);
    return data;
}

PlotData DeskChartData::diversity() const {
    const auto ofLetters = [](const DeskSample& sample) {
        double sum = 0;
        double squares = 0;
        for (const auto& [letter, count] : sample.letters) {
            sum += count;
            squares += static_cast<double>(count) * count;
        }
        return sum > 0 ? 1 - squares / (sum * sum) : std::nan("");
    };
    const auto ofSpecies = [](const DeskSample& sample) {
        double alike = 0;
        for (const auto& [id, members, means, shape] : sample.largest) {
            alike += std::pow(static_cast<double>(members) / sample.population, 2);
        }
        return ofTheLiving(sample, 1 - alike);
    };
    PlotData data = axes(tr("Diversity: the chance that two drawn at random differ"), tr("Chance"));
    addLines(data,
             {{tr("Letters"), seriesColour(3), ofLetters},
              {tr("Words"), seriesColour(2),
               [](const DeskSample& sample) {
                   return sample.words > 0 ? sample.diversity : std::nan("");
               }},
              {tr("Species"), seriesColour(1), ofSpecies}},
             true);
    data.yEnd = 1;
    return data;
}

PlotData DeskChartData::needs() const {
    std::vector<Line> lines;
    lines.reserve(needNames.size());
    for (std::size_t i = 0; i < needNames.size(); ++i) {
        lines.push_back(
            {labelOf(static_cast<Need>(i)), seriesColour(i),
             [i](const DeskSample& sample) { return ofTheLiving(sample, sample.needs[i]); }});
    }
    PlotData data = axes(tr("Needs of the living"), tr("Mean"));
    addLines(data, lines, true);
    data.yEnd = 1;
    return data;
}

PlotData DeskChartData::states() const {
    std::vector<Line> lines;
    lines.reserve(stateNames.size());
    for (std::size_t i = 0; i < stateNames.size(); ++i) {
        lines.push_back(
            {labelOf(static_cast<State>(i)), stateColour(static_cast<State>(i)),
             [i](const DeskSample& sample) { return sample.states[i]; },
             [i](const CreatureSnapshot& shown) { return shown.state == static_cast<State>(i); }});
    }
    PlotData data = axes(tr("Time in each state"), tr("Per cent"));
    addStack(data, lines);
    return data;
}

PlotData DeskChartData::birthsAndDeaths() const {
    // Over the minute before, or longer where the chart skips samples, so that no death is passed
    // over.
    const Tick span = std::max(Tick{ticksPerMinute}, gap());
    const auto rate = [this, span](auto count) {
        return [this, span, count](const DeskSample& sample) {
            const DeskSample& before = sampleAt(sample.tick - span);
            return sample.tick > before.tick
                       ? static_cast<double>(count(sample.tally) - count(before.tally)) /
                             (secondsIn(sample.tick - before.tick) / 60)
                       : 0;
        };
    };
    std::vector<Line> lines{
        {tr("Births"), neutralChartColour, rate([](const Tally& tally) { return tally.births; })}};
    for (std::size_t i = 0; i < deathNames.size(); ++i) {
        lines.push_back({labelOf(static_cast<Death>(i)), seriesColour(i),
                         rate([i](const Tally& tally) { return tally.deaths[i]; })});
    }
    PlotData data = axes(tr("Births, and deaths by cause"), tr("A minute"));
    addLines(data, lines, false);
    return data;
}

PlotData DeskChartData::minds() const {
    std::vector<Line> lines;
    for (const QString& name : mindLabels(*frame().scenario)) {
        const std::size_t mind = lines.size();
        lines.push_back(
            {name, numberedInk(static_cast<int>(mind)),
             [mind](const DeskSample& sample) {
                 return mind < sample.minds.size() ? sample.minds[mind] : 0;
             },
             [mind](const CreatureSnapshot& shown) { return std::cmp_equal(shown.mind, mind); }});
    }
    PlotData data = axes(tr("Followers of each mind"), tr("Creatures"));
    addLines(data, lines, true);
    return data;
}

PlotData DeskChartData::histogram(Gene gene) const {
    constexpr int bins = 20;
    std::array<int, bins> counts{};
    for (const CreatureSnapshot* shown : living()) {
        ++counts[binOf(*shown, gene, bins)];
    }
    PlotData::Curve bars{labelOf(gene), geneColour(gene), {}, Style::Bars};
    for (int bin = 0; bin < bins; ++bin) {
        bars.points.emplace_back((bin + 0.5) / bins, counts[bin]);
        bars.tags << QString("%1 %L2–%L3")
                         .arg(labelOf(gene))
                         .arg(1.0 * bin / bins)
                         .arg((bin + 1.0) / bins);
    }
    bars.membersAt = [gene](qsizetype bin) {
        return [=](const CreatureSnapshot& shown) { return binOf(shown, gene, bins) == bin; };
    };
    PlotData data{
        titled(tr("The living, by one gene")), labelOf(gene), tr("Creatures"), 1, {}, {bars}};
    if (const std::vector<Genes>& first = frame().history->firstGenes;
        isOfEveryone() && !first.empty()) {
        data.curves.push_back({tr("At the start, to scale"), 0x555555,
                               outlineOf(first, gene, bins, frame().sample.population),
                               Style::Theory});
    }
    return data;
}

PlotData DeskChartData::scatter(Gene across, Gene up) const {
    constexpr std::size_t mostSpecies = 6;
    PlotData data{titled(tr("The living words, by two genes")), labelOf(across), labelOf(up)};
    data.limits = QRectF(-0.02, -0.07, 1.04, 1.14); // room for those on the edge
    const std::vector<Headcount>& largest = frame().sample.largest;
    const std::size_t named = std::min(mostSpecies, largest.size());
    for (const auto& [id, members, means, shape] : std::span(largest).first(named)) {
        data.curves.push_back({.name = speciesLabel(frame(), id),
                               .colour = speciesInk(frame(), id),
                               .style = Style::Dots,
                               .members = testFor(id)});
    }
    data.curves.push_back({tr("Others"), neutralChartColour, {}, Style::Dots});
    std::map<std::u32string_view, std::vector<const CreatureSnapshot*>> words;
    for (const CreatureSnapshot* shown : living()) {
        words[shown->phenotype->genome.word].push_back(shown);
    }
    std::vector<std::vector<Word>> dots(data.curves.size());
    for (const auto& [word, bearers] : words) {
        const auto genes = meanGenesOf(bearers, [](const CreatureSnapshot* shown) {
            return shown->phenotype->matingKey.genes;
        });
        const std::size_t rank = std::min<std::size_t>(
            named, std::ranges::find(largest, bearers.front()->species, &Headcount::species) -
                       largest.begin());
        data.curves[rank].points.emplace_back(genes[across], genes[up]);
        data.curves[rank].tags << textOf(Word(word)) + " × " + QString::number(bearers.size());
        dots[rank].emplace_back(word);
    }
    for (std::size_t i = 0; i < dots.size(); ++i) {
        data.curves[i].membersAt = [own = dots[i]](qsizetype dot) { return testFor(own[dot]); };
    }
    return data;
}

} // namespace morpheme
