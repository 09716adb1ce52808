#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {
namespace {

bool driveOff(const Actor& actor) {
    constexpr float force = 0.3F; // it does not mean to kill
    return actor.strikeTarget(force);
}

} // namespace

constinit const Behaviour behaviours::defend{
    .object = toward<Sense::Intruder>, .act = driveOff, .menace = Menace::ItsTarget};

} // namespace morpheme
