#pragma once

#include "core/ecology/world/living_minds.h"
#include "core/history/moments.h"
#include "core/mind/choice.h"
#include <map>

namespace morpheme {

/// What it takes to draw one creature.
struct CreatureSnapshot {
    CreatureId id = 0;
    PhenotypePtr phenotype;
    std::size_t firstPoint = 0; ///< of its particles, in the frame's points
    Vec2 position;
    SpeciesId species = 0;
    State state = State::Idle;
    GaitPhase phase;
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
    GenotypePtr genotype;
    int side = 0;
    CreatureId mother = 0; ///< 0 for a founder
    CreatureId father = 0;
    Tick born = 0;
    bool female = false;
    std::uint64_t releases = 0; ///< as in its ancestry
    Gesture gesture;
    float concealment = 0;
    Word typo; ///< that it carries, if any
    Health health = Health::Resistant;
};

using CreatureTest = std::function<bool(const CreatureSnapshot&)>;

/// The series for the charts. A new one is made only when it has changed.
struct HistorySnapshot {
    TimeSeries series;
    std::vector<TimeSeriesPtr> abandoned;
    HistoryEvents events;
    Lineage lineage;
    SpeciesList species;
    News news;
    SubpopulationSeries subpopulations;
    std::vector<int> speciesColours;
    std::vector<Genes> firstGenes; ///< of each creature that the run began with
};

/// An immutable picture of a world, for another thread to draw.
struct Frame {
    int run = 0;
    ScenarioPtr scenario;
    TerrainSettings terrain; ///< in force, as events have changed them
    LifeSettings life;
    DeskSample sample;
    std::vector<CreatureSnapshot> creatures;
    std::vector<Vec2> points;
    std::vector<Carcass> carcasses;
    std::vector<Piece> pieces; ///< as they were put down
    std::vector<Pencil> pencils;
    std::vector<Piece> removedPieces; ///< of the scenario's, by events
    std::vector<PaperSheet> sheets;
    std::vector<Spill> spills;
    std::vector<SugarHeap> heaps;
    std::optional<Territories> territories;
    Lamp lamp;
    std::vector<Word> speciesNames;          ///< of the sample's largest
    std::map<char32_t, Glyph> speciesGlyphs; ///< the letters of those, as they were drawn
    std::vector<int> speciesColours;         ///< from colourNumbersOf
    std::vector<std::string> releasedWords;
    Flows flows;               ///< of the last half hour
    Tick lociSince = 0;        ///< when an edit last changed what genotypes mean
    CreatureId selectedId = 0; ///< it stays when the creature dies
    std::optional<Creature> selected;
    std::vector<Glyph> selectedGlyphs;
    Inputs selectedInputs{};
    Disposition selectedDisposition;
    std::shared_ptr<const RuleBook> selectedRules; ///< its own, as it weighs them
    std::vector<CreatureId> selectedChildren;      ///< the living ones

    std::shared_ptr<const HistorySnapshot> history;
    std::shared_ptr<const Pedigree> pedigree;
    std::shared_ptr<const std::vector<LivingMind>> livingMinds; ///< may be a moment old
    std::vector<Moment> moments;                                ///< of the last seconds
    Tick horizon = 0;
    std::optional<Tick> seeking; ///< the moment that it is on its way to
    std::optional<Tick> stopAt;  ///< where it will pause by itself
    bool paused = false;
    int answered = 0; ///< how many commands have been carried out or refused, in all runs

    /// Null for one who is dead.
    const CreatureSnapshot* find(CreatureId id) const {
        const auto found = std::ranges::lower_bound(creatures, id, {}, &CreatureSnapshot::id);
        return found != creatures.end() && found->id == id ? &*found : nullptr;
    }

    /// A pencil may have been shoved since it was put down.
    Piece asItLies(const Piece& piece) const;

    /// After a rewind, the history still knows the species that are yet to come.
    int colourOf(SpeciesId id) const {
        const auto& known =
            id > std::ssize(speciesColours) && history ? history->speciesColours : speciesColours;
        return id >= 1 && id <= std::ssize(known) ? known[id - 1] : 0;
    }

    /// The one with a particle nearest to a point, if within `reach`; else 0.
    CreatureId creatureAt(Vec2 point, float reach) const;

    std::span<const Vec2> pointsOf(const CreatureSnapshot& shown) const {
        return std::span(points).subspan(shown.firstPoint, shown.phenotype->model->particleCount());
    }
};

using FramePtr = std::shared_ptr<const Frame>;

Frame frameOf(const World& world, CreatureId selected = 0);

/// The points of `after`, with each creature a share of its way from where it was in `before`.
std::vector<Vec2> pointsBetween(const Frame& before, const Frame& after, float share);

/// The selected creature, with its letters and its rules. Needs one.
Specimen selectedSpecimen(const Frame& frame);

} // namespace morpheme
