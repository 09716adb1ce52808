#include "widgets/charts/fitness_chart.h"

#include "widgets/gauges.h"

namespace morpheme {

PlotData fitnessChart(std::size_t generations,
                      const std::function<std::pair<double, double>(std::size_t)>& columnsOf,
                      const QString& unit, const Plot::Request& request) {
    PlotData data{Plot::tr("Fitness"), Plot::tr("Generation"), unit,
                  std::max(10.0, static_cast<double>(generations))};
    data.curves = {{Plot::tr("Best"), seriesColour(2)}, {Plot::tr("Mean"), seriesColour(1)}};
    const auto [from, to] = request.window.value_or(std::pair(0.0, *data.xEnd));
    const auto stride =
        static_cast<std::size_t>(request.mostPoints > 0 ? 1 + (to - from) / request.mostPoints : 1);
    for (auto i = static_cast<std::size_t>(std::max(0.0, from - 1));
         i < generations && static_cast<double>(i) <= to; i += stride) {
        const auto [best, mean] = columnsOf(i);
        data.curves[0].points.emplace_back(i + 1, best);
        data.curves[1].points.emplace_back(i + 1, mean);
    }
    return data;
}

} // namespace morpheme
