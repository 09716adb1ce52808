#pragma once

#include "core/terrain/spill.h"
#include "core/terrain/sugar_heap.h"

#include <QBrush>

// Coffee and sugar.
namespace morpheme {

/// The colours of a full spill, from its depths. Worth keeping for as long as the scenario runs.
QBrush coffeeBrush(const Spill& spill);

void paintSpill(QPainter& painter, const Spill& spill, const QBrush& brush);
void paintSugar(QPainter& painter, const SugarHeap& heap);

} // namespace morpheme
