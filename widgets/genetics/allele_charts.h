#pragma once

#include "core/experiment/replicates.h"
#include "widgets/charts/time_chart.h"

namespace morpheme {

/// The charts of one locus. Each takes its index among the desk's.
class AlleleCharts : public TimeChart {
    Q_DECLARE_TR_FUNCTIONS(morpheme::AlleleCharts)

public:
    using TimeChart::TimeChart;

    /// `replicates` are those whose series are the scope's other runs.
    PlotData frequencies(std::size_t locus, std::span<const Replicate> replicates) const;
    PlotData genotypes(std::size_t locus) const;
    /// Of its first allele against all the others.
    PlotData triangle(std::size_t locus) const;
    PlotData linkage(std::size_t locus) const;

private:
    const Locus& locusAt(std::size_t index) const { return frame().scenario->loci[index]; }
    /// Null where nobody was alive, or the locus was not yet there.
    const LocusCounts* countsIn(const DeskSample& sample, std::size_t locus) const;
    Line frequencyLine(std::size_t locus, AlleleId allele) const;
    void addDriftBand(PlotData& data, std::size_t locus, AlleleId allele, const Line& line) const;
    void addLethalTheory(PlotData& data, std::size_t locus, const Line& line) const;
    std::vector<const Genotype*> livingGenotypes() const;
};

/// Those whose two alleles at a locus pass a test.
CreatureTest testFor(std::size_t locus, std::function<bool(AllelePair)> test);
CreatureTest testFor(std::size_t locus, AllelePair genotype);

} // namespace morpheme
