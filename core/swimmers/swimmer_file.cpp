#include "core/swimmers/swimmer_file.h"

#include "core/base/parameter_options.h"
#include "core/base/phrase.h"
#include "core/files/shipped.h"
#include "core/swimmers/anatomy.h"

namespace morpheme::swimmers {
namespace {

using Style = YamlWriter::Style;

constexpr int swimmerVersion = 2;

float numberIn(const Node& node, Range range) {
    return static_cast<float>(node.number(range));
}

void readIfGiven(const Node& map, std::string_view key, Range range, float& field) {
    if (const auto node = map.find(key)) {
        field = numberIn(*node, range);
    }
}

const std::vector<Node>& itemsOf(const Node& list, int fewest, int most) {
    if (std::ssize(list.items()) < fewest || std::ssize(list.items()) > most) {
        list.fail(phrase("this list has %1 items; give %2 to %3",
                         std::to_string(list.items().size()), std::to_string(fewest),
                         std::to_string(most)));
    }
    return list.items();
}

GraphNode readNode(const Node& map) {
    map.allowOnly({"length", "radius", "repeats", "curves"});
    GraphNode node{.curves = {{{-1, 1}}}};
    readIfGiven(map, "length", lengthRange, node.length);
    readIfGiven(map, "radius", radiusRange, node.radius);
    if (const auto repeats = map.find("repeats")) {
        node.repeats = repeats->integer({1, mostParts});
    }
    if (const auto curves = map.find("curves")) {
        node.curves.clear();
        for (const Node& item : itemsOf(*curves, 1, mostFreedoms)) {
            item.allowOnly({"points", "phase"});
            JointMotionCurve& curve = node.curves.emplace_back();
            readIfGiven(item, "phase", {0, 1}, curve.phase);
            const Node points = item.require("points");
            for (const Node& point : itemsOf(points, fewestPoints, mostPoints)) {
                curve.points.push_back(numberIn(point, {-1, 1}));
            }
        }
    }
    return node;
}

GraphEdge readEdge(const Node& map, std::size_t nodes) {
    map.allowOnly({"from", "to", "place", "turns", "length_scale", "radius_scale", "lag"});
    const Range known{0, static_cast<double>(nodes - 1)};
    GraphEdge edge{map.require("from").integer(known), map.require("to").integer(known)};
    readIfGiven(map, "place", {0, 1}, edge.place);
    readIfGiven(map, "length_scale", scaleRange, edge.lengthScale);
    readIfGiven(map, "radius_scale", scaleRange, edge.radiusScale);
    readIfGiven(map, "lag", {0, 1}, edge.lag);
    if (const auto turns = map.find("turns")) {
        edge.turns = turns->numbers<3>({0, 180}, "[z, y, z]");
    }
    return edge;
}

Network readNetwork(const Node& map, int freedoms) {
    map.allowOnly({"hidden", "outputs"});
    Network network{outputsFor(freedoms)};
    const auto readRows = [&](std::string_view key, int fewest, int most, int width) {
        const Node rows = map.require(key);
        for (const Node& row : itemsOf(rows, fewest, most)) {
            for (const Node& weight : itemsOf(row, width, width)) {
                network.weights.push_back(numberIn(weight, {-largestWeight, largestWeight}));
            }
        }
        return static_cast<int>(rows.items().size());
    };
    if (std::ssize(map.require("outputs").items()) != network.outputs) {
        map.fail(phrase("the network is for a body with other joints; remove it, and train again"));
    }
    network.hidden = readRows("hidden", 1, 2 * network.inputs(), network.inputs() + 1);
    readRows("outputs", network.outputs, network.outputs, network.hidden + 1);
    return network;
}

void writeGenotype(YamlWriter& out, const Genotype& genotype) {
    out.key("period").number(genotype.period);
    out.key("nodes").list(Style::Block, [&] {
        for (const GraphNode& node : genotype.nodes) {
            out.map(Style::Block, [&] {
                out.key("length")
                    .number(node.length)
                    .key("radius")
                    .number(node.radius)
                    .key("repeats")
                    .integer(node.repeats);
                out.key("curves").list(Style::Block, [&] {
                    for (const JointMotionCurve& curve : node.curves) {
                        out.map(Style::Flow, [&] {
                            out.key("points")
                                .numbers(curve.points)
                                .key("phase")
                                .number(curve.phase);
                        });
                    }
                });
            });
        }
    });
    out.key("edges").list(Style::Block, [&] {
        for (const GraphEdge& edge : genotype.edges) {
            out.map(Style::Flow, [&] {
                out.key("from").integer(edge.from).key("to").integer(edge.to);
                out.key("place").number(edge.place).key("turns").numbers(edge.turns);
                out.key("length_scale")
                    .number(edge.lengthScale)
                    .key("radius_scale")
                    .number(edge.radiusScale);
                out.key("lag").number(edge.lag);
            });
        }
    });
}

void writeNetwork(YamlWriter& out, const Network& network) {
    std::span<const float> rest = network.weights;
    const auto writeRows = [&](std::string_view key, int rows, int width) {
        out.key(key).list(Style::Block, [&] {
            for (int row = 0; row < rows; ++row, rest = rest.subspan(width)) {
                out.numbers(rest.first(width));
            }
        });
    };
    writeRows("hidden", network.hidden, network.inputs() + 1);
    writeRows("outputs", network.outputs, network.hidden + 1);
}

} // namespace

Parameters parametersOf(EvolutionSettings& breeding) {
    return {number("evolution.population", breeding.population, {5, 2000}, "",
                   "Individuals in each generation"),
            number("evolution.generations", breeding.generations, {1, 100'000}, "",
                   "Generations to breed"),
            number("evolution.steps", breeding.steps, {20, 20'000}, "steps", "Length of a trial"),
            number("evolution.fewest_parts", breeding.fewestParts, {2, mostParts}, "",
                   "A body of fewer parts is drawn again"),
            number("evolution.most_parts", breeding.mostParts, {2, mostParts}, "",
                   "A body of more parts is drawn again"),
            number("evolution.part_cost", breeding.partCost, {0, 0.5}, "",
                   "Share of the score that each part after the first costs"),
            choice("evolution.search", breeding.search, searchMethodNames,
                   "Breed from a map of different champions, or from the last generation"),
            keyed("evolution.seed", seedParameter(breeding.seed))};
}

Parameters parametersOf(TrainingSettings& training) {
    return {number("training.population", training.population, {5, 2000}, "",
                   "Individuals in each generation"),
            number("training.generations", training.generations, {1, 100'000}, "",
                   "Generations to breed"),
            number("training.steps", training.steps, {20, 20'000}, "steps", "Length of a trial"),
            number("training.hidden", training.hidden, {1, 2}, "",
                   "Hidden units for each input of the network"),
            number("training.stray", training.stray, {0.1, 100}, "body lengths",
                   "A trial fails this far from the path"),
            number("training.least_check", training.leastCheck, {0, 1}, "",
                   "Share of a trial in which it can fail, while none survives"),
            number("training.start_angle", training.startAngle, {0, 180}, "degrees",
                   "A trial starts facing up to this far off the path, which teaches sharp turns"),
            keyed("training.seed", seedParameter(training.seed))};
}

Parameters parametersOf(SwimmerFile& file) {
    return joined(
        {parametersOf(file.breeding), parametersOf(file.training), parametersOf(file.laws)});
}

SwimmerFile readSwimmerFile(const Node& document) {
    SwimmerFile file;
    checkFormat(document, "swimmer", swimmerVersion);
    document.readInto(parametersOf(file), {"format", "name", "made_by", "period", "nodes", "edges",
                                           "network", "path", "laws.physics"});
    if (const auto name = document.find("name")) {
        file.name = name->text();
    }
    if (const auto madeBy = document.find("made_by")) {
        std::ranges::transform(madeBy->items(), std::back_inserter(file.madeBy), &Node::text);
    }
    Genotype& genotype = file.genotype;
    readIfGiven(document, "period", periodRange, genotype.period);
    const Node nodes = document.require("nodes");
    std::ranges::transform(itemsOf(nodes, 1, mostNodes), std::back_inserter(genotype.nodes),
                           readNode);
    if (const auto edges = document.find("edges")) {
        for (const Node& edge : itemsOf(*edges, 0, mostEdges)) {
            genotype.edges.push_back(readEdge(edge, genotype.nodes.size()));
        }
    }
    if (const auto network = document.find("network")) {
        file.network = readNetwork(*network, develop(genotype).freedoms());
    }
    if (const auto path = document.find("path")) {
        file.path = readPath(*path);
    }
    return file;
}

std::string olderPhysicsText(const Node& document) {
    const auto laws = document.find("laws");
    const auto physics =
        laws && laws->find("physics") ? laws->find("physics") : document.find("laws.physics");
    const bool permeable =
        physics ? lowerCase(physics->text()) == "permeable"
                : document.find("format") && checkFormat(document, "swimmer", swimmerVersion) == 1;
    return permeable
               ? phrase(
                     "this swimmer was made for permeable parts, and now has solid ones; it may be "
                     "slower, and its network may want training again")
               : "";
}

SwimmerFile loadSwimmerFile(const std::string& nameOrPath) {
    return readSwimmerFile(readYaml(locateShipped(nameOrPath, "swimmers", "swimmer")));
}

std::string fileText(SwimmerFile file) {
    return yamlDocument(
        "swimmer",
        [&](YamlWriter& out) {
            if (!file.name.empty()) {
                out.key("name").text(file.name);
            }
            if (!file.madeBy.empty()) {
                out.key("made_by").list(Style::Block, [&] {
                    for (const std::string& command : file.madeBy) {
                        out.text(command);
                    }
                });
            }
            writeGenotype(out, file.genotype);
            out.settings(parametersOf(file));
            out.key("path").map(Style::Block, [&] { writePath(out, file.path); });
            if (file.network) {
                out.key("network").map(Style::Block, [&] { writeNetwork(out, *file.network); });
            }
        },
        swimmerVersion);
}

constexpr FileKind swimmerFileKind{
    "swimmer", [](const Node& document) { return hasAnyKey(document, {"nodes"}); }};

} // namespace morpheme::swimmers
