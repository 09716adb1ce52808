#include "core/experiment/experiment.h"

#include "core/ecology/scenario/sample_table.h"
#include "core/files/disk.h"
#include "core/files/yaml_reader.h"
#include "core/files/yaml_writer.h"
#include "core/history/world_file.h"

#include <filesystem>
#include <numeric>
#include <set>

#include <QRegularExpression>
#include <map>

namespace morpheme {
namespace {

using enum YamlWriter::Style;

/// Visits the leaves of a map, in which `a: {b: 1}` is the key "a.b".
void forEachKey(const Node& map, const std::string& prefix,
                const std::function<void(const LocatedText&, const Node&)>& visit) {
    for (const Node::Entry& entry : map.entries()) {
        const std::string key = prefix + lowerCase(entry.key.text());
        if (entry.value.kind() == Node::Kind::Map) {
            forEachKey(entry.value, key + ".", visit);
        } else {
            visit({key, entry.key.origin()}, entry.value);
        }
    }
}

std::vector<Setting> readSettings(const Node& parent) {
    std::vector<Setting> settings;
    if (const auto map = parent.find("set")) {
        forEachKey(*map, "", [&](const LocatedText& key, const Node& value) {
            settings.push_back({key, value.text()});
        });
    }
    return settings;
}

/// Reads the files that the bases of one experiment name, each once.
class BaseReader {
public:
    std::optional<Node> operator()(const Node& parent) {
        auto base = parent.find("base");
        if (!base || (base->kind() != Node::Kind::Map &&
                      base->text().find_first_of("/.") == std::string::npos)) {
            return base;
        }
        if (base->kind() == Node::Kind::Map) {
            return withSampleFiles(*base, files_);
        }
        const std::string path =
            (std::filesystem::path(base->origin().file).parent_path() / base->text()).string();
        if (!files_.contains(path)) {
            const Node document = locating(base->origin(), [&] { return readYaml(path); });
            files_.emplace(path, withSampleFiles(document, files_));
        }
        return files_.at(path);
    }

private:
    std::map<std::string, Node> files_;
};

Treatment readTreatment(const Node& node, bool isControl, BaseReader& readBase) {
    node.allowOnly({"name", "set", "base"});
    return {isControl && !node.find("name") ? "control" : node.require("name").text(),
            readSettings(node), readBase(node)};
}

void readTreatments(const Node& document, Experiment& experiment, BaseReader& readBase) {
    if (const auto grid = document.find("grid")) {
        forEachKey(*grid, "", [&](const LocatedText& key, const Node& values) {
            GridAxis& axis = experiment.grid.emplace_back(GridAxis{key});
            values.refuseDecimalCommas();
            std::ranges::transform(values.oneOrMore(), std::back_inserter(axis.values),
                                   &Node::text);
        });
    }
    const auto control = document.find("control");
    const auto others = document.find("treatments");
    if (control || others || experiment.grid.empty()) {
        experiment.treatments.push_back(control ? readTreatment(*control, true, readBase)
                                                : Treatment{"control"});
    }
    if (others && others->items().size() >= mostTreatments) {
        others->fail(
            phrase("more than the limit of %1 treatments", std::to_string(mostTreatments)));
    }
    for (const Node& item : others ? others->items() : std::vector<Node>()) {
        experiment.treatments.push_back(readTreatment(item, false, readBase));
    }
}

/// The seeds of 1-10, 1..10 or "1 to 10".
std::optional<std::vector<std::uint64_t>> seedRange(const Node& node) {
    static const QRegularExpression range(R"(^\s*(\d+)\s*(?:-|–|\.\.\.?|to)\s*(\d+)\s*$)");
    const auto match = range.match(QString::fromStdString(node.text()));
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return locating(node.origin(), [&] {
        const std::uint64_t first = parseSeed(match.captured(1).toStdString());
        const std::uint64_t last = parseSeed(match.captured(2).toStdString());
        if (last < first || last - first >= mostRuns) {
            throw InputError(phrase("%1 must rise, over at most %2 seeds", inQuotes(node.text()),
                                    std::to_string(mostRuns)));
        }
        return seedsFrom(first, last - first + 1);
    });
}

std::vector<std::uint64_t> readSeeds(const Node& document) {
    const auto seeds = document.find("seeds");
    const auto first = document.find("first_seed");
    if (!seeds || (seeds->kind() != Node::Kind::List && !seedRange(*seeds))) {
        const int count = seeds ? seeds->integer({1, mostRuns}) : 10;
        const std::uint64_t start = first ? first->seed() : 1;
        return locating(first.value_or(document).origin(), [&] { return seedsFrom(start, count); });
    }
    if (first) {
        first->fail(phrase("the seeds are listed, so this does nothing; remove it"));
    }
    std::vector<std::uint64_t> listed;
    std::set<std::uint64_t> seen;
    for (const Node& item : seeds->oneOrMore()) {
        const auto range = seedRange(item);
        for (const std::uint64_t seed : range ? *range : std::vector{item.seed()}) {
            if (!seen.insert(listed.emplace_back(seed)).second) {
                item.fail(phrase("%1 is listed twice; keep one", inQuotes(std::to_string(seed))));
            }
        }
        if (listed.size() > mostRuns) {
            item.fail(phrase("more than the limit of %1 seeds", std::to_string(mostRuns)));
        }
    }
    return listed;
}

/// The samples that have been written. Any further base refers to them.
using WrittenSamples = std::map<const void*, std::string>;

void writeNode(YamlWriter& out, const Node& node, WrittenSamples& samples) {
    if (node.kind() == Node::Kind::Map && node.find("genomes")) {
        const auto [known, isNew] =
            samples.try_emplace(node.identity(), "sample" + std::to_string(samples.size() + 1));
        if (!isNew) {
            out.alias(known->second);
            return;
        }
        out.anchor(known->second);
    }
    const auto style = node.depth() <= 2 && node.weight() < 30 ? Flow : Block;
    if (node.kind() == Node::Kind::Scalar) {
        out.value(node.text());
    } else if (node.kind() == Node::Kind::Map) {
        out.map(style, [&] {
            for (const Node::Entry& entry : node.entries()) {
                writeNode(out.key(entry.key.text()), entry.value, samples);
            }
        });
    } else {
        out.list(style, [&] {
            for (const Node& item : node.items()) {
                writeNode(out, item, samples);
            }
        });
    }
}

void writeSetUp(YamlWriter& out, const std::vector<Setting>& settings,
                const std::optional<Node>& base, WrittenSamples& samples) {
    if (!settings.empty()) {
        out.key("set").map(Flow, [&] {
            for (const Setting& setting : settings) {
                out.key(setting.key.text).value(setting.value);
            }
        });
    }
    if (base) {
        writeNode(out.key("base"), *base, samples);
    }
}

void writeTreatments(YamlWriter& out, const Experiment& experiment, WrittenSamples& samples) {
    const auto write = [&](const Treatment& treatment) {
        out.map(Block, [&] {
            writeSetUp(out.key("name").text(treatment.name), treatment.settings, treatment.base,
                       samples);
        });
    };
    if (!experiment.treatments.empty()) {
        out.key("control");
        write(experiment.treatments.front());
    }
    if (experiment.treatments.size() > 1) {
        out.key("treatments").list(Block, [&] {
            std::ranges::for_each(std::span(experiment.treatments).subspan(1), write);
        });
    }
    if (!experiment.grid.empty()) {
        out.key("grid").map(Block, [&] {
            for (const GridAxis& axis : experiment.grid) {
                out.key(axis.key.text).list(Flow, [&] {
                    std::ranges::for_each(axis.values, std::bind_front(&YamlWriter::value, &out));
                });
            }
        });
    }
}

} // namespace

std::vector<std::uint64_t> seedsFrom(std::uint64_t first, std::size_t count) {
    if (count > 0 && first + (count - 1) < first) {
        throw InputError(phrase("%1 seeds from %2 would pass the last, 2^64 - 1; start lower",
                                std::to_string(count), std::to_string(first)));
    }
    std::vector<std::uint64_t> seeds(count);
    std::iota(seeds.begin(), seeds.end(), first);
    return seeds;
}

Experiment readExperiment(const Node& document) {
    checkFormat(document, "experiment", 1);
    document.allowOnly({"format", "name", "question", "prediction", "model", "base", "set",
                        "control", "treatments", "grid", "seeds", "first_seed", "length",
                        "measure"});
    Experiment experiment;
    for (const auto& [key, text] : {std::pair("name", &experiment.name),
                                    {"question", &experiment.question},
                                    {"prediction", &experiment.prediction}}) {
        if (const auto value = document.find(key)) {
            *text = value->text();
        }
    }
    if (const auto model = document.find("model")) {
        auto names = mapped(models(), &Model::name);
        experiment.model = &models()[model->choice(names, phrase("model"))];
    }
    const Model& model = *experiment.model;
    BaseReader readBase;
    experiment.base = readBase(document);
    experiment.settings = readSettings(document);
    readTreatments(document, experiment, readBase);
    experiment.seeds = readSeeds(document);
    experiment.length = model.usualLength;
    if (const auto length = document.find("length")) {
        experiment.length =
            model.wholeLengths ? length->integer(model.lengths) : length->number(model.lengths);
    }
    if (const auto measures = document.find("measure")) {
        for (const Node& item : measures->oneOrMore()) {
            experiment.measures.push_back({lowerCase(item.text()), item.origin()});
        }
    } else {
        std::ranges::transform(model.usualMeasures, std::back_inserter(experiment.measures),
                               [](const std::string& name) { return LocatedText{name}; });
    }
    return experiment;
}

Experiment loadExperiment(const std::string& nameOrPath) {
    // A sweep's own copy has every base and sample written in, which may pass the usual limits.
    if (nameOrPath.ends_with("runs/experiment.yaml")) {
        const auto limit = [](std::string_view /*start*/) { return largestWorldFile; };
        return readExperiment(parseStoredYaml(readFile(nameOrPath, limit), nameOrPath));
    }
    if (isFile(nameOrPath) || nameOrPath.find_first_of("/.") != std::string::npos) {
        return readExperiment(readYaml(nameOrPath));
    }
    const std::vector<std::string> names = shippedNames("experiments");
    const int index = locating({phrase("%1: no such file", nameOrPath)}, [&] {
        return lookUp(nameOrPath, std::vector<std::string_view>(names.begin(), names.end()),
                      phrase("experiment"));
    });
    return readExperiment(readYaml(":/experiments/" + names[index] + ".yaml"));
}

std::string experimentText(const Experiment& experiment) {
    return yamlDocument("experiment", [&](YamlWriter& out) {
        out.key("name")
            .text(experiment.name)
            .key("question")
            .text(experiment.question)
            .key("prediction")
            .text(experiment.prediction);
        out.key("model")
            .text(experiment.model->name)
            .key("length")
            .value(numberText(experiment.length));
        const std::vector<std::uint64_t>& seeds = experiment.seeds;
        if (!seeds.empty() && std::ranges::adjacent_find(seeds, [](auto a, auto b) {
                                  return b == 0 || b - 1 != a;
                              }) == seeds.end()) {
            out.key("seeds").integer(seeds.size()).key("first_seed").integer(seeds.front());
        } else {
            out.key("seeds").list(Flow, [&] {
                std::ranges::for_each(seeds, [&](std::uint64_t seed) { out.integer(seed); });
            });
        }
        out.key("measure").list(Flow, [&] {
            std::ranges::for_each(experiment.measures,
                                  [&](const LocatedText& measure) { out.text(measure.text); });
        });
        WrittenSamples samples;
        writeTreatments(out, experiment, samples);
        writeSetUp(out, experiment.settings, experiment.base, samples);
    });
}

constexpr FileKind experimentFileKind{
    "experiment", [](const Node& document) {
        return hasAnyKey(document,
                         {"question", "control", "treatments", "grid", "measure", "seeds"});
    }};

} // namespace morpheme
