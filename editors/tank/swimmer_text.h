#pragma once

#include "core/swimmers/swimmer_file.h"

namespace morpheme {

/// The swimmer in a draft's text. Throws an InputError.
swimmers::SwimmerFile swimmerIn(const std::string& text);

} // namespace morpheme
