#pragma once

#include "core/evolve/map_axes.h"
#include "core/files/file_kind.h"
#include "core/files/yaml_reader.h"
#include "core/swimmers/genotype.h"
#include "core/swimmers/network.h"
#include "core/swimmers/path.h"
#include "core/swimmers/physics_settings.h"

namespace morpheme::swimmers {

/// Step one: a body that swims.
struct EvolutionSettings {
    int population = 100;
    int generations = 100;
    int steps = 500;
    int fewestParts = 3;
    int mostParts = swimmers::mostParts;
    std::uint64_t seed = 1;
    SearchMethod search = SearchMethod::Map;
    float partCost = 0.03F;

    friend bool operator==(const EvolutionSettings&, const EvolutionSettings&) = default;
};

/// Step two: a network that steers it.
struct TrainingSettings {
    int population = 200;
    int generations = 100;
    int steps = 1000;
    float hidden = 1;
    float stray = 1.5F;
    float leastCheck = 0.1F;
    std::uint64_t seed = 1;
    float startAngle = 90;

    friend bool operator==(const TrainingSettings&, const TrainingSettings&) = default;
};

/// What a swimmer file holds.
struct SwimmerFile {
    std::string name;
    std::vector<std::string> madeBy; ///< the commands that evolve and train it
    Genotype genotype;
    std::optional<Network> network;
    Path path = readPath(readYaml(":/paths/twisted-s.yaml"));
    PhysicsSettings laws;
    EvolutionSettings breeding;
    TrainingSettings training;

    friend bool operator==(const SwimmerFile&, const SwimmerFile&) = default;
};

Parameters parametersOf(EvolutionSettings& breeding);
Parameters parametersOf(TrainingSettings& training);
/// Those of both steps, and the laws.
Parameters parametersOf(SwimmerFile& file);

SwimmerFile readSwimmerFile(const Node& document);
/// Tells people that a stored swimmer no longer swims as it did. Empty if it does.
std::string olderPhysicsText(const Node& document);
/// Takes a file or a shipped swimmer's name.
SwimmerFile loadSwimmerFile(const std::string& nameOrPath);
std::string fileText(SwimmerFile file);

extern const FileKind swimmerFileKind;

} // namespace morpheme::swimmers
