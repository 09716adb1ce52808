#pragma once

#include "core/files/file_kind.h"
#include "core/spotlights/spotlights_simulation.h"

namespace morpheme::spotlights {

/// What a spotlights file holds: a scenario, and in a save the state of its run too.
struct SpotlightsFile {
    std::string name;
    Settings settings;
    std::optional<State> state;

    SpotlightsSimulation simulation() const {
        return state ? SpotlightsSimulation(settings, *state) : SpotlightsSimulation(settings);
    }
};

SpotlightsFile readSpotlightsFile(const Node& document);
/// Takes a file or a shipped scenario's name.
SpotlightsFile loadSpotlightsFile(const std::string& nameOrPath);
std::string fileText(SpotlightsFile file);

/// A row for each generation.
std::string csvOf(const std::vector<Census>& history);

extern const FileKind spotlightsFileKind;

} // namespace morpheme::spotlights
