#pragma once

#include "core/ecology/creature/carcass.h"
#include "core/ecology/scenario/event_effects.h"
#include "core/ecology/world/food_web.h"
#include "core/ecology/world/genetic_record.h"
#include "core/ecology/world/life_record.h"
#include "core/ecology/world/species.h"
#include "core/ecology/world/territory.h"
#include "core/terrain/terrain.h"
#include <map>
#include <numeric>

namespace morpheme {

/// Counts since the world began.
struct Tally {
    std::int64_t founders = 0;
    std::int64_t newcomers = 0; ///< released by the user or by events, or immigrants
    std::int64_t peak = 0;
    std::int64_t births = 0;
    std::int64_t refused = 0;
    EnumArray<Death, std::int64_t> deaths{};
    EnumArray<Food, double> eaten{};
    Genes genesAtStart;
    std::int64_t removed = 0;      ///< by the user
    std::int64_t leftOut = 0;      ///< of what events released, for want of room
    std::int64_t outbreaks = 0;    ///< of typos, by the user or by events
    std::int64_t hostless = 0;     ///< events whose typo could infect nobody
    std::int64_t infections = 0;   ///< that were passed by touch
    std::int64_t replacements = 0; ///< of the leading word by another

    /// The food that a creature has gathered, as a mean over all who have lived.
    double meanGathered() const {
        return std::accumulate(eaten.begin(), eaten.end(), 0.0) /
               static_cast<double>(std::max<std::int64_t>(1, founders + newcomers + births));
    }

    static void fields(auto& s, auto& field) {
        field("founders", s.founders);
        field("newcomers", s.newcomers);
        field("peak", s.peak);
        field("births", s.births);
        field("refused", s.refused);
        field("deaths", s.deaths);
        for (const FoodRow& food : foodTable) {
            field(std::string(food.name) + "_eaten", s.eaten[food.key]);
        }
        field("genes_at_start", s.genesAtStart);
        field("removed", s.removed);
        field("left_out", s.leftOut);
        field("outbreaks", s.outbreaks);
        field("hostless", s.hostless);
        field("infections", s.infections);
        field("replacements", s.replacements);
    }
};

/// The whole state of a desk. It holds no cache that could change what happens next.
struct World {
    /// Furnished, but with nobody on it yet.
    explicit World(ScenarioPtr source, EventEffects past = {});

    ScenarioPtr scenario; ///< as it stands now
    std::string revision; ///< its text, if it has been changed since the start
    EventEffects effects;
    LifeSettings life;              ///< in force: the scenario's, as events have changed them
    std::vector<OwnRulesPtr> minds; ///< the scenario's, as they were written
    Terrain terrain;
    Alphabet alphabet; ///< the scenario's, and the glyphs that newcomers have brought
    Tick tick = 0;
    std::vector<Creature> creatures; ///< by rising id
    std::vector<Carcass> carcasses;
    SpeciesList species;
    Territories territories;
    Tally tally;
    CreatureId lastId = 0;
    Random arrivals;
    std::shared_ptr<const GeneticMap> map; ///< of the scenario's loci
    GeneticRecord record;
    FoodWeb web;
    Word leadingWord; ///< the commonest, until another is far commoner
    /// Lives that have ended, for whoever keeps the pedigree to take. No part of the state.
    std::optional<std::vector<LifeRecord>> departed;
    /// The words that events have released, under all that decides their gaits. No part of the
    /// state.
    std::map<std::string, Genome> taught;

    const LifeSettings& settings() const { return life; }
    /// How many may live on it, by its limit and by its size.
    int capacity() const { return std::min(life.limit, roomOn(*scenario)); }

    /// -1 for one who is dead.
    int indexOf(CreatureId id) const;
    const Creature* find(CreatureId id) const;

    /// Whether a newcomer brought this glyph. In an older save it may stand for a digit that the
    /// scenario has too.
    bool isAdopted(char32_t letter) const {
        return !scenario->alphabet.has(letter) ||
               scenario->alphabet.glyph(letter) != alphabet.glyph(letter);
    }
    /// What one with this genome follows.
    OwnRulesPtr rulesFor(const Genome& genome, int mind) const;

    /// All 0 on an empty desk.
    Genes meanGenes() const;
};

std::vector<OwnRulesPtr> writtenMindsOf(const ScenarioPtr& scenario);
std::shared_ptr<const GeneticMap> geneticMapOf(const Scenario& scenario);

} // namespace morpheme
