#pragma once

#include "core/ecology/scenario/scenario.h"
#include "core/files/yaml_tree.h"
#include <map>

namespace morpheme {

// A scenario file holds each sample once, under `samples`, and its groups name them.

/// Finds the samples that the groups of one scenario name, and reads each once.
class SampleFinder {
public:
    explicit SampleFinder(const Node& scenario);

    /// `node` is a sample, a name under `samples`, or the name of a file as seen from its own.
    FrozenSample operator()(const Node& node);

private:
    std::map<std::string, Node> listed_;
    std::map<std::string, FrozenSample> read_;
    std::size_t bytes_ = 0;
};

/// The different samples of a scenario's groups, in the order of their first use.
std::vector<FrozenSample> samplesOf(const Scenario& scenario);
/// Throws an InputError if samples of that much text are too large for one scenario.
void checkSampleSize(std::size_t bytes);
/// Under which `writeSampleTable` lists one of them.
std::string nameInTable(std::span<const FrozenSample> samples, const FrozenSample& sample);
/// Adds `samples` to the open map, unless there are none.
void writeSampleTable(YamlWriter& out, std::span<const FrozenSample> samples);

/// The same scenario with the files that its groups name under `samples`, so that it needs no
/// other. `files` keeps those that have been read, by path.
Node withSampleFiles(const Node& scenario, std::map<std::string, Node>& files);

} // namespace morpheme
