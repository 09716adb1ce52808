#include "core/ecology/scenario/region.h"

#include "core/ecology/scenario/furniture_file.h"

namespace morpheme {

std::size_t regionAt(std::span<const Region> regions, Vec2 place) {
    const auto holds = [place](const Region& region) {
        return Box{region.at - region.size / 2, region.at + region.size / 2}.contains(place);
    };
    return std::ranges::find_if(regions, holds) - regions.begin();
}

void checkRegionName(std::string_view name) {
    constexpr std::size_t longestName = 80; // bytes
    if (name.empty() || name.size() > longestName) {
        throw InputError(phrase("%1 cannot name a region; use a few words", inQuotes(name)));
    }
}

std::vector<Region> readRegions(const Node& list) {
    std::vector<Region> regions;
    for (const Node& node : list.kind() == Node::Kind::Map ? std::vector{list} : list.items()) {
        if (regions.size() == mostRegions) {
            node.fail(phrase("more than the limit of %1 regions", std::to_string(mostRegions)));
        }
        node.allowOnly({"name", "at", "size"});
        const std::string name(trimmed(node.require("name").text()));
        locating(node.origin(), [&] { checkRegionName(name); });
        if (std::ranges::count(regions, name, &Region::name) > 0) {
            node.fail(phrase("%1 is listed twice; keep one", inQuotes(name)));
        }
        const auto [width, height] =
            node.require("size").numbers<2>(regionSizeRange, phrase("[width, height]"));
        regions.push_back({name, readPlace(node.require("at")), {width, height}});
    }
    return regions;
}

void writeRegion(YamlWriter& out, const Region& region) {
    out.map(YamlWriter::Style::Flow, [&] {
        out.key("name").text(region.name).key("at").numbers({region.at.x, region.at.y});
        out.key("size").numbers({region.size.x, region.size.y});
    });
}

} // namespace morpheme
