#pragma once

#include "core/base/grid.h"
#include "core/files/yaml_tree.h"
#include "core/files/yaml_writer.h"
#include "core/terrain/terrain_settings.h"

namespace morpheme {

inline constexpr std::size_t mostRegions = 32;
inline constexpr Range regionSizeRange{1, 2 * largestDesk};

/// A part of the desk whose creatures are counted apart. It is no barrier.
struct Region {
    std::string name;
    Vec2 at; ///< its middle
    Vec2 size;

    friend bool operator==(const Region&, const Region&) = default;
};

/// The first that holds the place, or the number of regions if none does.
std::size_t regionAt(std::span<const Region> regions, Vec2 place);

/// Throws an InputError for one that is empty or long.
void checkRegionName(std::string_view name);

std::vector<Region> readRegions(const Node& list);
void writeRegion(YamlWriter& out, const Region& region);

} // namespace morpheme
