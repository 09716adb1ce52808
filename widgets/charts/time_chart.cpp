#include "widgets/charts/time_chart.h"

#include "widgets/display_names.h"
#include "widgets/painting/qt_conversions.h"

namespace morpheme {
namespace {

using Style = PlotData::Curve::Style;

constexpr int mostMoments = 120;

double minutesIn(Tick tick) {
    return secondsIn(tick) / 60;
}

TimeSeries::const_iterator firstFrom(const TimeSeries& series, Tick tick) {
    return std::ranges::lower_bound(series.begin(), std::prev(series.end()), tick, {},
                                    &DeskSample::tick);
}

} // namespace

GenerationClock::GenerationClock(const TimeSeries& series) {
    moments_.reserve(series.size());
    double latest = 0;
    for (const DeskSample& sample : series) {
        // Older saves have only the longest line of descent, which is also what their living go on
        // from.
        latest = std::max<double>(
            latest, sample.genetics ? sample.genetics->meanGeneration.value_or(sample.generation)
                                    : sample.generation);
        moments_.emplace_back(sample.tick, latest);
    }
}

double GenerationClock::at(Tick tick) const {
    const auto after =
        std::ranges::lower_bound(moments_, tick, {}, &std::pair<Tick, double>::first);
    if (after == moments_.end()) {
        return moments_.empty() ? 0 : moments_.back().second;
    }
    if (after == moments_.begin()) {
        return after->second;
    }
    const auto before = std::prev(after);
    return std::lerp(before->second, after->second,
                     static_cast<double>(tick - before->first) /
                         static_cast<double>(after->first - before->first));
}

Tick GenerationClock::tickOf(double generation) const {
    const auto found =
        std::ranges::lower_bound(moments_, generation, {}, &std::pair<Tick, double>::second);
    if (found == moments_.end()) {
        return moments_.empty() ? 0 : moments_.back().first;
    }
    return found->first;
}

TimeChart::TimeChart(const Frame& frame, Plot::Request request, ChartScope scope)
    : frame_(frame), request_(std::move(request)), scope_(std::move(scope)),
      own_(isOfEveryone() ? TimeSeries() : seriesOf(scope_.part, frame.history->subpopulations)),
      clock_(series()), lastTick_(std::max(Tick{ticksPerMinute}, frame.horizon)) {
    std::vector<const TimeSeries*> others = scope_.otherRuns;
    for (const TimeSeriesPtr& future : frame.history->abandoned) {
        others.push_back(future.get());
    }
    end_ = std::max(1.0, xOf(lastTick_));
    for (const TimeSeries* const run : others) {
        if (isOfEveryone() && !run->empty()) {
            lastTick_ = std::max(lastTick_, run->back().tick);
            end_ = std::max(end_, scope_.inGenerations ? GenerationClock(*run).at(lastTick_)
                                                       : minutesIn(lastTick_));
        }
    }
    samples_ = picked(series());
}

double TimeChart::xOf(Tick tick) const {
    return scope_.inGenerations ? clock_.at(tick) : minutesIn(tick);
}

const DeskSample& TimeChart::sampleAt(Tick tick) const {
    return *firstFrom(series(), tick);
}

std::pair<Tick, Tick> TimeChart::span() const {
    if (!request_.window) {
        return {0, lastTick_};
    }
    const auto [from, to] = *request_.window;
    if (scope_.inGenerations) {
        return {clock_.tickOf(from), to < clock_.at(lastTick_) ? clock_.tickOf(to) : lastTick_};
    }
    return {static_cast<Tick>(from * ticksPerMinute), static_cast<Tick>(to * ticksPerMinute)};
}

/// A step that only ever doubles picks the same samples from one refresh to the next.
Tick TimeChart::gap() const {
    const auto [from, to] = span();
    return wantsAll() ? 1
                      : static_cast<Tick>(std::bit_ceil(
                            static_cast<std::uint64_t>((to - from) / mostMoments) + 1));
}

std::vector<const DeskSample*> TimeChart::picked(const TimeSeries& series) const {
    std::vector<const DeskSample*> samples;
    if (wantsAll() || series.empty()) {
        std::ranges::transform(series, std::back_inserter(samples),
                               [](const DeskSample& sample) { return &sample; });
        return samples;
    }
    const auto [from, to] = span();
    const Tick step = gap();
    const auto first = firstFrom(series, from);
    samples.push_back(&*(first == series.begin() ? first : std::prev(first)));
    for (Tick tick = from / step * step; tick - step <= to; tick += step) {
        if (const DeskSample* const sample = &*firstFrom(series, tick); sample > samples.back()) {
            samples.push_back(sample);
        }
    }
    return samples;
}

std::vector<const CreatureSnapshot*> TimeChart::living() const {
    const CreatureTest belongs = testFor(scope_.part, frame_);
    std::vector<const CreatureSnapshot*> members;
    for (const CreatureSnapshot& shown : frame_.creatures) {
        if (belongs(shown)) {
            members.push_back(&shown);
        }
    }
    return members;
}

QString TimeChart::titled(const QString& title) const {
    return isOfEveryone() ? title : title + " – " + labelOf(scope_.part, frame_);
}

PlotData TimeChart::empty(const QString& title, const QString& reason) const {
    return {.title = titled(title), .note = reason};
}

PlotData TimeChart::axes(const QString& title, const QString& unit) const {
    PlotData data{titled(title), scope_.inGenerations ? tr("Generations") : tr("Simulated minutes"),
                  unit, end_};
    const HistoryEvents& events = frame_.history->events;
    const auto [from, to] = span();
    for (auto event = events.rbegin();
         event != events.rend() && (wantsAll() || data.marks.size() < 40); ++event) {
        if (event->tick >= from && event->tick <= to) {
            data.marks.insert(data.marks.begin(), {xOf(event->tick), labelOf(*event)});
        }
    }
    if (frame_.sample.tick < frame_.horizon) {
        data.present = xOf(frame_.sample.tick);
    }
    return data;
}

/// `number` is 0 for an abandoned future.
void TimeChart::addOtherRun(PlotData& data, const std::vector<Line>& lines, const TimeSeries& run,
                            int number) const {
    const GenerationClock own(run);
    const std::vector<const DeskSample*> samples = picked(run);
    for (const Line& line : lines) {
        PlotData::Curve curve{.name = number == 0 ? tr("%1, abandoned").arg(line.name)
                                                  : tr("%1, run %2").arg(line.name).arg(number),
                              .colour = line.colour,
                              .style = number == 0 ? Style::Dashed : Style::Thin,
                              .entry = number == 0 ? QString() : tr("Other runs"),
                              .owner = line.name};
        for (const DeskSample* sample : samples) {
            if (const double value = line.value(*sample); !std::isnan(value)) {
                curve.points.emplace_back(
                    scope_.inGenerations ? own.at(sample->tick) : minutesIn(sample->tick), value);
            }
        }
        data.curves.push_back(std::move(curve));
    }
}

void TimeChart::addLines(PlotData& data, const std::vector<Line>& lines, bool otherRuns) const {
    for (const Line& line : lines) {
        PlotData::Curve& curve = data.curves.emplace_back(PlotData::Curve{.name = line.name,
                                                                          .colour = line.colour,
                                                                          .style = line.style,
                                                                          .members = line.members,
                                                                          .bold = line.bold});
        for (const DeskSample* sample : samples_) {
            if (const double value = line.value(*sample); !std::isnan(value)) {
                curve.points.emplace_back(xOf(sample->tick), value);
                if (line.nameAt) {
                    curve.tags << line.nameAt(sample->tick);
                }
            }
        }
    }
    if (otherRuns && isOfEveryone()) {
        for (int number = 0; const TimeSeries* const run : scope_.otherRuns) {
            addOtherRun(data, lines, *run, ++number);
        }
        for (const TimeSeriesPtr& future : frame_.history->abandoned) {
            addOtherRun(data, lines, *future, 0);
        }
    }
}

void TimeChart::addStack(PlotData& data, const std::vector<Line>& lines) const {
    const std::size_t first = data.curves.size();
    for (const Line& line : lines) {
        data.curves.push_back({.name = line.name,
                               .colour = line.colour,
                               .style = Style::Area,
                               .members = line.members});
    }
    std::vector<double> tops(lines.size());
    for (const DeskSample* sample : samples_) {
        double sum = 0;
        std::ranges::transform(lines, tops.begin(),
                               [&](const Line& line) { return sum += line.value(*sample); });
        const double x = xOf(sample->tick);
        for (std::size_t i = 0; sum > 0 && i < lines.size(); ++i) {
            data.curves[first + i].floor.emplace_back(x, i == 0 ? 0 : 100 * tops[i - 1] / sum);
            data.curves[first + i].points.emplace_back(x, 100 * tops[i] / sum);
        }
    }
    data.yEnd = 100;
}

QString speciesLabel(const Frame& frame, SpeciesId species) {
    const SpeciesList& roll = frame.history->species;
    if (species < 1 || species > std::ssize(roll)) {
        return "#" + QString::number(species);
    }
    const Word& name = roll[species - 1].name;
    const bool first = std::ranges::find(roll, name, &Species::name) - roll.begin() == species - 1;
    const News& news = frame.history->news;
    const auto oldest = std::ranges::find(news, species, &NewsItem::species);
    const QString former = oldest != news.end() && oldest->word != name &&
                                   comesFrom(name, oldest->word, frame.history->lineage)
                               ? textOf(oldest->word) + " → "
                               : "";
    return former + textOf(name) + (first ? "" : " #" + QString::number(species));
}

QString speciesNameAt(const Frame& frame, SpeciesId species, Tick tick) {
    const Word* name = nullptr;
    for (const NewsItem& item : frame.history->news) {
        name =
            item.species == species && (name == nullptr || item.tick <= tick) ? &item.word : name;
    }
    return name != nullptr ? textOf(*name) : speciesLabel(frame, species);
}

QString labelOf(const Subpopulation& part, const Frame& frame) {
    switch (part.kind) {
    case Subpopulation::Kind::Species:
        return TimeChart::tr("Species %1").arg(speciesLabel(frame, part.species));
    case Subpopulation::Kind::Region:
        return TimeChart::tr("Region %1").arg(QString::fromStdString(part.name));
    case Subpopulation::Kind::Descendants:
        return TimeChart::tr("Descendants of %1").arg(QString::fromStdString(part.name));
    case Subpopulation::Kind::Everyone:
        break;
    }
    return TimeChart::tr("Everyone");
}

CreatureTest testFor(const Subpopulation& part, const Frame& frame) {
    const auto regions = std::make_shared<const std::vector<Region>>(frame.scenario->regions);
    return [regions, membership = Membership(part, *regions, frame.releasedWords)](
               const CreatureSnapshot& shown) {
        return membership.has(shown.species, shown.position, shown.releases);
    };
}

CreatureTest testForTypo(const Word& typo) {
    return [typo](const CreatureSnapshot& shown) { return shown.typo == typo; };
}

CreatureTest testFor(SpeciesId species) {
    return [species](const CreatureSnapshot& shown) { return shown.species == species; };
}

CreatureTest testFor(const Word& word) {
    return [word](const CreatureSnapshot& shown) { return shown.phenotype->genome.word == word; };
}

} // namespace morpheme
