#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {

constinit const Behaviour behaviours::idle{.goal = stayPut};

} // namespace morpheme
