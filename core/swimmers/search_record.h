#pragma once

#include "core/base/parameter_options.h"
#include "core/swimmers/evolution.h"

namespace morpheme::swimmers {

/// Gives a search's result its file and its hash.
inline EvolutionResult finished(EvolutionResult evolution, SwimmerFile file) {
    evolution.file = std::move(file);
    const SwimmerFile bare{.genotype = evolution.file.genotype, .network = evolution.file.network};
    evolution.hash = Hash().add(evolution.bestByGeneration, hashOf(fileText(bare))).value();
    return evolution;
}

/// The options of a command that repeats a search up to this generation.
template <typename Settings>
std::string optionsOf(Settings settings, PhysicsSettings laws, std::size_t generations) {
    Settings usual;
    PhysicsSettings usualLaws;
    settings.generations = static_cast<int>(generations);
    return optionsBetween(parametersOf(usual), parametersOf(settings)) +
           optionsBetween(parametersOf(usualLaws), parametersOf(laws));
}

} // namespace morpheme::swimmers
