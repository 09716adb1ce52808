#include "core/ecology/behaviour/senses.h"

#include "core/ecology/behaviour/behaviour.h"
#include "core/ecology/behaviour/metabolism.h"
#include "core/ecology/behaviour/own_kind.h"

namespace morpheme {
namespace {

constexpr float shunRadius = 18;   ///< units round a place that it found no way to
constexpr float coverSeconds = 12; ///< by then it has wriggled through the sheet
constexpr float loyalty = 0.15F;   ///< to the one that it is already after
constexpr float evenOdds = 0.5F;
constexpr float depthCaution = 0.1F; ///< short of its safe depth, since it overshoots its goals
constexpr float shadowReach = 1;     ///< units from the edge of a falling sheet
constexpr float carcassRadius = 4;   ///< units; a carcass is in reach before its middle is
constexpr float blockingWidth = 5; ///< units to either side of its line: about a letter and a half
constexpr float bystanderMenace = 0.7F; ///< of one who is after somebody else

constexpr float coverReach = 6;    ///< units from its nearest letter
constexpr float childhood = 0.25F; ///< of the input `age`; an adult's starts a little above

// A candidate's score is its nearness, from 0 to 1, and these.
constexpr float likenessWeight = 4; ///< brings the usual distances between mates up to that range
constexpr float tieBreakWeight = 0.01F; ///< of nearness, between equally alike mates
constexpr float oddsWeight = 0.5F;      ///< easy prey is worth a longer chase
constexpr float kinPenalty = 1;         ///< so that its own species is the last that it eats
constexpr float frailBonus = 0.15F;     ///< for each whole blow more that it would take
constexpr float callerBonus = 0.3F;     ///< a warning gives the caller away

constexpr float hopeless = std::numeric_limits<float>::lowest();

class Senses {
public:
    Senses(std::size_t index, const World& world, const SpatialIndex& neighbours)
        : world_(world), neighbours_(neighbours), creature_(world.creatures[index]),
          self_(neighbours[index]), letters_(neighbours.letters(index)),
          tactics_(world.settings().tactics), sight_(sightOf(creature_, world)),
          perSight_(1 / sight_) {}

    Perception perceive(bool heedsCover) {
        lookForPaper();
        lookForMeat();
        lookForCoffee();
        if (heedsCover) {
            lookForCover();
        }
        lookAtOthers();
        listenForMate();
        ownKind_.listenForAlarm();
        feelAttacker();
        fillInputs();
        return seen_;
    }

private:
    float nearness(float distance, float reach) const {
        return 1 - (1 - nearnessAtEdgeOfSight) * saturate((distance - reach) * perSight_);
    }

    bool canSee(Vec2 place) const {
        return !world_.terrain.obstacles().blocksView(self_.position, place);
    }

    bool isShunned(Vec2 place) const {
        const RememberedPlace& shunned = creature_.mind.shunned;
        return (shunned.holds() &&
                lengthSquared(shunned.place - place) < shunRadius * shunRadius) ||
               world_.terrain.routes().areParted(self_.position, place);
    }

    float ventureDepth() const { return creature_.traits().travelCosts.safeDepth - depthCaution; }

    bool canGoTo(Vec2 place) const {
        return !isShunned(place) && world_.terrain.depthAt(place) <= ventureDepth() &&
               canSee(place);
    }

    void recall(Sighting& sighting, const std::optional<Vec2>& memory, float plainView) const {
        // A place in plain view with nothing there is no longer worth the walk.
        if (sighting.nearness == 0 && memory && !isShunned(*memory) &&
            (distance(*memory, self_.position) > plainView || !canSee(*memory))) {
            sighting = {*memory, nearnessOfMemory};
        }
    }

    /// Paper lies flat, so it takes a search to find it from afar. What has been found is kept in
    /// view.
    float paperRange() const {
        const std::optional<Vec2>& known = creature_.mind.paper;
        const MindState& mind = creature_.mind;
        const float together =
            mind.state == State::Herd ? tactics_.herdEyes * saturate(2 * mind.company) : 0;
        // Its gaze lifts over a few seconds, or it would start after one scrap and then another.
        const float searching = (mind.state == State::Explore ? 1 : together) *
                                saturate(1.4F - 2 * mind.doing[State::Graze]);
        const float search = sight_ * mix(tactics_.glance, 1.0F, searching);
        const bool isStillThere =
            known && world_.terrain.paper().hasFoodNear(*known, PaperSheet::cellSize);
        return std::min(sight_, std::max(search, isStillThere ? distance(*known, self_.position) +
                                                                    2 * PaperSheet::cellSize
                                                              : 0));
    }

    void lookForPaper() {
        float range = paperRange();
        const PaperSupply& paper = world_.terrain.paper();
        paper.forEachNear(Box::around(self_.position, range), [&](int index) {
            const PaperSheet& sheet = paper.sheets()[index];
            if (!sheet.isDown() && !sheet.isFalling()) {
                return;
            }
            const float gap = sheet.footprint().gapTo(self_.position).distance;
            const bool covered =
                sheet.serial == creature_.mind.coveredBy && sheet.age < coverSeconds;
            if ((sheet.isFalling() || covered) && gap < shadowReach) {
                seen_.sightings[Sense::Shadow] = {sheet.pose.position, 1};
                seen_.coveredBy = sheet.serial;
            } else if (sheet.isDown() && gap < range) {
                const auto cell = sheet.nearestCell(self_.position, range);
                if (const Vec2 place = sheet.centreOf(cell.value_or(0)); cell && canGoTo(place)) {
                    range = distance(place, self_.position);
                    seen_.sightings[Sense::Paper] = {place, nearness(range, self_.radius)};
                }
            }
        });
        recall(seen_.sightings[Sense::Paper], creature_.mind.paper, sight_);
    }

    void lookForMeat() {
        float range = sight_;
        neighbours_.forEachCarcassWithin(self_.position, sight_, [&](int index) {
            const Vec2 place = world_.carcasses[index].position;
            if (const float away = distance(place, self_.position);
                away < range && world_.carcasses[index].isOpenTo(creature_) && canGoTo(place)) {
                range = away;
                seen_.sightings[Sense::Meat] = {place,
                                                nearness(away, self_.radius + carcassRadius)};
            }
        });
    }

    void lookForCoffee() {
        if (self_.depth > 0) {
            seen_.sightings[Sense::Coffee] = {self_.position, 1};
        } else if (const auto shore = world_.terrain.nearestShore(self_.position, sight_);
                   shore && !isShunned(*shore) && canSee(*shore)) {
            seen_.sightings[Sense::Coffee] = {
                *shore, nearness(distance(*shore, self_.position), self_.radius)};
        }
        recall(seen_.sightings[Sense::Coffee], creature_.mind.coffee, sight_ / 2);
    }

    void lookForCover() {
        const Obstacles& obstacles = world_.terrain.obstacles();
        float range = sight_;
        obstacles.forEachNear(Box::around(self_.position, sight_), [&](int index) {
            const Footprint& footprint = obstacles[index].footprint;
            const auto [gap, outward] = footprint.gapTo(self_.position);
            if (!isSolid(obstacles[index].thing) || gap >= range) {
                return;
            }
            const Vec2 place = self_.position - outward * (gap - coverReach / 2);
            if (isShunned(place) || world_.terrain.depthAt(place) > ventureDepth()) {
                return;
            }
            const auto touches = [&](Vec2 letter) {
                return footprint.gapTo(letter).distance < coverReach;
            };
            const bool within =
                gap < self_.reach + coverReach && std::ranges::any_of(letters_, touches);
            range = gap;
            seen_.sightings[Sense::Cover] = {
                place, within ? 1 : std::min(0.99F, nearness(gap, self_.radius))};
        });
    }

    /// How far off it notices an enemy. Its head may be down, but in company some are always up.
    float watchRange() const {
        const bool distracted =
            (creature_.navigation.engaged && !behaviourOf(creature_.mind.state).runs) ||
            creature_.mind.state == State::Rest;
        return sight_ * (1 - (distracted ? tactics_.distraction *
                                               (1 - tactics_.herdEyes * creature_.mind.company)
                                         : 0));
    }

    float age() const {
        const float adulthood = creature_.traits().maturity;
        return self_.child ? childhood * creature_.grown()
                           : mix(childhood + 0.05F, 1.0F,
                                 saturate((creature_.age - adulthood) /
                                          std::max(1.0F, creature_.lifespan - adulthood)));
    }

    float oddsAgainst(const Neighbour& other) const {
        return self_.might / (self_.might + other.might);
    }

    float mateScore(const Neighbour& other, float near) const {
        switch (world_.settings().with) {
        case BreedWith::Random: // a fixed taste for each pair, so that the choice does not flicker
            return Random(self_.id, "taste", other.id).uniform();
        case BreedWith::BestFed:
            return -other.hunger;
        case BreedWith::MostAlike:
            return tieBreakWeight * near -
                   likenessWeight * geneticDistance(*self_.matingKey, *other.matingKey);
        case BreedWith::LeastAlike:
            return tieBreakWeight * near +
                   likenessWeight * geneticDistance(*self_.matingKey, *other.matingKey);
        case BreedWith::Nearest:
            break;
        }
        return near;
    }

    bool isMate(const Neighbour& other) const {
        return self_.fertile && other.fertile && other.female != self_.female &&
               other.side == self_.side &&
               willMate(*self_.matingKey, *other.matingKey, world_.settings().kinship);
    }

    /// A female who sees no mate follows the nearest call, or a rare species could not breed.
    void listenForMate() {
        if (!self_.fertile || !self_.female || seen_.sightings[Sense::Mate].who >= 0) {
            return;
        }
        float range = world_.settings().matingCall;
        neighbours_.forEachWithin(self_.position, range, [&](int index) {
            const Neighbour& other = neighbours_[index];
            if (!other.fertile || other.female) {
                return;
            }
            if (const float away = distance(other.position, self_.position);
                away < range && isMate(other) && isInBounds(other)) {
                range = away;
                seen_.sightings[Sense::Mate] = {other.position, nearnessOfMemory, index};
            }
        });
    }

    float menaceOf(const Neighbour& other) const {
        if (other.target == self_.id) {
            return other.menace != Menace::Nobody ? 1 : 0;
        }
        return other.menace == Menace::Everyone ? bystanderMenace : 0;
    }

    /// Only from hunters: ink that hid a creature from its mates too would never spread.
    bool isCamouflaged(const Neighbour& other, float away) const {
        return other.contrast < 1 && other.id != self_.target &&
               away > sight_ * other.visibility * other.contrast;
    }

    bool isInBounds(const Neighbour& other) const {
        return other.depth <= ventureDepth() && !isShunned(other.position);
    }

    float loyaltyTo(const Neighbour& other) const { return other.id == self_.target ? loyalty : 0; }

    float preyScore(const Noticed& one) const {
        const Neighbour& other = *one.other;
        const float odds = oddsAgainst(other);
        const float score = one.nearness + oddsWeight * odds + loyaltyTo(other) +
                            (other.danger ? callerBonus : 0) + frailBonus * other.frailty -
                            kinPenalty * static_cast<float>(other.species == self_.species);
        // A choice of two numbers is quicker than a branch that would often be guessed wrong.
        const float ifWeaker = std::array{hopeless, score}[odds > evenOdds ? 1 : 0];
        return other.depth <= ventureDepth() && !isCamouflaged(other, one.away) ? ifWeaker
                                                                                : hopeless;
    }

    float worryOver(const Noticed& one) const {
        return menaceOf(*one.other) * one.nearness * (1 - one.other->hidden);
    }

    /// The one in plain view with the best score, or null. With `toGoTo`, it is in no shunned
    /// place.
    const Noticed* best(std::span<const Noticed> others, auto scoreOf, bool toGoTo = false) const {
        const auto bestIf = [&](auto isAllowed) {
            const Noticed* chosen = nullptr;
            float most = hopeless;
            for (const Noticed& one : others) {
                const float score = scoreOf(one);
                const bool better = score > most && isAllowed(one);
                chosen = better ? &one : chosen;
                most = better ? score : most;
            }
            return chosen;
        };
        const auto isInView = [&](const Noticed& one) {
            return canSee(one.other->position) && !(toGoTo && isShunned(one.other->position));
        };
        // Few are behind anything, and a line of sight costs more than the whole search.
        const Noticed* const likely = bestIf([](const Noticed& /*one*/) { return true; });
        return likely == nullptr || isInView(*likely) ? likely : bestIf(isInView);
    }

    static Sighting sightingOf(const Noticed* one) {
        return one != nullptr ? Sighting{one->other->position, one->nearness, one->index}
                              : Sighting();
    }

    std::span<Noticed> noticeOthers() {
        static thread_local std::vector<Noticed> others;
        others.clear();
        const float furthest = neighbours_.greatestVisibility();
        neighbours_.forEachWithin(self_.position, sight_ * furthest, [&](int index) {
            const Neighbour& other = neighbours_[index];
            const float away = distance(other.position, self_.position);
            const float reach = self_.radius + other.radius;
            const float near = nearness(away, reach);
            ownKind_.noteFamily(index, away, near);
            // Whoever is within reach is noticed however faint, and one in cover at half of that.
            const bool hidden = other.visibility < furthest && away > sight_ * other.visibility;
            if (&other != &self_ && (!hidden || away < reach * (1 - other.hidden / 2))) {
                others.push_back({&other, index, away, reach, near});
            }
        });
        return others;
    }

    void lookForThreat(std::span<const Noticed> others) {
        const float watch = watchRange();
        if (const Noticed* const threat = best(others, [&](const Noticed& one) {
                return one.other->menace != Menace::Nobody && worryOver(one) > 0 &&
                               one.away < std::max(watch, one.reach) * one.other->visibility
                           ? worryOver(one)
                           : hopeless;
            })) {
            seen_.sightings[Sense::Threat] = {threat->other->position, worryOver(*threat),
                                              threat->index};
        }
    }

    /// It overwrites `others`.
    void feelCrowding(std::span<Noticed> others) {
        std::size_t count = 0;
        for (const Noticed one : others) {
            others[count] = one;
            count += one.away < one.reach ? 1 : 0;
        }
        const auto offsetOf = [&](const Noticed& one) {
            return one.other->position - self_.position;
        };
        for (const Noticed& one : others.first(count)) {
            if (one.other->id != self_.target) {
                seen_.crowding -= unit(offsetOf(one)) * (1 - one.away / one.reach);
            }
        }
        seen_.blocker = sightingOf(best(others.first(count), [&](const Noticed& one) {
            const Vec2 offset = unrotate(offsetOf(one), self_.heading);
            return offset.x > 0 && std::abs(offset.y) < blockingWidth &&
                           one.other->id != self_.target
                       ? -one.away
                       : hopeless;
        }));
    }

    bool isIntruder(const Neighbour& other) const {
        return other.species != self_.species && isInBounds(other) &&
               world_.territories.claim(self_.species, other.position) > Territories::unclaimed;
    }

    [[gnu::flatten]] void lookAtOthers() {
        const std::span<Noticed> others = noticeOthers();
        ownKind_.noteCompany(others);
        const float dimming = creature_.traits().sight * perSight_;
        seen_.rivals *= dimming * dimming; // as many are there by night
        lookForThreat(others);
        seen_.sightings[Sense::Prey] =
            sightingOf(best(others, [&](const Noticed& one) { return preyScore(one); }, true));
        if (self_.fertile) {
            seen_.sightings[Sense::Mate] = sightingOf(best(others, [&](const Noticed& one) {
                return isMate(*one.other) && isInBounds(*one.other)
                           ? mateScore(*one.other, one.nearness) + loyaltyTo(*one.other)
                           : hopeless;
            }));
        }
        if (world_.settings().territory) {
            seen_.sightings[Sense::Intruder] = sightingOf(best(others, [&](const Noticed& one) {
                return isIntruder(*one.other) ? one.nearness + loyaltyTo(*one.other) : hopeless;
            }));
        }
        feelCrowding(others);
    }

    /// Whoever has struck it is the threat, seen or not.
    void feelAttacker() {
        const int attacker =
            creature_.mind.attacked > 0 ? world_.indexOf(creature_.mind.attacker) : -1;
        if (attacker >= 0) {
            attacked_ = creature_.mind.attacked;
            seen_.sightings[Sense::Threat] = {neighbours_[attacker].position, 1, attacker};
        }
    }

    float valueOf(Sense sense) const {
        const int prey = seen_.sightings[Sense::Prey].who;
        const int foe =
            seen_.sightings[Sense::Threat].who >= 0 ? seen_.sightings[Sense::Threat].who : prey;
        switch (sense) {
        case Sense::Light:
            return world_.terrain.lamp().light;
        case Sense::Depth:
            return self_.depth;
        case Sense::Drowning:
            return drowning(creature_, self_.depth);
        case Sense::Attacked:
            return attacked_;
        case Sense::Odds:
            return foe >= 0 ? oddsAgainst(neighbours_[foe]) : evenOdds;
        case Sense::Kin:
            return prey >= 0 && neighbours_[prey].species == self_.species ? 1 : 0;
        case Sense::Pregnancy:
            return creature_.pregnancy ? 1 : 0;
        case Sense::Fertility:
            return self_.fertile ? 1 : 0;
        case Sense::Territory:
            return world_.territories.claim(self_.species, self_.position);
        case Sense::Company:
            return ownKind_.company();
        case Sense::Age:
            return age();
        case Sense::Hidden:
            return creature_.mind.hidden;
        case Sense::Sickness:
            return creature_.sickness.typo ? 1 : 0;
        case Sense::Paper:
        case Sense::Meat:
        case Sense::Coffee:
        case Sense::Prey:
        case Sense::Mate:
        case Sense::Threat:
        case Sense::Intruder:
        case Sense::Shadow:
        case Sense::Young:
        case Sense::Cover:
        case Sense::Alarm:
            break;
        }
        return seen_.sightings[sense].nearness;
    }

    void fillInputs() {
        for (const Need need : every<Need>) {
            seen_.inputs[need] = creature_.needs[need];
        }
        for (const Gene gene : every<Gene>) {
            seen_.inputs[gene] = creature_.genes()[gene];
        }
        for (const Sense sense : every<Sense>) {
            seen_.inputs[sense] = valueOf(sense);
        }
        for (const State state : every<State>) {
            seen_.inputs[state] = creature_.mind.doing[state];
        }
    }

    const World& world_;
    const SpatialIndex& neighbours_;
    const Creature& creature_;
    const Neighbour& self_;
    std::span<const Vec2> letters_;
    const Tactics& tactics_;
    float sight_;
    float perSight_;
    float attacked_ = 0;

    Perception seen_;
    OwnKind ownKind_{self_, neighbours_, tactics_, seen_};
};

} // namespace

float sightOf(const Creature& creature, const World& world) {
    return creature.traits().sight *
           mix(world.settings().nightSight, 1.0F, world.terrain.lamp().light) *
           mix(1.0F, world.settings().tactics.hideSight, creature.mind.concealment());
}

Perception perceive(std::size_t index, const World& world, const SpatialIndex& neighbours) {
    return Senses(index, world, neighbours).perceive(true);
}

Perception perceiveWhatMatters(std::size_t index, const World& world,
                               const SpatialIndex& neighbours) {
    return Senses(index, world, neighbours).perceive(world.creatures[index].rules->heedsCover());
}

} // namespace morpheme
