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
    bool engaged = false; ///< it has reached what it came for
    float pace = 0;
    int mind = 0;
    int generation = 0;
    std::uint32_t maternal = 0; ///< a bit for each letter that its mother gave
    std::uint32_t paternal = 0;
    std::vector<Vec2> way;  ///< to its goal, last point first
    std::vector<Vec2> path; ///< that the user has drawn, last point first
};

/// The series for the charts. A new one is made only when it has changed.
struct Chronicle {
    Series series;
    std::vector<SeriesPtr> abandoned;
    Events events;
    Lineage lineage;
    SpeciesRoll species;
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
    Inputs selectedInputs{};
    std::vector<CreatureId> selectedChildren; ///< the living ones

    std::shared_ptr<const Chronicle> chronicle;
    Tick horizon = 0;
    std::optional<Tick> seeking; ///< the moment that it is on its way to
    bool paused = false;
    int answered = 0; ///< how many commands have been carried out or refused, in all runs

    /// Null for one who is dead.
    const Figure* find(CreatureId id) const {
        const auto found = std::ranges::lower_bound(figures, id, {}, &Figure::id);
        return found != figures.end() && found->id == id ? &*found : nullptr;
    }

    /// The one with a particle nearest to a point, if within `reach`; else 0.
    CreatureId creatureAt(Vec2 point, float reach) const;

    std::span<const Vec2> pointsOf(const Figure& figure) const {
        return std::span(points).subspan(figure.firstPoint, figure.physique->rig->particleCount());
    }
};

using FramePtr = std::shared_ptr<const Frame>;

Frame frameOf(const World& world, CreatureId selected = 0);

} // namespace morpheme
