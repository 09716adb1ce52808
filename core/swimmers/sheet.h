#pragma once

#include "core/files/yaml_reader.h"
#include "core/swimmers/genotype.h"
#include "core/swimmers/laws.h"
#include "core/swimmers/network.h"
#include "core/swimmers/path.h"

namespace morpheme::swimmers {

/// Step one: a body that swims.
struct Breeding {
    int population = 100;
    int generations = 100;
    int steps = 500;
    int fewestParts = 3;
    int mostParts = swimmers::mostParts;
    std::uint64_t seed = 1;

    friend bool operator==(const Breeding&, const Breeding&) = default;
};

/// Step two: a network that steers it.
struct Training {
    int population = 200;
    int generations = 100;
    int steps = 1000;
    float hidden = 1;
    float stray = 1.5F;
    float leastCheck = 0.1F;
    std::uint64_t seed = 1;

    friend bool operator==(const Training&, const Training&) = default;
};

/// What a swimmer file holds.
struct Sheet {
    std::string name;
    std::vector<std::string> madeBy; ///< the commands that evolve and train it
    Genotype genotype;
    std::optional<Network> network;
    Path path = readPath(readYaml(":/paths/twisted-s.yaml"));
    Laws laws;
    Breeding breeding;
    Training training;

    friend bool operator==(const Sheet&, const Sheet&) = default;
};

Parameters parametersOf(Breeding& breeding);
Parameters parametersOf(Training& training);
/// Those of both steps, and the laws.
Parameters parametersOf(Sheet& sheet);

Sheet readSheet(const Node& document);
/// Takes a file or a shipped swimmer's name.
Sheet loadSheet(const std::string& nameOrPath);
std::string sheetText(Sheet sheet);

} // namespace morpheme::swimmers
