#pragma once

#include "core/files/file_kind.h"
#include "core/files/yaml_writer.h"
#include "core/mind/rules.h"

namespace morpheme {

inline constexpr std::size_t mostTerms = 2000;

const RuleBook& builtInRules();

/// Reads a morpheme-rules document. Its terms add to the built-in ones or replace them, and its
/// rules, if it lists any, replace all the built-in rules. Its extra rules follow those. `others`
/// are further keys that it may have.
RuleBook readRules(const Node& document, std::initializer_list<std::string_view> others = {});

/// Each is the built-in rules and a few more.
inline constexpr std::array<std::string_view, 3> shippedMindNames{"herd", "ambush", "guard"};
RuleBook shippedMind(std::string_view name);

/// Adds `variables` and `rules` to the open map.
void writeRules(YamlWriter& out, const RuleBook& book);
std::string rulesText(const RuleBook& book);

extern const FileKind rulesFileKind;

} // namespace morpheme
