#pragma once

#include "core/base/error.h"

#include <cstdint>
#include <string_view>

/// Each fuzz target defines this. An InputError is a fine answer to any input; all else is a find.
void fuzz(std::string_view input);

// libFuzzer's entry point.
// NOLINTNEXTLINE(readability-identifier-naming, misc-definitions-in-headers)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        fuzz({reinterpret_cast<const char*>(data), size});
    } catch (const morpheme::InputError&) {
        return 0;
    }
    return 0;
}

/// For what must hold of input that was accepted.
inline void insist(bool condition) {
    if (!condition) {
        throw std::logic_error("accepted input broke a promise");
    }
}
