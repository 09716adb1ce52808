#include "editors/spotlights/size_charts.h"

#include "widgets/gauges.h"

namespace morpheme {
namespace {

std::vector<PlotData::Curve> sides() {
    return {{Plot::tr("Above"), seriesColour(2)}, {Plot::tr("Below"), seriesColour(1)}};
}

} // namespace

PlotData sizeHistogram(const spotlights::SpotlightsSimulation& simulation) {
    constexpr int bins = 20;
    float largest = 2;
    for (const spotlights::Organism& prey : simulation.state().prey) {
        largest = std::max(largest, std::ceil(prey.size));
    }
    std::array<std::array<int, bins>, 2> counts{};
    for (const spotlights::Organism& prey : simulation.state().prey) {
        ++counts[simulation.isAbove(prey) ? 0 : 1]
                [std::min(bins - 1, static_cast<int>(prey.size / largest * bins))];
    }
    PlotData data{Plot::tr("Sizes now"), Plot::tr("Size"), Plot::tr("Prey"), largest, {}, sides()};
    for (std::size_t side = 0; side < counts.size(); ++side) {
        for (int bin = 0; bin < bins; ++bin) {
            data.curves[side].points
                << QPointF(largest * static_cast<double>(bin) / bins, counts[side][bin])
                << QPointF(largest * (bin + 0.999) / bins, counts[side][bin]);
        }
    }
    return data;
}

PlotData meanSizes(const spotlights::SpotlightsSimulation& simulation,
                   const Plot::Request& request) {
    PlotData data{Plot::tr("Mean size"),
                  Plot::tr("Generation"),
                  Plot::tr("Size"),
                  std::max(10, simulation.state().generation),
                  {},
                  sides()};
    const auto [from, to] = request.window.value_or(std::pair(0.0, *data.xEnd));
    const double stride = request.mostPoints > 0 ? (to - from) / request.mostPoints : 0;
    double next = from - 1;
    for (const spotlights::Census& row : simulation.state().history) {
        if (row.generation < next || row.generation > to + 1) {
            continue;
        }
        next = row.generation + stride;
        for (const auto& [curve, side] : {std::pair(0, row.above), {1, row.below}}) {
            if (side.count > 0) {
                data.curves[curve].points.emplace_back(row.generation, side.meanSize);
            }
        }
    }
    return data;
}

} // namespace morpheme
