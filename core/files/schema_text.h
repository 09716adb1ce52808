#pragma once

#include "core/base/schema.h"

// A schema as a YAML scalar: CBOR, compressed, in base64. docs/files.md gives its form.
namespace morpheme {

std::string schemaText(const Schema& schema);

/// Throws an InputError if it is damaged.
Schema readSchema(std::string_view text);

} // namespace morpheme
