#include "core/ecology/scenario/shrinking.h"

namespace morpheme {
namespace {

std::vector<Vec2*> placesIn(Scenario& scenario) {
    std::vector<Vec2*> places;
    for (Founders& group : scenario.founders) {
        if (group.at) {
            places.push_back(&*group.at);
        }
    }
    if (scenario.furniture) {
        for (Piece& piece : *scenario.furniture) {
            places.push_back(&piece.at);
        }
    }
    return places;
}

void drawIn(Scenario& scenario, float Vec2::* axis, float before) {
    const float now = scenario.terrain.size.*axis;
    const std::vector<Vec2*> places = placesIn(scenario);
    if (now >= before || 2 * now < before ||
        std::ranges::none_of(places, [&](const Vec2* place) { return place->*axis > now; })) {
        return;
    }
    for (Vec2* const place : places) {
        place->*axis = place->*axis / before * now;
    }
    if (scenario.furniture) {
        for (Piece& piece : *scenario.furniture) {
            piece.spill = piece.spill * std::sqrt(now / before); // to keep its share of the area
        }
    }
}

} // namespace

Parameters shrinkingParametersOf(Scenario& scenario) {
    Parameters table = parametersOf(scenario);
    for (Parameter& parameter : table) {
        if (parameter.key == "desk.width" || parameter.key == "desk.height") {
            const auto axis = parameter.key == "desk.width" ? &Vec2::x : &Vec2::y;
            parameter.set = [&scenario, axis, set = parameter.set](std::string_view text) {
                const float before = scenario.terrain.size.*axis;
                set(text);
                drawIn(scenario, axis, before);
            };
        }
    }
    return table;
}

} // namespace morpheme
