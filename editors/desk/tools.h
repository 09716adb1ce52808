#pragma once

#include "editors/desk/furniture_editor.h"
#include "widgets/desk_tool.h"

namespace morpheme {

// A drag shows a ghost, and changes the desk only when it ends.

/// Carries a creature or a thing, and turns the selected thing by its knob.
std::unique_ptr<DeskTool> moveTool(FurnitureEditor& desk);
/// Press where it goes, and drag to turn it.
std::unique_ptr<DeskTool> placeTool(FurnitureEditor& desk, PieceKind thing);
/// Draws a path for the creature that it starts on, or else the selected one.
std::unique_ptr<DeskTool> pathTool(FurnitureEditor& desk);
/// Selects what is clicked, creature or thing, and then calls `then` with the creature or 0.
std::unique_ptr<DeskTool> clickTool(FurnitureEditor& desk, std::function<void(CreatureId)> then);

} // namespace morpheme
