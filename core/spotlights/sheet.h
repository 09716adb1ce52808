#pragma once

#include "core/files/yaml_tree.h"
#include "core/spotlights/show.h"

namespace morpheme::spotlights {

/// What a spotlights file holds: a scenario, and in a save the state of its run too.
struct Sheet {
    std::string name;
    Settings settings;
    std::optional<State> state;

    Show show() const { return state ? Show(settings, *state) : Show(settings); }
};

Sheet readSheet(const Node& document);
/// Takes a file or a shipped scenario's name.
Sheet loadSheet(const std::string& nameOrPath);
std::string sheetText(Sheet sheet);

/// A row for each generation.
std::string csvOf(const std::vector<Census>& history);

} // namespace morpheme::spotlights
