#include "app/cli/desk_source.h"

#include "app/cli/console.h"
#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/scenario/scenario_file.h"

namespace morpheme {

Scenario scenarioFrom(const std::string& source) {
    FileContents contents = readAnyFile(locateScenario(source));
    if (!std::holds_alternative<Scenario>(contents)) {
        throw InputError({source}, "this file's kind is " + inQuotes(kindNameOf(contents)) +
                                       "; give a scenario");
    }
    return std::get<Scenario>(std::move(contents));
}

Scenario withOptions(Scenario scenario, const std::vector<std::string>& settings,
                     const CommonOptions& common) {
    scenario.seed = common.seed.value_or(scenario.seed);
    for (const std::string& setting : settings) {
        locating({"--set"}, [&] { applySetting(scenario, setting); });
    }
    noteOverruledSeed(common.seed, scenario.seed);
    return scenario;
}

Run startRun(FileContents contents, const std::string& source,
             const std::vector<std::string>& settings, const CommonOptions& common,
             Execution execution) {
    if (auto* const saved = std::get_if<Run>(&contents)) {
        if (!settings.empty() ||
            common.seed.value_or(saved->world().scenario->seed) != saved->world().scenario->seed) {
            throw InputError({source}, "a saved world goes on with its own seed and settings; "
                                       "leave out --seed and --set");
        }
        return std::move(*saved);
    }
    if (const auto* const sample = std::get_if<FrozenSample>(&contents)) {
        contents = locating({source}, [&] { return deskFor(*sample); });
    }
    auto* const scenario = std::get_if<Scenario>(&contents);
    if (scenario == nullptr) {
        throw InputError({source}, "this file's kind is " + inQuotes(kindNameOf(contents)) +
                                       "; give a scenario or a saved world");
    }
    *scenario = withOptions(std::move(*scenario), settings, common);
    note(lackedLociText(*scenario));
    return Run(foundWorld(std::make_shared<const Scenario>(std::move(*scenario)), execution));
}

} // namespace morpheme
