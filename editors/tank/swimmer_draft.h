#pragma once

#include "core/swimmers/sheet.h"

namespace morpheme {

/// The swimmer in a draft's text. Throws an InputError.
swimmers::Sheet swimmerIn(const std::string& text);

} // namespace morpheme
