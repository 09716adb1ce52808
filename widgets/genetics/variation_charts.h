#pragma once

#include "widgets/charts/time_chart.h"

namespace morpheme {

/// The charts of how much variation there is, and of why a mean has changed.
class VariationCharts : public TimeChart {
    Q_DECLARE_TR_FUNCTIONS(morpheme::VariationCharts)

public:
    using TimeChart::TimeChart;

    PlotData heterozygosity() const;
    PlotData effectiveSize() const;
    /// At the markers, unless a locus is given.
    PlotData fst(std::optional<std::size_t> locus) const;
    PlotData spectrum() const;
    /// Of a gene, or of the first allele if `character` is past them.
    PlotData price(Character character, const QString& name) const;

private:
    /// Empty if they were there from the start.
    QString lateMarkersNote() const;
    /// The latest that lies some generations before it, or the first with anyone alive.
    const DeskSample* generationsBefore(const DeskSample& sample, double generations) const;
};

} // namespace morpheme
