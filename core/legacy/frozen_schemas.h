#pragma once

#include "core/base/schema.h"

// The schemas of released saves that carry none. They describe files that exist, so they never
// change, and they depend on none of today's structs.
namespace morpheme::legacy {

/// Of morpheme-world/1 and /2.
Schema checkpointSchema();
Schema historySchema(int version);
/// Those versions left the number of spills and sugar heaps to the scenario.
Schema worldStateSchema(int version, std::size_t spills, std::size_t heaps);

/// Of morpheme-spotlights/1.
Schema spotlightsStateSchema();

} // namespace morpheme::legacy
