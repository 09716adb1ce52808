#pragma once

#include "core/ecology/scenario/scenario.h"

namespace morpheme {

/// What past events have made of a scenario's settings and furniture. It lies over the scenario,
/// which stays as it was written, so that the desk can start again.
struct EventEffects {
    /// A setting that an event has changed, or is changing.
    struct Setting {
        std::string key;
        std::string value; ///< now
        float from = 0;
        float to = 0;
        Tick start = 0;
        Tick end = 0; ///< the same as `start` for a sudden change

        /// Whether the value takes a step at this tick.
        bool stepsAt(Tick tick) const;

        static void fields(auto& s, auto& field) {
            field("key", s.key);
            field("value", s.value);
            field("from", s.from);
            field("to", s.to);
            field("start", s.start);
            field("end", s.end);
        }
    };

    std::vector<Setting> settings;
    std::vector<Piece> placed;
    std::vector<Piece> removed; ///< of the scenario's own

    /// Throws an InputError for a setting that does not exist, or a value that it cannot have.
    std::pair<TerrainSettings, LifeSettings> settingsOver(const Scenario& scenario) const;
    std::vector<Piece> furnitureOver(const Scenario& scenario) const;

    /// A setting that the user has edited is the user's again.
    void yieldToEdits(Scenario before, Scenario after);

    static void fields(auto& s, auto& field) {
        field("settings", s.settings);
        field("placed", s.placed);
        field("removed", s.removed);
    }
};

} // namespace morpheme
