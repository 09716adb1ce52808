#pragma once

#include "core/evolve/map_elites.h"
#include "core/files/file_kind.h"

namespace morpheme {

/// What a search found, with each creature as the text of its own file, so that it serves any
/// model.
struct ChampionMap {
    struct Champion {
        int generation = 0; ///< from 1
        MapTraits traits;
        std::string file;
    };

    struct Round {
        float best = 0;
        float mean = 0;
    };

    std::string kind; ///< of the champions' files: grammar, swimmer or creature
    std::string madeBy;
    std::string medium; ///< in which creatures of letters were tried
    MapAxes axes;
    std::vector<Champion> champions; ///< one for each cell that is filled
    std::vector<Round> rounds;       ///< one for each generation

    void setRounds(std::span<const float> best, std::span<const float> means);
    /// Null for an empty cell.
    const Champion* at(int cell) const;
    /// Null for an empty map.
    const Champion* best() const;
    /// Takes SIZE,WAY such as "12,rolls". Throws an InputError if that is no cell, or is empty.
    const Champion& named(std::string_view cell) const;
};

/// The name of the cell that holds these traits, as ChampionMap::named takes it.
std::string cellName(const MapAxes& axes, const MapTraits& traits);
/// Throws an InputError.
int cellNamed(const MapAxes& axes, std::string_view name);

/// Brings `map` up to date with `elites`, and calls `textOf` only for the new ones.
template <typename Candidate, typename TextOf>
void copyElites(const EliteMap<Candidate>& elites, ChampionMap& map, TextOf textOf) {
    map.axes = elites.axes();
    map.champions.resize(elites.elites().size());
    for (std::size_t i = 0; i < map.champions.size(); ++i) {
        if (const auto& elite = elites.elites()[i];
            map.champions[i].generation != elite.generation) {
            map.champions[i] = {elite.generation, elite.traits, textOf(elite)};
        }
    }
}

/// `check` gets the kind and each champion's document, and throws an InputError for a bad one.
ChampionMap readChampionMap(const Node& document,
                            const std::function<void(std::string_view, const Node&)>& check = {});
std::string mapText(const ChampionMap& map);

extern const FileKind mapFileKind;

} // namespace morpheme
