#include "app/cli/map_outputs.h"

#include "app/cli/console.h"
#include "core/base/error.h"
#include "widgets/maps/map_pictures.h"

namespace morpheme {

Options MapOutputs::options() {
    return {outputOption("--map", "Write the map of champions", map_),
            outputOption("--map-png", "Draw the map of champions", sheet_),
            {"--cell", "SIZE,WAY", "End with this cell's champion, and not the best of all",
             [this](const std::string& text) { cell_ = text; }}};
}

void MapOutputs::check(const MapAxes& axes) const {
    if (cell_) {
        locating({"--cell"}, [&] { return cellNamed(axes, *cell_); });
    }
}

const ChampionMap::Champion* MapOutputs::finish(const ChampionMap& map, Report& report) const {
    reportMap(map, report);
    using Path = const std::string&;
    writeAll({{map_, [&](Path path) { writeYaml(path, mapText(map)); }},
              {sheet_, [&](Path path) { writePicture(path, [&] { return contactSheet(map); }); }}});
    return cell_ ? locating({"--cell"}, [&] { return &map.named(*cell_); }) : nullptr;
}

std::string reportMap(const ChampionMap& map, Report& report) {
    const auto padded = [](const std::string& text, std::size_t width) {
        return std::string(std::max(width, text.size() + 1) - text.size(), ' ') + text;
    };
    const std::vector<std::string>& ways = map.axes.ways;
    const std::size_t width =
        std::max<std::size_t>(8, std::ranges::max(ways, {}, &std::string::size).size() + 2);
    std::string table = "  size";
    for (const std::string& way : ways) {
        table += padded(way, width);
    }
    QJsonArray cells;
    for (int cell = 0; cell < map.axes.cells(); ++cell) {
        if (cell % ways.size() == 0) {
            table += "\n" + padded(numberText(map.axes.sizes[cell / ways.size()]), 6);
        }
        const ChampionMap::Champion* const champion = map.at(cell);
        table += padded(champion != nullptr ? fixedText(champion->traits.fitness,
                                                        decimalsFor(champion->traits.fitness))
                                            : "-",
                        width);
        if (champion != nullptr) {
            cells.append(QJsonObject{{"cell", cellName(map.axes, champion->traits).c_str()},
                                     {"size", jsonOf(champion->traits.size)},
                                     {"way", ways[champion->traits.way].c_str()},
                                     {"score", jsonOf(champion->traits.fitness)},
                                     {"generation", champion->generation}});
        }
    }
    report.json["map"] = cells;
    return table + "\n";
}

} // namespace morpheme
