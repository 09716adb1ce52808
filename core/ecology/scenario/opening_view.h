#pragma once

#include "core/base/parameters.h"
#include "core/letters/glyph.h"

namespace morpheme {

/// The colours and the chart with which a desk opens. They decide nothing in a run.
struct OpeningView {
    enum class Colours : std::uint8_t { Species, Diet, Gene, Mind };
    enum class Chart : std::uint8_t {
        None,
        Population,
        AllGenes,
        BySpecies,
        Histogram,
        Speed,
        Letters,
        Shapes,
        FoodWeb,
        Hunters,
        Epidemic,
        Births,
        Minds
    };

    Colours colours = Colours::Species;
    Chart chart = Chart::None;
    Gene gene = Gene::Land; ///< for the colours and the charts that take one

    friend bool operator==(const OpeningView&, const OpeningView&) = default;
};

/// They stand apart from the settings, since no event can change them.
Parameters parametersOf(OpeningView& view);

} // namespace morpheme
