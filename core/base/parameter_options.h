#pragma once

#include "core/base/parameters.h"

namespace morpheme {

/// Such as "--top-speed" for "laws.top_speed".
std::string optionName(std::string_view key);

/// The options that turn `usual` into `actual`, each after a space. The tables have the same keys.
std::string optionsBetween(const Parameters& usual, const Parameters& actual);

/// Takes KEY=VALUE.
void assignPair(const Parameters& table, std::string_view assignment);

/// Several tables as one.
Parameters joined(std::initializer_list<Parameters> tables);

inline Parameter keyed(std::string_view key, Parameter parameter) {
    parameter.key = key;
    return parameter;
}

} // namespace morpheme
