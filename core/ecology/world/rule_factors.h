#pragma once

#include "core/ecology/world/world.h"

#include <map>

namespace morpheme {

/// By a rule's id, the mean factor on its weight among those who follow one mind. It is empty if
/// nobody does.
using MeanRuleFactors = std::map<std::uint32_t, float>;

/// For each mind.
std::vector<MeanRuleFactors> meanRuleFactors(const World& world);

} // namespace morpheme
