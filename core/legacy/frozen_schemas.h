#pragma once

#include "core/base/schema.h"

namespace morpheme::legacy {

/// What the schema of an old world depends on.
struct WorldLayout {
    int version = 1;
    std::size_t spills = 0;
    std::size_t heaps = 0;
};

/// The schema of that name in frozen_schemas.yaml.
Schema frozenSchema(std::string_view name, const WorldLayout& layout = {});

} // namespace morpheme::legacy
