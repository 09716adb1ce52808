#pragma once

#include "editors/desk_document.h"
#include "editors/map_panel.h"

namespace morpheme {

/// Lets a panel export its champions, and save the search's map or a picture of it.
void connectMapFiles(MapPanel& panel, const SearchJob& search, DeskDocument& document,
                     const std::function<void(const ChampionMapPtr&)>& saved = {});

} // namespace morpheme
