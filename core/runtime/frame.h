#pragma once

#include "core/history/record.h"

namespace morpheme {

/// What it takes to draw one creature.
struct Figure {
    CreatureId id = 0;
    PhysiquePtr physique;
    std::size_t firstPoint = 0; ///< of its particles, in the frame's points
    Vec2 position;
    SpeciesId species = 0;
    State state = State::Idle;
    Beat beat;
    Medium medium = Medium::Land;
    float depth = 0;
    float grown = 1;
    float attacked = 0;
    bool covered = false; ///< under a sheet
    bool onPaper = false; ///< with uneaten paper, not coffee, behind it
};

/// The series for the charts. A new one is made only when it has changed.
struct Chronicle {
    Series series;
    std::vector<SeriesPtr> abandoned;
};

/// An immutable picture of a world, for another thread to draw.
struct Frame {
    int run = 0;
    ScenarioPtr scenario;
    Sample sample;
    std::vector<Figure> figures;
    std::vector<Vec2> points;
    std::vector<Carcass> carcasses;
    std::vector<Piece> pieces;
    std::vector<Sheet> sheets;
    std::vector<Spill> spills;
    std::vector<SugarHeap> heaps;
    std::optional<Territories> territories;
    Lamp lamp;
    std::vector<Word> speciesNames; ///< of the sample's largest
    std::optional<Creature> selected;
    std::vector<Glyph> selectedGlyphs;

    std::shared_ptr<const Chronicle> chronicle;
    Tick horizon = 0;
    std::optional<Tick> seeking; ///< the moment that it is on its way to
    bool paused = false;

    std::span<const Vec2> pointsOf(const Figure& figure) const {
        return std::span(points).subspan(figure.firstPoint, figure.physique->rig->particleCount());
    }
};

using FramePtr = std::shared_ptr<const Frame>;

Frame frameOf(const World& world, CreatureId selected = 0);

} // namespace morpheme
