#pragma once

#include "core/base/enum_array.h"

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

// What can be stored. A struct lists its members once, each under a tag that never changes:
//
//     static void fields(auto& s, auto& field) {
//         field("x", s.x);
//     }
//
// That list serves the hash, checkpoints and saves, so nothing can be hashed but not saved. An enum
// has `namesOf`, and each alternative of a variant a static `tag`. docs/architecture.md says which
// changes keep old saves readable.
namespace morpheme {

template <typename T, template <typename...> typename Template>
inline constexpr bool isA = false;

template <template <typename...> typename Template, typename... Parts>
inline constexpr bool isA<Template<Parts...>, Template> = true;

template <typename T>
concept Resizable = requires(T list) { list.resize(0); };

struct AnyFieldVisitor {
    void operator()(std::string_view /*tag*/, const auto& /*member*/) const {}
};

template <typename T>
concept HasFields = requires(T& value, AnyFieldVisitor field) { T::fields(value, field); };

/// A list whose length follows from the scenario. The length is saved, but not hashed.
template <typename T>
struct ImpliedList : std::vector<T> {};

} // namespace morpheme
