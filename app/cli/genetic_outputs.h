#pragma once

#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "core/exports/pedigree_table.h"

namespace morpheme {

/// The files of population genetics that `run` writes. The pedigree grows as the run goes.
class GeneticOutputs {
public:
    Options options();

    bool needsWholePedigree() const { return trees_.has_value(); }

    /// Throws an InputError if the run has no loci for a file that needs some. The run must stay
    /// where it is from now on.
    void begin(Run& run);
    /// After each step of the run.
    void watch();
    /// What is left to write at its end.
    std::vector<OutputFile> files();

private:
    void finishPedigree();
    void writeTrees(const std::string& folder) const;

    std::optional<std::string> pedigree_, vcf_, trees_, freeze_;
    const Run* run_ = nullptr;
    std::unique_ptr<OutputStream> pedigreeFile_;
    std::optional<PedigreeTable> pedigreeTable_;
};

} // namespace morpheme
