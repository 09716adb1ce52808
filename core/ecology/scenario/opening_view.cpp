#include "core/ecology/scenario/opening_view.h"

namespace morpheme {

Parameters parametersOf(OpeningView& view) {
    static constexpr std::array<std::string_view, 4> colours{"species", "diet", "gene", "mind"};
    static constexpr std::array<std::string_view, 13> charts{
        "none",  "population", "genes",   "by_species", "histogram", "speed", "letters",
        "shape", "food_web",   "hunters", "epidemic",   "births",    "minds"};
    return {choice("show.colours", view.colours, colours,
                   "What the colours of the creatures stand for when the desk opens"),
            choice("show.chart", view.chart, charts, "The chart that opens with the desk"),
            choice("show.gene", view.gene, geneNames,
                   "The gene that those colours and that chart are of, if they need one")};
}

} // namespace morpheme
