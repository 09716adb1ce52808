#pragma once

#include "core/mind/inputs.h"

namespace morpheme {

/// The classic state machine, for comparison with the fuzzy mind: the first state in a fixed
/// ranking whose hard threshold is passed.
State crispChoice(State current, const Inputs& inputs);

} // namespace morpheme
