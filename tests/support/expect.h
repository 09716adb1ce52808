#pragma once

#include <gtest/gtest.h>

namespace morpheme {

inline testing::AssertionResult mentions(const std::string& text, std::string_view part) {
    if (text.find(part) == std::string::npos) {
        return testing::AssertionFailure() << "\"" << part << "\" is not in: " << text;
    }
    return testing::AssertionSuccess();
}

} // namespace morpheme
