#pragma once

#include "core/base/schema.h"

#include <functional>

namespace morpheme {

/// Takes bytes that were packed under one schema to those of another. Throws an InputError if they
/// are damaged, or hold an enumerator or alternative that the other lacks.
using Migration = std::function<std::string(std::string bytes)>;

/// Matches fields, enumerators and alternatives by their tags, in any order. A field that `stored`
/// lacks takes its default, and so does the end of an array that has grown. An array may become a
/// list, and a number may change its type as long as its value survives.
///
/// Throws an InputError if `stored` has a field that `current` neither has nor has retired: to skip
/// it would lose it at the next save. `current` comes from schemaOf, and must outlive the result.
Migration migrationBetween(const Schema& stored, const Schema& current);

} // namespace morpheme
