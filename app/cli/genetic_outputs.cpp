#include "app/cli/genetic_outputs.h"

#include "core/ecology/freezer.h"
#include "core/exports/allele_table.h"
#include "core/exports/tree_sequence.h"
#include "core/exports/vcf.h"

#include <filesystem>

namespace morpheme {
namespace {

std::string treeTablePath(const std::string& folder, std::size_t table) {
    return (std::filesystem::path(folder) / treeTableNames[table]).string();
}

void makeTreeFolder(const std::string& folder) {
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) {
        throw InputError({folder}, "cannot make this folder: " + error.message());
    }
    for (std::size_t table = 0; table < treeTableNames.size(); ++table) {
        checkWritable(treeTablePath(folder, table));
    }
}

/// Hands a stream many small rows as few large pieces.
class BufferedTable {
public:
    explicit BufferedTable(const std::string& path) : file_(openOutput(path)) {}

    Sink sink() {
        return [this](std::string_view row) {
            constexpr std::size_t piece = 65'536;
            if (buffer_.append(row).size() > piece) {
                file_->write(std::exchange(buffer_, {}));
            }
        };
    }

    void finish() {
        file_->write(buffer_);
        file_->finish();
    }

private:
    std::unique_ptr<OutputStream> file_;
    std::string buffer_;
};

void writeFrozen(const std::string& path, const World& world) {
    const FrozenSample sample = locating({path}, [&] { return freeze(world); });
    writeYaml(path, sampleText(sample));
    if (sample->creatures.size() < world.creatures.size()) {
        note(path + " has room for " + std::to_string(sample->creatures.size()) + " of the " +
             std::to_string(world.creatures.size()) + " creatures; they are evenly spaced by age");
    }
}

} // namespace

Options GeneticOutputs::options() {
    return {outputOption("--pedigree", "Write a row for everyone who lived, as CSV", pedigree_),
            outputOption("--alleles", "Write the allele frequencies over time, as CSV", alleles_),
            outputOption("--vcf", "Write the genotypes of the living", vcf_),
            {"--trees", "DIR", "Write their ancestry at each locus, as tables for tskit",
             [this](const std::string& text) { trees_ = text; }},
            outputOption("--freeze", "Write the living as a sample, to thaw on any desk", freeze_)};
}

void GeneticOutputs::begin(Run& run) {
    run_ = &run;
    const GeneticMap& map = *run.world().map;
    if (trees_ && map.loci.empty() && map.markers == 0) {
        throw InputError({"--trees"}, "this desk has no loci to trace; list some under 'loci', or "
                                      "add --set markers=100");
    }
    if (trees_) {
        locating({"--trees"}, [&] { makeTreeFolder(*trees_); });
    }
    if (map.loci.empty() && (alleles_ || (vcf_ && map.markers == 0))) {
        note(std::string(alleles_ ? "--alleles" : "--vcf") +
             " will have no rows, since the scenario lists no 'loci'");
    }
    if (pedigree_) {
        pedigreeFile_ = openOutput(*pedigree_);
        pedigreeTable_.emplace(run, [this](std::string_view rows) { pedigreeFile_->write(rows); });
        run.watchEndedLives([this](const LifeRecord& life) { pedigreeTable_->noteEnded(life); });
    }
    if (alleles_) {
        allelesFile_ = openOutput(*alleles_);
        allelesFile_->write(alleleTableHeading());
    }
    watch();
}

void GeneticOutputs::watch() {
    if (pedigreeTable_) {
        pedigreeTable_->catchUp();
    }
    if (allelesFile_) {
        const TimeSeries& series = run_->history().series;
        for (auto next = std::ranges::upper_bound(series, allelesWritten_, {}, &DeskSample::tick);
             next != series.end() && next->tick <= run_->world().tick; ++next) {
            writeAlleles(*next);
        }
    }
}

void GeneticOutputs::writeAlleles(const DeskSample& sample) {
    if (std::exchange(allelesWritten_, sample.tick) < sample.tick) {
        allelesFile_->write(alleleRowsOf(sample, run_->world()));
    }
}

void GeneticOutputs::writeTrees(const std::string& folder) const {
    BufferedTable nodes(treeTablePath(folder, 0));
    BufferedTable edges(treeTablePath(folder, 1));
    BufferedTable sites(treeTablePath(folder, 2));
    BufferedTable mutations(treeTablePath(folder, 3));
    writeTreeSequence(*run_, {nodes.sink(), edges.sink(), sites.sink(), mutations.sink()});
    for (BufferedTable* const table : {&edges, &nodes, &mutations, &sites}) {
        table->finish();
    }
}

std::vector<OutputFile> GeneticOutputs::files() {
    using Path = const std::string&;
    return {{pedigree_,
             [this](Path /*path*/) {
                 pedigreeTable_->finish();
                 pedigreeFile_->finish();
             }},
            {alleles_,
             [this](Path /*path*/) {
                 writeAlleles(sampleOf(run_->world()));
                 allelesFile_->finish();
             }},
            {vcf_,
             [this](Path path) {
                 streamFile(path, [this](const Sink& sink) { writeVcf(run_->world(), sink); });
             }},
            {trees_, [this](Path path) { writeTrees(path); }},
            {freeze_, [this](Path path) { writeFrozen(path, run_->world()); }}};
}

} // namespace morpheme
