#pragma once

#include "core/files/csv.h"
#include "core/files/output.h"
#include "core/history/run.h"

namespace morpheme {

/// Writes a run's pedigree as CSV while it goes on, parents before children. A row waits only until
/// its creature and all older ones are dead, so memory does not grow with the run.
class PedigreeTable {
public:
    /// Begins with the past that the run has kept. The run must outlive it.
    PedigreeTable(const Run& run, Sink sink);

    /// For each life that ends from now on.
    void noteEnded(const LifeRecord& life);
    /// Writes the rows that can no longer change.
    void catchUp();
    /// Writes the rest, with the living.
    void finish();

    /// Whether the past that it began with had everyone.
    bool isWhole() const { return isWhole_; }
    /// Whether a row so far has an inbreeding that is estimated.
    bool hasEstimates() const { return hasEstimates_; }

private:
    void writeBefore(CreatureId end);
    void writeRow(const LifeRecord& life);

    Sink sink_;
    ScenarioPtr scenario_; ///< whose loci and regions the table has
    std::shared_ptr<const GeneticMap> map_;
    const World& world_;
    std::map<CreatureId, LifeRecord> waiting_;
    CreatureId written_ = 0;
    bool isWhole_ = true;
    bool hasEstimates_ = false;
    Csv csv_;
};

} // namespace morpheme
