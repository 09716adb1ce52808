#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {
namespace {

/// Whoever attacks it, or else its prey.
const Sighting* foe(const Perception& seen) {
    const Sighting& prey = seen.sightings[Sense::Prey];
    return seen.inputs[Sense::Attacked] > 0 || prey.who < 0 ? &seen.sightings[Sense::Threat]
                                                            : &prey;
}

bool strikeToKill(const Actor& actor) {
    return actor.strikeTarget(1);
}

} // namespace

constinit const Behaviour behaviours::fight{.object = foe,
                                            .act = strikeToKill,
                                            .menace = Menace::Everyone,
                                            .runs = true,
                                            .tiring = whileRunning};

} // namespace morpheme
