#pragma once

#include "core/base/phrase.h"

#include <stdexcept>
#include <string>

namespace morpheme {

/// Where a piece of input came from. A line of 0 means the file or option as a whole.
struct Origin {
    std::string file;
    int line = 0;
};

/// The user's input is at fault. The message names the cause and the mend.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;

    InputError(const Origin& origin, const std::string& cause)
        : std::runtime_error(origin.file +
                             (origin.line > 0 ? ":" + std::to_string(origin.line) : "") + ": " +
                             cause) {}
};

/// What to tell a person of any exception.
inline std::string causeOf(const std::exception& error) {
    return dynamic_cast<const std::bad_alloc*>(&error) != nullptr
               ? phrase("out of memory; allow the program more, or give it less to do")
               : error.what();
}

/// Runs `read`, and puts `origin` in front of any InputError from it.
template <typename Read>
auto locating(const Origin& origin, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(origin, error.what());
    }
}

} // namespace morpheme
