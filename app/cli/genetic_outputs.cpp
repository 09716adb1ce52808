#include "app/cli/genetic_outputs.h"

#include "core/ecology/life_cycle/freezer.h"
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
    if (vcf_ && map.loci.empty() && map.markers == 0) {
        note("--vcf will have no rows, since the scenario lists no 'loci'");
    }
    if (pedigree_) {
        pedigreeFile_ = openOutput(*pedigree_);
        pedigreeTable_.emplace(run, [this](std::string_view rows) { pedigreeFile_->write(rows); });
        run.watchEndedLives([this](const LifeRecord& life) { pedigreeTable_->noteEnded(life); });
    }
}

void GeneticOutputs::watch() {
    if (pedigreeTable_) {
        pedigreeTable_->catchUp();
    }
}

void GeneticOutputs::finishPedigree() {
    pedigreeTable_->finish();
    pedigreeFile_->finish();
    if (!pedigreeTable_->isWhole()) {
        note("--pedigree lacks early lives that the save had no room for; the other rows still "
             "name their parents");
    }
    if (pedigreeTable_->hasEstimates()) {
        note("more than " + std::to_string(mostWithExactKinship) +
             " were alive at once, so later inbreeding is estimated; the column "
             "inbreeding_estimated says whose");
    }
}

void GeneticOutputs::writeTrees(const std::string& folder) const {
    bool reachFounders = true;
    writeTogether(folder, treeTableNames, [&](const std::string& into) {
        std::vector<BufferedTable> tables;
        tables.reserve(treeTableNames.size());
        const auto next = [&] {
            return tables.emplace_back(treeTablePath(into, tables.size())).sink();
        };
        reachFounders = writeTreeSequence(*run_, {next(), next(), next(), next(), next(), next()});
        std::ranges::for_each(tables, &BufferedTable::finish);
    });
    const World& world = run_->world();
    if (!reachFounders) {
        note("--trees stop short of the founders, since there was no room for the earliest "
             "ancestors");
    }
    if (world.record.lociSince > 0) {
        note("--trees begin at minute " + fixedText(secondsIn(world.record.lociSince) / 60, 1) +
             ", since when the loci have been as they are");
    }
    if (world.creatures.empty()) {
        note("--trees have no samples, since nobody is alive");
    }
}

std::vector<OutputFile> GeneticOutputs::files() {
    using Path = const std::string&;
    return {{pedigree_, [this](Path /*path*/) { finishPedigree(); }},
            {vcf_,
             [this](Path path) {
                 streamFile(path, [this](const Sink& sink) { writeVcf(run_->world(), sink); });
             }},
            {trees_, [this](Path path) { writeTrees(path); }},
            {freeze_, [this](Path path) { writeFrozen(path, run_->world()); }}};
}

} // namespace morpheme
