#include "core/ecology/scenario.h"

namespace morpheme {
namespace {

void checkOnDesk(Vec2 at, Vec2 desk, const std::string& what) {
    if (!Box{{}, desk}.contains(at)) {
        throw InputError(what + " at [" + numberText(at.x) + ", " + numberText(at.y) +
                         "] is off the desk of " + numberText(desk.x) + " by " +
                         numberText(desk.y) + "; move it, or enlarge the desk");
    }
}

} // namespace

Parameters parametersOf(Scenario& scenario) {
    Parameters table = parametersOf(scenario.terrain);
    std::ranges::move(parametersOf(scenario.life), std::back_inserter(table));
    return table;
}

void checkScenario(const Scenario& scenario) {
    std::int64_t count = 0;
    for (const Founders& founders : scenario.founders) {
        count += founders.count;
        checkOnDesk(founders.at.value_or(Vec2()), scenario.terrain.size, spelling(founders.word));
    }
    if (count > scenario.life.limit) {
        throw InputError(std::to_string(count) + " creatures are more than the limit of " +
                         std::to_string(scenario.life.limit) + " (population.limit)");
    }
    // Denser than this they lie in heaps, and contacts grow with the square of their number.
    constexpr float leastRoom = 25;
    const float area = scenario.terrain.size.x * scenario.terrain.size.y;
    if (static_cast<float>(count) * leastRoom > area) {
        throw InputError(std::to_string(count) +
                         " creatures do not fit on this desk: the limit is one for each 25 "
                         "square units; enlarge the desk");
    }
    for (const Piece& piece : scenario.furniture.value_or(std::vector<Piece>())) {
        checkOnDesk(piece.at, scenario.terrain.size, "the " + std::string(nameOf(piece.thing)));
    }
}

std::vector<Piece> furnitureOf(const Scenario& scenario) {
    return scenario.furniture
               ? *scenario.furniture
               : scatterFurniture(scenario.terrain.size, Random(scenario.seed, "furniture"));
}

} // namespace morpheme
