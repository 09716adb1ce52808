#pragma once

#include "core/ecology/motion.h"
#include "core/mind/habits.h"

namespace morpheme {

/// Counted up from 1 and never used again, so a dead creature cannot be taken for a newborn.
using CreatureId = std::int64_t;
using SpeciesId = std::int32_t;

enum class Need : std::uint8_t { Injury, Hunger, Thirst, Tiredness, Sex };
enum class Death : std::uint8_t { Killed, Starved, Thirst, Drowned, Age };
enum class Giver : std::uint8_t { Chance, Mother, Father };

inline constexpr std::array<std::string_view, 5> needNames{"injury", "hunger", "thirst",
                                                           "tiredness", "sex"};
inline constexpr std::array<std::string_view, 5> deathNames{"killed", "starved", "thirst",
                                                            "drowned", "age"};
inline constexpr std::array<std::string_view, 3> giverNames{"chance", "mother", "father"};
constexpr Names namesOf(Need /*any*/) {
    return needNames;
}
constexpr Names namesOf(Death /*any*/) {
    return deathNames;
}
constexpr Names namesOf(Giver /*any*/) {
    return giverNames;
}

using Needs = EnumArray<Need, float>;

/// A way of thinking, which a child takes whole from one parent.
struct Upbringing {
    int mind = 0;     ///< in the scenario
    int founders = 0; ///< the group that it comes down from, counted from 1; 0 for none

    friend bool operator==(const Upbringing&, const Upbringing&) = default;
    static auto fields(auto& s) { return std::tie(s.mind, s.founders); }
};

struct Pedigree {
    CreatureId mother = 0; ///< 0 for a founder
    CreatureId father = 0;
    int generation = 0;        ///< one more than its later parent's
    std::vector<Giver> givers; ///< of each letter
    Word motherWord;
    Word fatherWord;

    static auto fields(auto& s) { return std::tie(s.mother, s.father, s.generation, s.givers); }
    static auto added(auto& s) { return std::tie(s.motherWord, s.fatherWord); }
};

struct Pregnancy {
    Blueprint sire; ///< he may be dead by the birth
    CreatureId father = 0;
    int generation = 0; ///< of the children
    int litter = 1;
    float food = 0;        ///< that the mother has put by for them
    Upbringing upbringing; ///< the father's

    static auto fields(auto& s) {
        return std::tie(s.sire, s.father, s.generation, s.litter, s.food);
    }
    static auto added(auto& s) { return std::tie(s.upbringing); }
};

/// A place that is kept in mind for a while.
struct Recollection {
    Vec2 place;
    float left = 0; ///< seconds

    bool holds() const { return left > 0; }
    static auto fields(auto& s) { return std::tie(s.place, s.left); }
};

struct Mind {
    State state = State::Idle;
    int rule = -1; ///< that chose the state
    float degree = 0;
    Degrees doing{};
    Degrees temperament{};
    std::optional<Habits> habits;

    std::optional<Vec2> coffee;
    std::optional<Vec2> paper;
    Recollection wander;  ///< where it is exploring to
    Recollection shunned; ///< where it found no way to
    CreatureId attacker = 0;
    float attacked = 0; ///< 1 at a blow, then fading
    int coveredBy = 0;  ///< the serial of a sheet that fell on it

    static auto fields(auto& s) {
        return std::tie(s.state, s.rule, s.degree, s.doing, s.temperament, s.habits, s.coffee,
                        s.paper, s.wander, s.shunned, s.attacker, s.attacked, s.coveredBy);
    }
};

/// How it is going about its state.
struct Plan {
    std::optional<Vec2> goal;
    CreatureId target = 0;   ///< whom it is after
    std::vector<Vec2> route; ///< last point first; empty when the straight way is clear
    float dodge = 0;         ///< radians, round someone in the way
    bool engaged = false;    ///< it has what it came for in reach, and stands
    float chewing = 0;       ///< seconds until the paper in its mouth is gone

    // Whether walking is getting it anywhere.
    Vec2 mark;
    float strode = 0; ///< since it was at the mark
    int stalls = 0;
    float squeezing = 0; ///< seconds for which it tucks in to let others by

    std::vector<Vec2> path; ///< that the user has drawn for it; last point first

    static auto fields(auto& s) {
        return std::tie(s.goal, s.target, s.route, s.dodge, s.engaged, s.chewing, s.mark, s.strode,
                        s.stalls, s.squeezing);
    }
    static auto added(auto& s) { return std::tie(s.path); }
};

struct Creature {
    CreatureId id = 0;
    PhysiquePtr physique;
    Motion motion;
    Needs needs{};
    Mind mind;
    Plan plan;

    bool female = false;
    SpeciesId species = 0;
    Pedigree pedigree;
    float age = 0;
    float lifespan = 0;
    float flesh = 0; ///< the food that has gone into its body
    std::optional<Pregnancy> pregnancy;
    float recovery = 0; ///< seconds until it can mate again
    int matings = 0;
    int children = 0;
    float gathered = 0; ///< food, in its whole life
    std::optional<Death> death;
    Random random;
    Upbringing upbringing;

    const Attributes& attributes() const { return physique->attributes; }
    const Genes& genes() const { return physique->genotype.genes; }
    const Body& body() const { return physique->rig->body; }
    const Word& word() const { return physique->blueprint.word; }
    Vec2 position() const { return motion.pose.position; }

    float grown() const { return saturate(flesh / attributes().flesh); }
    bool isAdult() const { return age >= attributes().maturity && grown() == 1; }

    /// The young hit, and bear blows, less than adults.
    float vigour() const { return mix(0.5F, 1.0F, grown()); }

    /// All but the physique, which is stored as its blueprint.
    static auto fields(auto& s) {
        return std::tie(s.id, s.motion, s.needs, s.mind, s.plan, s.female, s.species, s.pedigree,
                        s.age, s.lifespan, s.flesh, s.pregnancy, s.recovery, s.matings, s.children,
                        s.gathered, s.death, s.random);
    }
    static auto added(auto& s) { return std::tie(s.upbringing); }
};

struct Carcass {
    Vec2 position;
    std::vector<Vec2> strokes; ///< the two ends of each
    float meat = 0;
    float fresh = 0; ///< the meat that it began with

    static auto fields(auto& s) { return std::tie(s.position, s.strokes, s.meat, s.fresh); }
};

} // namespace morpheme
