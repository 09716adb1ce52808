#pragma once

#include "core/experiment/sweep_plan.h"

namespace morpheme {

/// Where a sweep's results are kept: a file for each run, written whole or not at all. So a sweep
/// can be killed at any moment, and several processes can share the folder.
class SweepFolder {
public:
    /// Makes the folder if need be. Throws an InputError if it holds another experiment's results,
    /// or files that the tables would replace.
    SweepFolder(const SweepPlan& plan, std::string path);

    const std::string& path() const { return path_; }
    std::string file(const std::string& name) const { return path_ + "/" + name; }

    /// Nothing if the run has no file, or a damaged one.
    std::optional<RunResult> read(int index) const;
    void write(const RunResult& result) const;
    /// Whether it is there and did not fail; a failed run is tried again.
    bool has(int index) const;

    /// Copies the runs that this folder lacks from another of the same experiment.
    void merge(const std::string& other) const;

    /// Visits the runs that are there, in order, one in memory at a time.
    void forEachRun(const std::function<void(const RunResult&)>& visit) const;

private:
    std::optional<RunResult> readFrom(const std::string& folder, int index) const;
    void checkOwner(const std::string& folder) const;

    const SweepPlan& plan_;
    std::string path_;
    std::string fingerprint_;
};

/// A result as its file has it, which is also how it travels between processes.
std::string bytesOf(const RunResult& result);
/// Throws an InputError if they are damaged.
RunResult resultFrom(std::string_view bytes);

} // namespace morpheme
