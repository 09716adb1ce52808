#pragma once

#include "core/files/yaml_tree.h"

#include <algorithm>

namespace morpheme {

/// One kind of file. Each is defined beside its reader.
struct FileKind {
    std::string_view name; ///< as in "format: morpheme-NAME/1"
    /// Whether a document with no `format` shows by its keys that it is of this kind.
    bool (*claims)(const Node& document);
};

inline bool hasAnyKey(const Node& document, std::initializer_list<std::string_view> keys) {
    return std::ranges::any_of(
        keys, [&](std::string_view key) { return document.find(key).has_value(); });
}

} // namespace morpheme
