#pragma once

#include "app/cli/subcommand.h"
#include "core/evolve/champion_map.h"

namespace morpheme {

/// What a command that fills a map of champions can do with it.
class MapOutputs {
public:
    Options options();
    bool isWanted() const { return cell_ || map_ || sheet_; }
    /// Refuses a --cell that is none of these axes, before the search begins.
    void check(const MapAxes& axes) const;
    /// Writes the files, and adds the map to the report. Returns the champion of --cell, if given.
    const ChampionMap::Champion* finish(const ChampionMap& map, Report& report) const;

private:
    std::optional<std::string> cell_, map_, sheet_;
};

/// Adds the cells to the report's JSON, and returns them as a table.
std::string reportMap(const ChampionMap& map, Report& report);

} // namespace morpheme
