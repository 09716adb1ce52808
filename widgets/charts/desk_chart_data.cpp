#include "widgets/charts/desk_chart_data.h"

#include "widgets/display_names.h"
#include "widgets/gauges.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

#include <set>

namespace morpheme {
namespace {

using Style = PlotData::Curve::Style;

constexpr int mostMoments = 120;

double minutesIn(Tick tick) {
    return secondsIn(tick) / 60;
}

double ofTheLiving(const DeskSample& sample, double mean) {
    return sample.population > 0 ? mean : std::nan("");
}

/// The first at or after a tick, or the last.
TimeSeries::const_iterator sampleAt(const TimeSeries& series, Tick tick) {
    return std::ranges::lower_bound(series.begin(), std::prev(series.end()), tick, {},
                                    &DeskSample::tick);
}

/// The inks are made for wood; this reads on a light chart and on a dark one.
QColor chartInk(SpeciesId species) {
    const QColor ink = speciesInk(species);
    return ink.hsvSaturation() < 20 ? QColor(0x777777) : ink.lighter(125);
}

} // namespace

DeskChartData::DeskChartData(const Frame& frame, Plot::Request request)
    : frame_(frame), request_(std::move(request)), end_(std::max(1.0, minutesIn(frame.horizon))) {
    for (const TimeSeriesPtr& future : frame.history->abandoned) {
        end_ = std::max(end_, future->empty() ? 0 : minutesIn(future->back().tick));
    }
    samples_ = picked(frame.history->series);
}

std::vector<const DeskSample*> DeskChartData::picked(const TimeSeries& series) const {
    std::vector<const DeskSample*> samples;
    if (request_.mostPoints == 0 || series.empty()) {
        std::ranges::transform(series, std::back_inserter(samples),
                               [](const DeskSample& sample) { return &sample; });
        return samples;
    }
    const auto [from, to] = request_.window.value_or(std::pair(0.0, end_));
    // A step that only ever doubles picks the same samples from one refresh to the next.
    const auto step = static_cast<Tick>(
        std::bit_ceil(static_cast<std::uint64_t>((to - from) * ticksPerMinute / mostMoments) + 1));
    auto first = sampleAt(series, static_cast<Tick>(from * ticksPerMinute));
    samples.push_back(&*(first == series.begin() ? first : std::prev(first)));
    for (Tick tick = static_cast<Tick>(from * ticksPerMinute) / step * step;
         minutesIn(tick - step) <= to; tick += step) {
        if (const DeskSample* const sample = &*sampleAt(series, tick); sample > samples.back()) {
            samples.push_back(sample);
        }
    }
    return samples;
}

PlotData DeskChartData::axes(const QString& title, const QString& unit) const {
    PlotData data{title, tr("Simulated minutes"), unit, end_};
    const HistoryEvents& events = frame_.history->events;
    const auto [from, to] = request_.window.value_or(std::pair(0.0, end_));
    for (auto event = events.rbegin();
         event != events.rend() && (request_.mostPoints == 0 || data.marks.size() < 40); ++event) {
        if (const double minutes = minutesIn(event->tick); minutes >= from && minutes <= to) {
            data.marks.insert(data.marks.begin(), {minutes, labelOf(*event)});
        }
    }
    return data;
}

void DeskChartData::addLines(PlotData& data, const std::vector<Line>& lines, bool futures) const {
    const auto add = [&](const std::vector<const DeskSample*>& samples, Style style) {
        for (const Line& line : lines) {
            PlotData::Curve& curve = data.curves.emplace_back(PlotData::Curve{
                style == Style::Line ? line.name : tr("%1, abandoned").arg(line.name),
                line.colour,
                {},
                style});
            for (const DeskSample* sample : samples) {
                if (const double value = line.value(*sample); !std::isnan(value)) {
                    curve.points.emplace_back(minutesIn(sample->tick), value);
                }
            }
        }
    };
    add(samples_, Style::Line);
    for (const TimeSeriesPtr& future : frame_.history->abandoned) {
        if (futures) {
            add(picked(*future), Style::Dashed);
        }
    }
}

void DeskChartData::addStack(PlotData& data, const std::vector<Line>& lines) const {
    const std::size_t first = data.curves.size();
    for (const Line& line : lines) {
        data.curves.push_back({line.name, line.colour, {}, Style::Area});
    }
    std::vector<double> tops(lines.size());
    for (const DeskSample* sample : samples_) {
        double sum = 0;
        std::ranges::transform(lines, tops.begin(),
                               [&](const Line& line) { return sum += line.value(*sample); });
        for (std::size_t i = 0; sum > 0 && i < lines.size(); ++i) {
            data.curves[first + i].floor.emplace_back(minutesIn(sample->tick),
                                                      i == 0 ? 0 : 100 * tops[i - 1] / sum);
            data.curves[first + i].points.emplace_back(minutesIn(sample->tick),
                                                       100 * tops[i] / sum);
        }
    }
    data.yEnd = 100;
}

std::vector<DeskChartData::Line>
DeskChartData::speciesLines(const std::function<double(const Headcount*)>& value) const {
    constexpr std::size_t mostSpecies = 6;
    const SpeciesList& roll = frame_.history->species;
    std::map<SpeciesId, int> presence;
    for (const DeskSample* sample : samples_) {
        for (const auto& [id, members, means] : sample->largest) {
            presence[id] += id >= 1 && id <= std::ssize(roll) ? members : 0;
        }
    }
    std::vector<std::pair<SpeciesId, int>> ranked(presence.begin(), presence.end());
    std::erase_if(ranked, [](const auto& entry) { return entry.second == 0; });
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<SpeciesId, int>::second);
    ranked.resize(request_.mostPoints == 0 ? ranked.size() : std::min(ranked.size(), mostSpecies));
    std::ranges::sort(ranked);
    std::vector<Line> lines;
    lines.reserve(ranked.size());
    for (const auto& [id, weight] : ranked) {
        lines.push_back({textOf(roll[id - 1].name), chartInk(id),
                         [wanted = id, value](const DeskSample& sample) {
                             const auto found =
                                 std::ranges::find(sample.largest, wanted, &Headcount::species);
                             return value(found == sample.largest.end() ? nullptr : &*found);
                         }});
    }
    return lines;
}

PlotData DeskChartData::population() const {
    PlotData data = axes(tr("Population, and the largest species"), tr("Creatures"));
    addLines(data, speciesLines([](const Headcount* count) { return count ? count->members : 0; }),
             false);
    addLines(data, {{tr("All"), QColor(0xa89f90), &DeskSample::population}}, true);
    return data;
}

PlotData DeskChartData::genes() const {
    PlotData data = axes(tr("Genes: mean and standard deviation"), tr("Gene"));
    std::vector<Line> means;
    for (std::size_t i = 0; i < geneNames.size(); ++i) {
        means.push_back({geneLabel(i), geneColour(i), [i](const DeskSample& sample) {
                             return ofTheLiving(sample, sample.genes.values()[i]);
                         }});
        PlotData::Curve& band = data.curves.emplace_back(
            PlotData::Curve{tr("%1, spread").arg(geneLabel(i)), geneColour(i), {}, Style::Band});
        for (const DeskSample* sample : samples_) {
            if (sample->population > 0) {
                band.floor.emplace_back(minutesIn(sample->tick),
                                        sample->genes.values()[i] - sample->spread.values()[i]);
                band.points.emplace_back(minutesIn(sample->tick),
                                         sample->genes.values()[i] + sample->spread.values()[i]);
            }
        }
    }
    addLines(data, means, true);
    data.yEnd = 1;
    return data;
}

PlotData DeskChartData::geneBySpecies(std::size_t gene) const {
    PlotData data = axes(tr("One gene in the largest species"), geneLabel(gene));
    addLines(data, speciesLines([gene](const Headcount* count) {
                 return count && count->genes ? count->genes->values()[gene] : NAN;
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
    for (const DeskSample* sample : samples_) {
        std::ranges::transform(sample->letters, std::inserter(seen, seen.end()),
                               &LetterCount::letter);
    }
    std::vector<Line> lines;
    lines.reserve(seen.size());
    for (const char32_t letter : seen) {
        lines.push_back(
            {textOf({letter}),
             blend(stateColour(static_cast<State>(letter % 9 + 1)), Qt::white,
                   0.18F * static_cast<float>(letter / 9 % 3)),
             [letter](const DeskSample& sample) {
                 const auto found =
                     std::ranges::lower_bound(sample.letters, letter, {}, &LetterCount::letter);
                 return found != sample.letters.end() && found->letter == letter ? found->count : 0;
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
        for (const auto& [id, members, means] : sample.largest) {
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
        lines.push_back({labelOf(static_cast<State>(i)), stateColour(static_cast<State>(i)),
                         [i](const DeskSample& sample) { return sample.states[i]; }});
    }
    PlotData data = axes(tr("Time in each state"), tr("Per cent"));
    addStack(data, lines);
    return data;
}

PlotData DeskChartData::birthsAndDeaths() const {
    // Over the minute before, or longer where the chart skips samples, so that no death is passed
    // over.
    const auto [from, to] = request_.window.value_or(std::pair(0.0, end_));
    const auto span = static_cast<Tick>(
        ticksPerMinute *
        std::max(1.0, request_.mostPoints == 0 ? 0 : 2 * (to - from) / mostMoments));
    const auto rate = [this, span](auto count) {
        return [this, span, count](const DeskSample& sample) {
            const DeskSample& before = *sampleAt(frame_.history->series, sample.tick - span);
            return sample.tick > before.tick
                       ? static_cast<double>(count(sample.tally) - count(before.tally)) /
                             minutesIn(sample.tick - before.tick)
                       : 0;
        };
    };
    std::vector<Line> lines{
        {tr("Births"), QColor(0xa89f90), rate([](const Tally& tally) { return tally.births; })}};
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
    for (const QString& name : mindLabels(*frame_.scenario)) {
        const std::size_t mind = lines.size();
        lines.push_back(
            {name, chartInk(static_cast<SpeciesId>(mind)), [mind](const DeskSample& sample) {
                 return mind < sample.minds.size() ? sample.minds[mind] : 0;
             }});
    }
    PlotData data = axes(tr("Followers of each mind"), tr("Creatures"));
    addLines(data, lines, true);
    return data;
}

PlotData DeskChartData::histogram(std::size_t gene) const {
    constexpr int bins = 20;
    std::array<int, bins> counts{};
    for (const CreatureSnapshot& shown : frame_.creatures) {
        // Many genes are round shares, which a float may put a hair under the edge of their bin.
        ++counts[std::min(
            bins - 1,
            static_cast<int>(shown.phenotype->matingKey.genes.values()[gene] * bins + 1e-3F))];
    }
    PlotData::Curve bars{geneLabel(gene), geneColour(gene), {}, Style::Bars};
    for (int bin = 0; bin < bins; ++bin) {
        bars.points.emplace_back((bin + 0.5) / bins, counts[bin]);
    }
    return {tr("The living, by one gene"), geneLabel(gene), tr("Creatures"), 1, {}, {bars}};
}

PlotData DeskChartData::scatter(std::size_t across, std::size_t up) const {
    constexpr std::size_t mostSpecies = 6;
    PlotData data{tr("The living words, by two genes"), geneLabel(across), geneLabel(up), 1, 1};
    const std::size_t named = std::min(mostSpecies, frame_.sample.largest.size());
    for (std::size_t i = 0; i < named; ++i) {
        data.curves.push_back({textOf(frame_.speciesNames[i]),
                               chartInk(frame_.sample.largest[i].species),
                               {},
                               Style::Dots});
    }
    data.curves.push_back({tr("Others"), QColor(0xa89f90), {}, Style::Dots});
    std::map<std::u32string_view, std::vector<const CreatureSnapshot*>> words;
    for (const CreatureSnapshot& shown : frame_.creatures) {
        words[shown.phenotype->genome.word].push_back(&shown);
    }
    for (const auto& [word, bearers] : words) {
        const auto genes = meanGenesOf(bearers, [](const CreatureSnapshot* shown) {
                               return shown->phenotype->matingKey.genes;
                           }).values();
        const auto rank = std::ranges::find(frame_.sample.largest, bearers.front()->species,
                                            &Headcount::species) -
                          frame_.sample.largest.begin();
        PlotData::Curve& curve = data.curves[std::min<std::size_t>(rank, named)];
        curve.points.emplace_back(genes[across], genes[up]);
        curve.tags << textOf(Word(word)) + " × " + QString::number(bearers.size());
    }
    return data;
}

} // namespace morpheme
