#pragma once

#include "core/terrain/terrain_settings.h"

namespace morpheme {

struct Lamp {
    bool on = true;
    float since = 0; ///< seconds since it was switched
    float light = 1; ///< follows the switch over a few seconds
    int day = 1;

    static void fields(auto& s, auto& field) {
        field("on", s.on);
        field("since", s.since);
        field("light", s.light);
        field("day", s.day);
    }

    void toggle() {
        on = !on;
        since = 0;
        day += on ? 1 : 0;
    }

    void advance(float seconds, const TerrainSettings& settings) {
        constexpr float duskSeconds = 4;
        since = std::min(since + seconds, 1e6F);
        if (settings.nightSeconds > 0 &&
            since >= (on ? settings.daySeconds : settings.nightSeconds)) {
            toggle();
        }
        light = saturate(light + (on ? seconds : -seconds) / duskSeconds);
    }
};

} // namespace morpheme
