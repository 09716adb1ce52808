#include "widgets/charts/food_web_charts.h"

#include "widgets/charts/food_web_diagram.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

namespace morpheme {
namespace {

double huntersIn(const DeskSample& sample) {
    return sample.hunters ? static_cast<double>(*sample.hunters) : NAN;
}

double preyIn(const DeskSample& sample) {
    return sample.population - huntersIn(sample);
}

CreatureTest testForHunters(bool wanted) {
    return [wanted](const CreatureSnapshot& shown) {
        return isHunter(shown.phenotype->matingKey.genes) == wanted;
    };
}

} // namespace

QStringList FoodWebCharts::labels() {
    return {tr("Who eats whom"), tr("Hunters and prey"), tr("Hunters against prey"), tr("Epidemic"),
            tr("Typos")};
}

PlotData FoodWebCharts::chart(std::size_t number) const {
    constexpr std::array charts{&FoodWebCharts::web, &FoodWebCharts::huntersAndPrey,
                                &FoodWebCharts::huntersAgainstPrey, &FoodWebCharts::epidemic,
                                &FoodWebCharts::typos};
    return std::invoke(charts.at(number), this);
}

PlotData FoodWebCharts::web() const {
    const QString title = tr("Who has eaten and infected whom in the last half hour");
    if (frame().flows.meals.empty()) {
        return empty(title, tr("Nobody has eaten yet."));
    }
    PlotData data = foodWebDiagram(frame());
    data.title = title;
    return data;
}

PlotData FoodWebCharts::huntersAndPrey() const {
    PlotData data = axes(tr("Hunters and prey"), tr("Creatures"));
    addLines(data,
             {{tr("Prey"), dietInk(0), preyIn, testForHunters(false)},
              {tr("Hunters"), dietInk(1), huntersIn, testForHunters(true)}},
             true);
    return data;
}

PlotData FoodWebCharts::huntersAgainstPrey() const {
    constexpr Tick lately = Tick{10} * ticksPerMinute;
    PlotData::Curve earlier{.name = tr("Earlier"),
                            .colour = neutralChartColour,
                            .style = PlotData::Curve::Style::Thin,
                            .entry = tr("Earlier")};
    PlotData::Curve recent{tr("Last ten minutes"), dietInk(1)};
    QPointF most(10, 10);
    for (const DeskSample* sample : samples()) {
        if (sample->hunters && sample->tick <= frame().sample.tick) {
            const QPointF point(preyIn(*sample), huntersIn(*sample));
            earlier.points << point;
            if (sample->tick + lately >= frame().sample.tick) {
                recent.points << point;
            }
            most = {std::max(most.x(), point.x()), std::max(most.y(), point.y())};
        }
    }
    const PlotData::Curve now{tr("Now"),
                              recent.colour,
                              {{preyIn(frame().sample), huntersIn(frame().sample)}},
                              PlotData::Curve::Style::Dots};
    PlotData data{titled(tr("Hunters against prey")), tr("Prey"), tr("Hunters")};
    data.limits = QRectF({0, 0}, 1.1 * most);
    data.curves = {earlier, recent};
    if (isOfEveryone()) {
        data.curves.push_back(now);
    }
    return data;
}

PlotData FoodWebCharts::withoutTypos(const QString& title) const {
    return empty(title,
                 tr("This desk has had no typos. You can let one loose from the Simulation menu."));
}

PlotData FoodWebCharts::epidemic() const {
    if (series().empty() || !(series().back().epidemic || frame().sample.epidemic)) {
        return withoutTypos(tr("Epidemic"));
    }
    const EnumArray<Health, std::pair<QString, QColor>> looks{
        {{{tr("Susceptible"), QColor(0xe69f00)},
          {tr("Infected"), sickInk},
          {tr("Immune"), QColor(0xcc79a7)},
          {tr("Resistant"), QColor(0x0072b2)}}}};
    const auto lineOf = [&](Health health) {
        return Line{looks[health].first, looks[health].second,
                    [health](const DeskSample& sample) {
                        return sample.epidemic
                                   ? static_cast<double>(sample.epidemic->health[health])
                                   : NAN;
                    },
                    [health](const CreatureSnapshot& shown) { return shown.health == health; }};
    };
    PlotData data = axes(tr("Epidemic"), tr("Creatures"));
    addLines(data, mapped(every<Health>, lineOf), false);
    return data;
}

PlotData FoodWebCharts::typos() const {
    constexpr std::size_t mostTypos = 8;
    std::map<Word, int> presence;
    for (const DeskSample* sample : samples()) {
        for (const Strain& strain : sample->epidemic.value_or(Epidemic()).commonest) {
            presence[strain.text] += strain.infected;
        }
    }
    if (presence.empty()) {
        return withoutTypos(tr("The commonest typos"));
    }
    std::vector<std::pair<Word, int>> ranked(presence.begin(), presence.end());
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<Word, int>::second);
    ranked.resize(wantsAll() ? ranked.size() : std::min(ranked.size(), mostTypos));
    std::ranges::sort(ranked);
    std::vector<Line> lines;
    lines.reserve(ranked.size());
    for (const auto& entry : ranked) {
        const auto infected = [text = entry.first](const DeskSample& sample) -> double {
            if (!sample.epidemic) {
                return NAN;
            }
            const auto found = std::ranges::find(sample.epidemic->commonest, text, &Strain::text);
            return found != sample.epidemic->commonest.end() ? found->infected : 0;
        };
        lines.push_back({textOf(entry.first), numberedInk(static_cast<int>(lines.size())), infected,
                         testForTypo(entry.first)});
    }
    PlotData data = axes(tr("The commonest typos"), tr("Infected"));
    addLines(data, lines, false);
    return data;
}

} // namespace morpheme
