#pragma once

#include "core/ecology/creature/motion.h"
#include "core/ecology/creature/own_rules.h"
#include "core/genetics/genotype.h"
#include "core/genetics/inheritance.h"
#include "core/mind/habits.h"

namespace morpheme {

/// Counted up from 1 and never used again, so a dead creature cannot be taken for a newborn.
using CreatureId = std::int64_t;
using SpeciesId = std::int32_t;

enum class Death : std::uint8_t { Killed, Starved, Thirst, Drowned, Age, Culled };

struct DeathRow {
    Death key{};
    std::string_view name;
    std::string_view label;
};

inline constexpr auto deathTable = tableOf<DeathRow>({
    {.key = Death::Killed, .name = "killed", .label = "Killed"},
    {.key = Death::Starved, .name = "starved", .label = "Starved"},
    {.key = Death::Thirst, .name = "thirst", .label = "Thirst"},
    {.key = Death::Drowned, .name = "drowned", .label = "Drowned"},
    {.key = Death::Age, .name = "age", .label = "Old age"},
    {.key = Death::Culled, .name = "culled", .label = "Culled"},
});

inline constexpr auto deathNames = deathTable.column(&DeathRow::name);
constexpr Names namesOf(Death /*any*/) {
    return deathNames;
}

inline constexpr float newbornVigour = 0.5F; ///< of an adult's
/// Units kept clear round a body; a long snake's whole radius would leave it nowhere to stand.
inline constexpr float mostElbowRoom = 15;

using Needs = EnumArray<Need, float>;

/// Which rules a creature follows. A child takes this whole from one parent.
struct MindRef {
    int mind = 0;     ///< in the scenario
    int founders = 0; ///< the group that it comes down from, counted from 1; 0 for none

    friend bool operator==(const MindRef&, const MindRef&) = default;
    static void fields(auto& s, auto& field) {
        field("mind", s.mind);
        field("founders", s.founders);
    }
};

struct Parentage {
    CreatureId mother = 0; ///< 0 for a founder
    CreatureId father = 0;
    int generation = 0;                ///< one more than its later parent's
    std::vector<LetterOrigin> origins; ///< of each letter
    Word motherWord;
    Word fatherWord;

    static void fields(auto& s, auto& field) {
        field("mother", s.mother);
        field("father", s.father);
        field("generation", s.generation);
        field("origins", s.origins);
        field("mother_word", s.motherWord);
        field("father_word", s.fatherWord);
    }
};

/// What a creature comes down from. Only the statistics read it.
struct Ancestry {
    /// One more than the mean of its parents'. Founders, and those of older saves, have none.
    std::optional<float> generation;
    std::uint64_t releases = 0; ///< a bit for each of the record's released words

    static void fields(auto& s, auto& field) {
        field("generation", s.generation);
        field("releases", s.releases);
    }
};

struct Pregnancy {
    Genome sire; ///< he may be dead by the birth
    CreatureId father = 0;
    int generation = 0; ///< of the children
    int litter = 1;
    float food = 0;             ///< that the mother has put by for them
    MindRef mindRef;            ///< the father's
    PhenotypePtr sirePhenotype; ///< not stored, and may be null: it only spares building it again
    GenotypePtr sireGenotype;
    Ancestry ancestry;      ///< of the children
    float sireLifespan = 0; ///< 0 in older saves

    static void fields(auto& s, auto& field) {
        field("sire", s.sire);
        field("father", s.father);
        field("generation", s.generation);
        field("litter", s.litter);
        field("food", s.food);
        field("mind_ref", s.mindRef);
        field("sire_genotype", s.sireGenotype);
        field("sire_lifespan", s.sireLifespan);
        field("ancestry", s.ancestry);
    }
};

/// A place that is kept in mind for a while.
struct RememberedPlace {
    Vec2 place;
    float left = 0; ///< seconds

    bool holds() const { return left > 0; }
    static void fields(auto& s, auto& field) {
        field("place", s.place);
        field("left", s.left);
    }
};

struct MindState {
    State state = State::Idle;
    int rule = -1; ///< of its own rules, the one that chose the state
    float degree = 0;
    Degrees doing{};
    Degrees temperament = Degrees::filledWith(1); ///< multiplies the degree of each state
    std::optional<Habits> habits;

    std::optional<Vec2> coffee;
    std::optional<Vec2> paper;
    RememberedPlace wander;  ///< where it is exploring to
    RememberedPlace shunned; ///< where it found no way to
    CreatureId attacker = 0;
    float attacked = 0; ///< 1 at a blow, then fading
    int coveredBy = 0;  ///< the serial of a sheet that fell on it
    std::uint8_t pulsesSinceThought = 0;
    float company = 0;           ///< as it last sensed it
    float rivals = 0;            ///< meat eaters in sight at its last thought
    float hidden = 0;            ///< 1 in cover, and fading once it has left
    CreatureId guardian = 0;     ///< the parent who stands over it
    float backing = 0;           ///< the might of that parent
    std::optional<Vec2> danger;  ///< what it is warning of
    std::uint64_t genesUsed = 0; ///< a bit for each of its rule genes that it has acted on
    SpeciesId struckBy = 0;      ///< whose blow it last took, even for another

    /// How well it is out of sight, from 0 to 1.
    float concealment() const { return state == State::Hide ? hidden : 0; }

    /// Its temperament, times what it has learnt.
    Degrees tastes() const {
        Degrees all = temperament;
        for (const State each : every<State>) {
            all[each] *= habits ? habits->bias(each) : 1;
        }
        return all;
    }

    static void fields(auto& s, auto& field) {
        field("state", s.state);
        field("rule", s.rule);
        field("degree", s.degree);
        field("doing", s.doing);
        field("temperament", s.temperament);
        field("habits", s.habits);
        field("coffee", s.coffee);
        field("paper", s.paper);
        field("wander", s.wander);
        field("shunned", s.shunned);
        field("attacker", s.attacker);
        field("attacked", s.attacked);
        field("covered_by", s.coveredBy);
        field("waited", s.pulsesSinceThought);
        field("company", s.company);
        field("rivals", s.rivals);
        field("hidden", s.hidden);
        field("guardian", s.guardian);
        field("backing", s.backing);
        field("danger", s.danger);
        field("genes_used", s.genesUsed);
        field("struck_by", s.struckBy);
    }
};

/// How it is going about its state.
struct Navigation {
    std::optional<Vec2> goal;
    CreatureId target = 0;         ///< whom it is after
    std::vector<Vec2> route;       ///< last point first; empty when the straight way is clear
    float dodge = 0;               ///< radians, round someone in the way
    Vec2 spacing;                  ///< away from those who crowd it; at most 1 long
    bool engaged = false;          ///< it has what it came for in reach, and stands
    float chewing = 0;             ///< seconds until the paper in its mouth is gone
    std::uint8_t pulsesToBlow = 0; ///< until it can strike again

    // Whether walking is getting it anywhere.
    Vec2 mark;           ///< where it was at the last check
    float walked = 0;    ///< the length of its strides since it was at the mark
    int stalls = 0;      ///< checks in a row at which it had got nowhere
    float squeezing = 0; ///< seconds for which it tucks in to let others by on a ruler

    std::vector<Vec2> path; ///< that the user has drawn for it; last point first

    static void fields(auto& s, auto& field) {
        field("goal", s.goal);
        field("target", s.target);
        field("route", s.route);
        field("dodge", s.dodge);
        field("engaged", s.engaged);
        field("chewing", s.chewing);
        field("mark", s.mark);
        field("strode", s.walked);
        field("stalls", s.stalls);
        field("squeezing", s.squeezing);
        field("path", s.path);
        field("spacing", s.spacing);
        field("pulses_to_blow", s.pulsesToBlow);
    }
};

struct Creature {
    CreatureId id = 0;
    PhenotypePtr phenotype;
    Motion motion;
    Needs needs{};
    MindState mind;
    Navigation navigation;

    bool female = false;
    SpeciesId species = 0;
    Parentage parentage;
    float age = 0;
    float lifespan = 0;
    float flesh = 0; ///< the food that has gone into its body
    std::optional<Pregnancy> pregnancy;
    float recovery = 0; ///< seconds until it can mate again
    float reserves = 0; ///< seconds for which it has been a well-fed adult, since it last conceived
    int matings = 0;
    int children = 0;
    float gathered = 0; ///< food, in its whole life
    std::optional<Death> death;
    Random random;
    MindRef mindRef;
    GenotypePtr genotype;
    Tick born = 0;         ///< the first tick at which it is on the desk
    float inbreeding = 0;  ///< the kinship of its parents
    std::uint8_t side = 0; ///< its mother's; it mates only with its own side
    Ancestry ancestry;
    Sickness sickness;
    OwnRulesPtr rules; ///< not stored, since they follow from its mind and its genome

    const Traits& traits() const { return phenotype->traits; }
    const Genes& genes() const { return phenotype->matingKey.genes; }
    const Body& body() const { return phenotype->model->body; }
    const Word& word() const { return phenotype->genome.word; }
    Vec2 position() const { return motion.pose.position; }

    /// Along its mean line of descent, which is how theory counts.
    float meanGeneration() const {
        return ancestry.generation.value_or(static_cast<float>(parentage.generation));
    }

    int shownGeneration() const { return static_cast<int>(std::lround(meanGeneration())); }
    float grown() const { return saturate(flesh / traits().flesh); }
    bool isAdult() const { return age >= traits().maturity && grown() == 1; }

    /// The young hit, and bear blows, less than adults.
    float vigour() const { return mix(newbornVigour, 1.0F, grown()); }

    /// What it brings to a shove, in standard letters.
    float heft() const {
        return vigour() * phenotype->build[Measure::Ink] * static_cast<float>(word().size());
    }

    /// All but the phenotype, which is stored as its genome.
    static void fields(auto& s, auto& field) {
        field("id", s.id);
        field("motion", s.motion);
        field("needs", s.needs);
        field("mind", s.mind);
        field("navigation", s.navigation);
        field("female", s.female);
        field("species", s.species);
        field("parentage", s.parentage);
        field("age", s.age);
        field("lifespan", s.lifespan);
        field("flesh", s.flesh);
        field("pregnancy", s.pregnancy);
        field("recovery", s.recovery);
        field("matings", s.matings);
        field("children", s.children);
        field("gathered", s.gathered);
        field("death", s.death);
        field("random", s.random);
        field("mind_ref", s.mindRef);
        field("genotype", s.genotype);
        field("born", s.born);
        field("inbreeding", s.inbreeding);
        field("side", s.side);
        field("reserves", s.reserves);
        field("ancestry", s.ancestry);
        field("sickness", s.sickness);
    }
};

/// From this carnivore gene up, the built-in rules hunt.
inline bool isHunter(const Genes& genes) {
    return genes[Gene::Carnivore] > 0.701F; // a float may put seven tenths a hair over
}

/// Some of a world's creatures, by rising id.
using Members = std::span<const Creature* const>;

inline std::vector<const Creature*> pointersTo(std::span<const Creature> creatures) {
    return mapped(creatures, [](const Creature& one) { return &one; });
}

/// All 0 for nobody.
inline Shape meanShapeOf(Members members) {
    return meanShapeOf(members,
                       [](const Creature* creature) { return creature->phenotype->shape(); });
}

/// All 0 for an empty list.
template <typename List, typename GenesOf>
Genes meanGenesOf(const List& list, GenesOf genesOf) {
    EnumArray<Gene, double> sums{};
    for (const auto& item : list) {
        const Genes& genes = std::invoke(genesOf, item);
        for (const Gene gene : every<Gene>) {
            sums[gene] += genes[gene];
        }
    }
    const auto count = static_cast<double>(std::max<std::size_t>(1, list.size()));
    return Genes::from([&](Gene gene) { return sums[gene] / count; });
}

} // namespace morpheme
