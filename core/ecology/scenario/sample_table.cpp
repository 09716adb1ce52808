#include "core/ecology/scenario/sample_table.h"
#include "core/files/yaml_reader.h"
#include <algorithm>
#include <filesystem>

namespace morpheme {
namespace {

std::map<std::string, Node> listedSamples(const Node& scenario) {
    std::map<std::string, Node> listed;
    if (const auto table = scenario.find("samples")) {
        for (const Node::Entry& entry : table->entries()) {
            listed.emplace(entry.key.text(), entry.value);
        }
    }
    return listed;
}

std::string samplePathOf(const Node& name) {
    return (std::filesystem::path(name.origin().file).parent_path() / name.text())
        .lexically_normal()
        .string();
}

Node readSampleFile(const Node& name) {
    return locating(name.origin(), [&] { return readYaml(samplePathOf(name)); });
}

/// Visits the value of `key` in one map, or in each map of a list.
void forEachValue(const std::optional<Node>& maps, std::string_view key,
                  const std::function<void(const Node&)>& visit) {
    if (!maps) {
        return;
    }
    for (const Node& item : maps->kind() == Node::Kind::List ? maps->items() : std::vector{*maps}) {
        if (const auto value = item.kind() == Node::Kind::Map ? item.find(key) : std::nullopt) {
            visit(*value);
        }
    }
}

} // namespace

SampleFinder::SampleFinder(const Node& scenario) : listed_(listedSamples(scenario)) {}

FrozenSample SampleFinder::operator()(const Node& node) {
    if (node.kind() == Node::Kind::Map) {
        return readSample(node);
    }
    if (const auto known = read_.find(node.text()); known != read_.end()) {
        return known->second;
    }
    const auto listed = listed_.find(node.text());
    const Node document = listed != listed_.end() ? listed->second : readSampleFile(node);
    const FrozenSample sample = locating(node.origin(), [&] { return readSample(document); });
    if (std::ranges::none_of(read_, [&](const auto& known) { return known.second == sample; })) {
        bytes_ += sample.text().size();
        locating(node.origin(), [&] { checkSampleSize(bytes_); });
    }
    return read_.emplace(node.text(), sample).first->second;
}

std::vector<FrozenSample> samplesOf(const Scenario& scenario) {
    std::vector<FrozenSample> samples;
    for (const Founders* const group : scenario.groups()) {
        if (group->sample && std::ranges::find(samples, *group->sample) == samples.end()) {
            samples.push_back(*group->sample);
        }
    }
    return samples;
}

void checkSampleSize(std::size_t bytes) {
    if (bytes > 2 * largestSampleText) {
        throw InputError(phrase("the samples are larger than the limit of 12 MB; use fewer"));
    }
}

std::string nameInTable(std::span<const FrozenSample> samples, const FrozenSample& sample) {
    return "sample" + std::to_string(std::ranges::find(samples, sample) - samples.begin() + 1);
}

void writeSampleTable(YamlWriter& out, std::span<const FrozenSample> samples) {
    if (samples.empty()) {
        return;
    }
    out.key("samples").map(YamlWriter::Style::Block, [&] {
        for (const FrozenSample& sample : samples) {
            out.key(nameInTable(samples, sample)).map(YamlWriter::Style::Block, [&] {
                out.key("format").text("morpheme-sample/1");
                writeSample(out, sample);
            });
        }
    });
}

Node withSampleFiles(const Node& scenario, std::map<std::string, Node>& files) {
    std::map<std::string, Node> listed = listedSamples(scenario);
    const std::size_t before = listed.size();
    Node table = scenario.find("samples").value_or(scenario.emptyMap());
    const auto take = [&](const Node& name) {
        // {sample: 30} is thirty of the word SAMPLE.
        if (name.kind() != Node::Kind::Scalar || listed.contains(name.text()) ||
            name.text().find_first_not_of("+-0123456789") == std::string::npos) {
            return;
        }
        auto file = files.find(samplePathOf(name));
        if (file == files.end()) {
            file = files.emplace(samplePathOf(name), readSampleFile(name)).first;
        }
        listed.emplace(name.text(), file->second);
        table = table.with(name.text(), file->second);
    };
    forEachValue(scenario.find("creatures"), "sample", take);
    forEachValue(scenario.find("events"), "release",
                 [&](const Node& groups) { forEachValue(groups, "sample", take); });
    return listed.size() == before ? scenario : scenario.with("samples", table);
}

} // namespace morpheme
