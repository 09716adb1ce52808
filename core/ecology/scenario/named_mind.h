#pragma once

#include "core/mind/rules.h"

namespace morpheme {

inline constexpr std::size_t mostMinds = 50;
inline constexpr std::string_view usualMind = "default";

/// Rules that some founders follow in place of the scenario's own, and hand down.
struct NamedMind {
    std::string name;
    RuleBook rules;
    std::vector<std::string> words; ///< that follow it whenever they come onto the desk

    friend bool operator==(const NamedMind&, const NamedMind&) = default;
};

} // namespace morpheme
