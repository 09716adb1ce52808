#pragma once

#include "app/cli/subcommand.h"
#include "core/ecology/world/world.h"

namespace morpheme {

/// The fields `typos` and `food_web`.
Report foodWebReportOf(const World& world);

/// Its shares are null for one that has not eaten.
QJsonObject jsonOf(const std::optional<DietShares>& diet);

} // namespace morpheme
