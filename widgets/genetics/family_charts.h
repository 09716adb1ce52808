#pragma once

#include "widgets/charts/time_chart.h"

namespace morpheme {

/// The charts that come from the pedigree. They look back over a few lifetimes only, so that hours
/// cost no more than minutes.
class FamilyCharts : public TimeChart {
    Q_DECLARE_TR_FUNCTIONS(morpheme::FamilyCharts)

public:
    using TimeChart::TimeChart;

    /// Of a gene, or of the first allele if `character` is past them.
    PlotData offspringOnMidparent(Character character, const QString& name) const;
    PlotData childrenInALifetime() const;
    /// Of the selected creature, or else the youngest, with the genotypes at a locus if there is
    /// one.
    PlotData pedigree(std::size_t locus) const;

private:
    /// The living and the dead by id, until `enough` says so of one of the dead, the latest first.
    std::map<CreatureId, LifeRecord>
    livesBackTo(const std::function<bool(const LifeRecord&)>& enough) const;
    std::optional<LifeRecord> lifeOf(CreatureId id, Tick aliveAround) const;
    /// Nothing if it died before the locus was as it is now.
    std::optional<AllelePair> allelesOf(const LifeRecord& life, std::size_t locus) const;
    Tick longestPregnancy() const;
};

} // namespace morpheme
