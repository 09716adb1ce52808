#include "core/ecology/scenario/event_effects.h"

namespace morpheme {

bool EventEffects::Setting::stepsAt(Tick tick) const {
    // Each step costs a new route map or new traits, so there are just enough to look smooth.
    constexpr Tick fewestSteps = 100;
    constexpr Tick longestStep = 5 * ticksPerSecond / pulseTicks;
    const Tick step =
        pulseTicks * std::clamp<Tick>((end - start) / pulseTicks / fewestSteps, 1, longestStep);
    return tick > start && tick <= end && (tick % step == 0 || tick == end);
}

std::pair<TerrainSettings, LifeSettings>
EventEffects::settingsOver(const Scenario& scenario) const {
    std::pair result(scenario.terrain, scenario.life);
    if (!settings.empty()) {
        const Parameters table = parametersOf(result.first, result.second);
        for (const Setting& setting : settings) {
            assign(table, setting.key, setting.value);
        }
    }
    return result;
}

std::vector<Piece> EventEffects::furnitureOver(const Scenario& scenario) const {
    std::vector<Piece> pieces = furnitureOf(scenario);
    for (const Piece& piece : removed) {
        if (const auto found = std::ranges::find(pieces, piece); found != pieces.end()) {
            pieces.erase(found);
        }
    }
    pieces.insert(pieces.end(), placed.begin(), placed.end());
    return pieces;
}

void EventEffects::yieldToEdits(Scenario before, Scenario after) {
    const Parameters old = parametersOf(before);
    const Parameters edited = parametersOf(after);
    for (std::size_t i = 0; i < old.size(); ++i) {
        if (old[i].get() != edited[i].get()) {
            std::erase_if(settings,
                          [&](const Setting& setting) { return setting.key == old[i].key; });
        }
    }
}

} // namespace morpheme
