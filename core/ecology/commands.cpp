#include "core/ecology/commands.h"

#include "core/ecology/arrivals.h"

namespace morpheme {
namespace {

void perform(const Release& release, World& world) {
    const LifeSettings& settings = world.settings();
    if (release.count < 1 || release.count > settings.limit - std::ssize(world.creatures)) {
        throw InputError("there is no room for " + std::to_string(release.count) +
                         " more: the desk's limit is " + std::to_string(settings.limit) +
                         " creatures");
    }
    Alphabet alphabet = world.alphabet;
    Blueprint blueprint = adopt(release.specimen, alphabet);
    const PhysiquePtr physique = makePhysique(std::move(blueprint), alphabet, settings);
    world.alphabet = std::move(alphabet);
    addAdults(world, std::array{physique}, release.count, release.at);
    world.tally.newcomers += release.count;
    takeCensus(world.species, world.creatures, settings.kinship, world.tick);
}

void perform(SwitchLamp /*command*/, World& world) {
    world.terrain.lamp().toggle();
}

} // namespace

void carryOut(const Command& command, World& world) {
    std::visit([&](const auto& chosen) { perform(chosen, world); }, command);
}

} // namespace morpheme
