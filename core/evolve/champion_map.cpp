#include "core/evolve/champion_map.h"

#include "core/base/phrase.h"
#include "core/files/yaml_reader.h"
#include "core/files/yaml_writer.h"

namespace morpheme {
namespace {

using Style = YamlWriter::Style;

constexpr std::array<std::string_view, 3> championKinds{"grammar", "swimmer", "creature"};
constexpr Range sizeRange{0, 1e6};
constexpr Range fitnessRange{-1e30, 1e30};
constexpr std::size_t longestAxis = 16;

const std::vector<Node>& axisOf(const Node& list) {
    if (list.items().empty() || list.items().size() > longestAxis) {
        list.fail(phrase("this list has %1 items; give %2 to %3",
                         std::to_string(list.items().size()), "1", std::to_string(longestAxis)));
    }
    return list.items();
}

MapAxes readAxes(const Node& document) {
    MapAxes axes;
    const Node sizes = document.require("sizes");
    for (const Node& item : axisOf(sizes)) {
        const auto size = static_cast<float>(item.number(sizeRange));
        if (!axes.sizes.empty() && size <= axes.sizes.back()) {
            item.fail(phrase("each size must be greater than the one before it"));
        }
        axes.sizes.push_back(size);
    }
    const Node ways = document.require("ways");
    std::ranges::transform(axisOf(ways), std::back_inserter(axes.ways), &Node::text);
    return axes;
}

int wayNamed(const MapAxes& axes, std::string_view name) {
    const std::vector<std::string_view> names(axes.ways.begin(), axes.ways.end());
    return lookUp(trimmed(name), names, "way of moving");
}

ChampionMap::Champion readChampion(const Node& item, const MapAxes& axes) {
    item.allowOnly({"size", "way", "fitness", "generation", "file"});
    const Node way = item.require("way");
    const std::string& name = way.text();
    return {item.require("generation").integer({1, 1e9}),
            {static_cast<float>(item.require("size").number(sizeRange)),
             locating(way.origin(), [&] { return wayNamed(axes, name); }),
             static_cast<float>(item.require("fitness").number(fitnessRange))},
            item.require("file").text()};
}

} // namespace

void ChampionMap::setRounds(std::span<const float> best, std::span<const float> means) {
    for (std::size_t i = rounds.size(); i < best.size(); ++i) {
        rounds.push_back({best[i], means[i]});
    }
}

const ChampionMap::Champion* ChampionMap::at(int cell) const {
    const auto found = std::ranges::find(
        champions, cell, [this](const Champion& champion) { return axes.cellOf(champion.traits); });
    return found == champions.end() ? nullptr : &*found;
}

const ChampionMap::Champion* ChampionMap::best() const {
    const auto found = std::ranges::max_element(
        champions, {}, [](const Champion& champion) { return champion.traits.fitness; });
    return found == champions.end() ? nullptr : &*found;
}

const ChampionMap::Champion& ChampionMap::named(std::string_view cell) const {
    const Champion* const champion = at(cellNamed(axes, cell));
    if (champion == nullptr) {
        throw InputError(phrase("the cell %1 is empty; choose another", inQuotes(cell)));
    }
    return *champion;
}

std::string cellName(const MapAxes& axes, const MapTraits& traits) {
    return numberText(axes.sizes[axes.sizeClassOf(traits.size)]) + "," + axes.ways[traits.way];
}

int cellNamed(const MapAxes& axes, std::string_view name) {
    const std::size_t comma = name.rfind(',');
    if (comma == std::string_view::npos) {
        throw InputError(phrase("%1 is no cell; write a size and a way of moving, such as %2",
                                inQuotes(name), cellName(axes, {axes.sizes.back()})));
    }
    return axes.cellOf({static_cast<float>(parseWithin(name.substr(0, comma), sizeRange)),
                        wayNamed(axes, name.substr(comma + 1))});
}

ChampionMap readChampionMap(const Node& document,
                            const std::function<void(std::string_view, const Node&)>& check) {
    checkFormat(document, "map", 1);
    document.allowOnly(
        {"format", "kind", "made_by", "medium", "sizes", "ways", "champions", "rounds"});
    ChampionMap map{
        .kind = std::string(
            championKinds[document.require("kind").choice(championKinds, "kind of file")]),
        .axes = readAxes(document)};
    if (const auto madeBy = document.find("made_by")) {
        map.madeBy = madeBy->text();
    }
    if (const auto medium = document.find("medium")) {
        constexpr std::array<std::string_view, 2> media{"land", "coffee"};
        map.medium = media[medium->choice(media, "choice")];
    }
    const Node champions = document.require("champions");
    for (const Node& item : champions.items()) {
        ChampionMap::Champion champion = readChampion(item, map.axes);
        if (!champion.file.ends_with('\n')) {
            champion.file += '\n';
        }
        const std::string name = cellName(map.axes, champion.traits);
        if (map.at(map.axes.cellOf(champion.traits)) != nullptr) {
            item.fail(phrase("the cell %1 has two champions; remove one", inQuotes(name)));
        }
        if (check) {
            locating(item.origin(), [&] { check(map.kind, parseYaml(champion.file, name)); });
        }
        map.champions.push_back(std::move(champion));
    }
    if (const auto rounds = document.find("rounds")) {
        for (const Node& item : rounds->items()) {
            const auto [best, mean] = item.numbers<2>(fitnessRange, "[best, mean]");
            map.rounds.push_back({best, mean});
        }
    }
    return map;
}

std::string mapText(const ChampionMap& map) {
    return yamlDocument("map", [&](YamlWriter& out) {
        out.key("kind").text(map.kind);
        if (!map.madeBy.empty()) {
            out.key("made_by").text(map.madeBy);
        }
        if (!map.medium.empty()) {
            out.key("medium").text(map.medium);
        }
        out.key("sizes").numbers(map.axes.sizes);
        out.key("ways").list(Style::Flow, [&] {
            for (const std::string& way : map.axes.ways) {
                out.text(way);
            }
        });
        out.key("rounds").list(Style::Flow, [&] {
            for (const auto& [best, mean] : map.rounds) {
                out.numbers({best, mean});
            }
        });
        out.key("champions").list(Style::Block, [&] {
            for (const ChampionMap::Champion& champion : map.champions) {
                out.map(Style::Block, [&] {
                    out.key("size").number(champion.traits.size);
                    out.key("way").text(map.axes.ways[champion.traits.way]);
                    out.key("fitness").number(champion.traits.fitness);
                    out.key("generation").integer(champion.generation);
                    out.key("file").lines(champion.file);
                });
            }
        });
    });
}

constexpr FileKind mapFileKind{
    "map", [](const Node& document) { return hasAnyKey(document, {"champions"}); }};

} // namespace morpheme
