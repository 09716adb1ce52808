#include "core/ecology/behaviour/senses.h"

#include "core/ecology/behaviour/metabolism.h"
#include "core/ecology/behaviour/other_creatures.h"

namespace morpheme {
namespace {

constexpr float coverSeconds = 12; ///< by then it has wriggled through the sheet
constexpr float shadowReach = 1;   ///< units from the edge of a falling sheet
constexpr float carcassRadius = 4; ///< units; a carcass is in reach before its middle is

constexpr float coverReach = 6;    ///< units from its nearest letter
constexpr float childhood = 0.25F; ///< of the input `age`; an adult's starts a little above

class Senses {
public:
    Senses(std::size_t index, const World& world, const SpatialIndex& neighbours)
        : view_(index, world, neighbours), letters_(neighbours.letters(index)) {}

    Perception perceive(bool heedsCover) {
        lookForPaper();
        lookForMeat();
        lookForCoffee();
        if (heedsCover) {
            lookForCover();
        }
        senseOthers(view_, seen_);
        feelAttacker();
        fillInputs();
        return seen_;
    }

private:
    bool canGoTo(Vec2 place) const {
        return !view_.isShunned(place) &&
               view_.world.terrain.depthAt(place) <= view_.ventureDepth() && view_.canSee(place);
    }

    void recall(Sighting& sighting, const std::optional<Vec2>& memory, float plainView) const {
        // A place in plain view with nothing there is no longer worth the walk.
        if (sighting.nearness == 0 && memory && !view_.isShunned(*memory) &&
            (distance(*memory, view_.self.position) > plainView || !view_.canSee(*memory))) {
            sighting = {*memory, nearnessOfMemory};
        }
    }

    /// Paper lies flat, so it takes a search to find it from afar. What has been found is kept in
    /// view.
    float paperRange() const {
        const std::optional<Vec2>& known = view_.creature.mind.paper;
        const MindState& mind = view_.creature.mind;
        const float together =
            mind.state == State::Herd ? view_.tactics.herdEyes * saturate(2 * mind.company) : 0;
        // Its gaze lifts over a few seconds, or it would start after one scrap and then another.
        const float searching = (mind.state == State::Explore ? 1 : together) *
                                saturate(1.4F - 2 * mind.doing[State::Graze]);
        const float search = view_.sight * mix(view_.tactics.glance, 1.0F, searching);
        const bool isStillThere =
            known && view_.world.terrain.paper().hasFoodNear(*known, PaperSheet::cellSize);
        return std::min(view_.sight,
                        std::max(search, isStillThere ? distance(*known, view_.self.position) +
                                                            2 * PaperSheet::cellSize
                                                      : 0));
    }

    void lookForPaper() {
        float range = paperRange();
        const PaperSupply& paper = view_.world.terrain.paper();
        paper.forEachNear(Box::around(view_.self.position, range), [&](int index) {
            const PaperSheet& sheet = paper.sheets()[index];
            if (!sheet.isDown() && !sheet.isFalling()) {
                return;
            }
            const float gap = sheet.footprint().gapTo(view_.self.position).distance;
            const bool covered =
                sheet.serial == view_.creature.mind.coveredBy && sheet.age < coverSeconds;
            if ((sheet.isFalling() || covered) && gap < shadowReach) {
                seen_.sightings[Sense::Shadow] = {sheet.pose.position, 1};
                seen_.coveredBy = sheet.serial;
            } else if (sheet.isDown() && gap < range) {
                const auto cell = sheet.nearestCell(view_.self.position, range);
                if (const Vec2 place = sheet.centreOf(cell.value_or(0)); cell && canGoTo(place)) {
                    range = distance(place, view_.self.position);
                    seen_.sightings[Sense::Paper] = {place,
                                                     view_.nearness(range, view_.self.radius)};
                }
            }
        });
        recall(seen_.sightings[Sense::Paper], view_.creature.mind.paper, view_.sight);
    }

    void lookForMeat() {
        float range = view_.sight;
        view_.neighbours.forEachCarcassWithin(view_.self.position, view_.sight, [&](int index) {
            const Vec2 place = view_.world.carcasses[index].position;
            if (const float away = distance(place, view_.self.position);
                away < range && view_.world.carcasses[index].isOpenTo(view_.creature) &&
                canGoTo(place)) {
                range = away;
                seen_.sightings[Sense::Meat] = {
                    place, view_.nearness(away, view_.self.radius + carcassRadius)};
            }
        });
    }

    void lookForCoffee() {
        if (view_.self.depth > 0) {
            seen_.sightings[Sense::Coffee] = {view_.self.position, 1};
        } else if (const auto shore =
                       view_.world.terrain.nearestShore(view_.self.position, view_.sight);
                   shore && !view_.isShunned(*shore) && view_.canSee(*shore)) {
            seen_.sightings[Sense::Coffee] = {
                *shore, view_.nearness(distance(*shore, view_.self.position), view_.self.radius)};
        }
        recall(seen_.sightings[Sense::Coffee], view_.creature.mind.coffee, view_.sight / 2);
    }

    void lookForCover() {
        const Obstacles& obstacles = view_.world.terrain.obstacles();
        float range = view_.sight;
        obstacles.forEachNear(Box::around(view_.self.position, view_.sight), [&](int index) {
            const Footprint& footprint = obstacles[index].footprint;
            const auto [gap, outward] = footprint.gapTo(view_.self.position);
            if (!isSolid(obstacles[index].thing) || gap >= range) {
                return;
            }
            const Vec2 place = view_.self.position - outward * (gap - coverReach / 2);
            if (view_.isShunned(place) ||
                view_.world.terrain.depthAt(place) > view_.ventureDepth()) {
                return;
            }
            const auto touches = [&](Vec2 letter) {
                return footprint.gapTo(letter).distance < coverReach;
            };
            const bool within =
                gap < view_.self.reach + coverReach && std::ranges::any_of(letters_, touches);
            range = gap;
            seen_.sightings[Sense::Cover] = {
                place, within ? 1 : std::min(0.99F, view_.nearness(gap, view_.self.radius))};
        });
    }

    float age() const {
        const float adulthood = view_.creature.traits().maturity;
        return view_.self.child
                   ? childhood * view_.creature.grown()
                   : mix(childhood + 0.05F, 1.0F,
                         saturate((view_.creature.age - adulthood) /
                                  std::max(1.0F, view_.creature.lifespan - adulthood)));
    }

    /// Whoever has struck it is the threat, seen or not.
    void feelAttacker() {
        const int attacker = view_.creature.mind.attacked > 0
                                 ? view_.world.indexOf(view_.creature.mind.attacker)
                                 : -1;
        if (attacker >= 0) {
            attacked_ = view_.creature.mind.attacked;
            seen_.sightings[Sense::Threat] = {view_.neighbours[attacker].position, 1, attacker};
        }
    }

    float valueOf(Sense sense) const {
        const int prey = seen_.sightings[Sense::Prey].who;
        const int foe =
            seen_.sightings[Sense::Threat].who >= 0 ? seen_.sightings[Sense::Threat].who : prey;
        switch (sense) {
        case Sense::Light:
            return view_.world.terrain.lamp().light;
        case Sense::Depth:
            return view_.self.depth;
        case Sense::Drowning:
            return drowning(view_.creature, view_.self.depth);
        case Sense::Attacked:
            return attacked_;
        case Sense::Odds:
            return foe >= 0 ? view_.oddsAgainst(view_.neighbours[foe]) : evenOdds;
        case Sense::Kin:
            return prey >= 0 && view_.neighbours[prey].species == view_.self.species ? 1 : 0;
        case Sense::Pregnancy:
            return view_.creature.pregnancy ? 1 : 0;
        case Sense::Fertility:
            return view_.self.fertile ? 1 : 0;
        case Sense::Territory:
            return view_.world.territories.claim(view_.self.species, view_.self.position);
        case Sense::Company:
            return seen_.company;
        case Sense::Age:
            return age();
        case Sense::Hidden:
            return view_.creature.mind.hidden;
        case Sense::Sickness:
            return view_.creature.sickness.typo ? 1 : 0;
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
            seen_.inputs[need] = view_.creature.needs[need];
        }
        for (const Gene gene : every<Gene>) {
            seen_.inputs[gene] = view_.creature.genes()[gene];
        }
        for (const Sense sense : every<Sense>) {
            seen_.inputs[sense] = valueOf(sense);
        }
        for (const State state : every<State>) {
            seen_.inputs[state] = view_.creature.mind.doing[state];
        }
    }

    Viewpoint view_;
    std::span<const Vec2> letters_;
    float attacked_ = 0;
    Perception seen_;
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
