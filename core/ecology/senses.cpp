#include "core/ecology/senses.h"

#include "core/ecology/metabolism.h"

namespace morpheme {
namespace {

constexpr float remembered = 0.1F;
constexpr float shunRadius = 18;
constexpr float coverSeconds = 12; ///< by then it has wriggled through the sheet
constexpr float loyalty = 0.15F;   ///< to the one that it is already after

/// Keeps the candidate with the best score.
struct Choice {
    Sighting& sighting;
    float score = std::numeric_limits<float>::lowest();
};

class Senses {
public:
    Senses(std::size_t index, const World& world, const Crowd& crowd)
        : world_(world), crowd_(crowd), creature_(world.creatures[index]), self_(crowd[index]),
          sight_(sightOf(creature_, world)), view_(Box::around(self_.position, sight_)) {}

    Perception perceive() {
        lookForPaper();
        lookForMeat();
        lookForCoffee();
        lookAtOthers();
        fillInputs();
        return seen_;
    }

private:
    float nearness(float distance, float reach) const {
        return 1 - 0.8F * saturate((distance - reach) / sight_);
    }

    bool canSee(Vec2 place) const {
        return !world_.terrain.fixtures().blocksView(self_.position, place);
    }

    bool isShunned(Vec2 place) const {
        const Recollection& shunned = creature_.mind.shunned;
        return shunned.holds() && distance(shunned.place, place) < shunRadius;
    }

    float ventureDepth() const { return creature_.attributes().traveller.safeDepth - 0.1F; }

    bool canGoTo(Vec2 place) const {
        return !isShunned(place) && world_.terrain.depthAt(place) <= ventureDepth() &&
               canSee(place);
    }

    void recall(Sighting& sighting, const std::optional<Vec2>& memory) const {
        // A place in plain view with nothing there is no longer worth the walk.
        if (sighting.nearness == 0 && memory && !isShunned(*memory) &&
            (distance(*memory, self_.position) > sight_ / 2 || !canSee(*memory))) {
            sighting = {*memory, remembered};
        }
    }

    void lookForPaper() {
        float range = sight_;
        const Paper& paper = world_.terrain.paper();
        paper.forEachNear(view_, [&](int index) {
            const Sheet& sheet = paper.sheets()[index];
            if (!sheet.isDown() && !sheet.isFalling()) {
                return;
            }
            const float gap = sheet.footprint().gapTo(self_.position).distance;
            const bool covered =
                sheet.serial == creature_.mind.coveredBy && sheet.age < coverSeconds;
            if ((sheet.isFalling() || covered) && gap < 1) {
                seen_.shadow = {sheet.pose.position, 1};
                seen_.coveredBy = sheet.serial;
            } else if (sheet.isDown() && gap < range) {
                const auto cell = sheet.nearestCell(self_.position, range);
                if (const Vec2 place = sheet.centreOf(cell.value_or(0)); cell && canGoTo(place)) {
                    range = distance(place, self_.position);
                    seen_.paper = {place, nearness(range, self_.radius)};
                }
            }
        });
        recall(seen_.paper, creature_.mind.paper);
    }

    void lookForMeat() {
        float range = sight_;
        crowd_.forEachCarcassNear(view_, [&](int index) {
            const Vec2 place = world_.carcasses[index].position;
            if (const float away = distance(place, self_.position);
                away < range && canGoTo(place)) {
                range = away;
                seen_.meat = {place, nearness(away, self_.radius + 4)};
            }
        });
    }

    void lookForCoffee() {
        if (self_.depth > 0) {
            seen_.coffee = {self_.position, 1};
        } else if (const auto shore = world_.terrain.nearestShore(self_.position, sight_);
                   shore && !isShunned(*shore) && canSee(*shore)) {
            seen_.coffee = {*shore, nearness(distance(*shore, self_.position), self_.radius)};
        }
        recall(seen_.coffee, creature_.mind.coffee);
    }

    float oddsAgainst(const Glimpse& other) const {
        return self_.might / (self_.might + other.might);
    }

    float mateScore(const Glimpse& other, float near) const {
        switch (world_.settings().with) {
        case BreedWith::Random: // a fixed taste for each pair, so that the choice does not flicker
            return Random(self_.id, "taste", other.id).uniform();
        case BreedWith::BestFed:
            return -other.hunger;
        case BreedWith::MostAlike:
            return 0.01F * near - 4 * geneticDistance(*self_.genotype, *other.genotype);
        case BreedWith::LeastAlike:
            return 0.01F * near + 4 * geneticDistance(*self_.genotype, *other.genotype);
        case BreedWith::Nearest:
            break;
        }
        return near;
    }

    /// One who is after somebody else is a lesser worry.
    float menaceOf(const Glimpse& other) const {
        const bool violent = other.state == State::Hunt || other.state == State::Fight;
        if (other.target == self_.id) {
            return violent || other.state == State::Defend ? 1 : 0;
        }
        return violent ? 0.7F : 0;
    }

    void lookAtOthers() {
        const LifeSettings& settings = world_.settings();
        const Vec2 heading = creature_.motion.heading();
        Choice prey{seen_.prey};
        Choice mate{seen_.mate};
        Choice threat{seen_.threat};
        Choice intruder{seen_.intruder};
        Choice blocker{seen_.blocker};
        crowd_.forEachNear(view_, [&](int index) {
            const Glimpse& other = crowd_[index];
            const Vec2 offset = other.position - self_.position;
            const float away = length(offset);
            if (away > sight_ || &other == &self_) {
                return;
            }
            const float reach = self_.radius + other.radius;
            const float near = nearness(away, reach);
            const float kept = other.id == self_.target ? loyalty : 0;
            const auto offer = [&](Choice& choice, float score, float nearness) {
                if (score > choice.score && canSee(other.position)) {
                    choice.score = score;
                    choice.sighting = {other.position, nearness, index};
                }
            };
            const bool kin = other.species == self_.species;
            if (const float worry = menaceOf(other) * near; worry > 0) {
                offer(threat, worry, worry);
            }
            if (away < reach && dot(offset, heading) > 0 && std::abs(cross(heading, offset)) < 5 &&
                kept == 0) {
                offer(blocker, -away, near);
            }
            if (other.depth > ventureDepth() || isShunned(other.position)) {
                return;
            }
            if (self_.fertile && other.fertile && other.female != self_.female &&
                areAlike(*self_.genotype, *other.genotype, settings.kinship)) {
                offer(mate, mateScore(other, near) + kept, near);
            }
            if (const float odds = oddsAgainst(other); odds > 0.5F) {
                offer(prey, near + 0.5F * odds + kept - (kin ? 1.0F : 0), near);
            }
            if (settings.territory && !kin &&
                world_.territories.claim(self_.species, other.position) > 0.5F) {
                offer(intruder, near + kept, near);
            }
        });
    }

    void fillInputs() {
        using enum Input;
        Inputs& inputs = seen_.inputs;
        std::ranges::copy(creature_.needs, &inputs[Injury]);
        std::ranges::copy(creature_.genes().values(), &inputs[Mass]);
        std::ranges::copy(creature_.mind.doing, &inputs[Idling]);
        inputs[Light] = world_.terrain.lamp().light;
        inputs[Paper] = seen_.paper.nearness;
        inputs[Meat] = seen_.meat.nearness;
        inputs[Coffee] = seen_.coffee.nearness;
        inputs[Prey] = seen_.prey.nearness;
        inputs[Mate] = seen_.mate.nearness;
        inputs[Intruder] = seen_.intruder.nearness;
        inputs[Depth] = self_.depth;
        inputs[Drowning] = drowning(creature_, self_.depth);
        inputs[Shadow] = seen_.shadow.nearness;
        inputs[Kin] =
            seen_.prey.who >= 0 && crowd_[seen_.prey.who].species == self_.species ? 1 : 0;
        inputs[Pregnancy] = creature_.pregnancy ? 1 : 0;
        inputs[Fertility] = self_.fertile ? 1 : 0;
        inputs[Territory] = world_.territories.claim(self_.species, self_.position);

        const int attacker =
            creature_.mind.attacked > 0 ? world_.indexOf(creature_.mind.attacker) : -1;
        if (attacker >= 0) {
            inputs[Attacked] = creature_.mind.attacked;
            seen_.threat = {crowd_[attacker].position, 1, attacker};
        }
        inputs[Threat] = seen_.threat.nearness;
        // Against whoever matters most: one who is after it, its prey, or any other threat.
        const bool pursued =
            attacker >= 0 || (seen_.threat.who >= 0 && crowd_[seen_.threat.who].target == self_.id);
        const int foe = pursued || seen_.threat.who >= 0 ? seen_.threat.who : seen_.prey.who;
        inputs[Odds] = foe >= 0 ? oddsAgainst(crowd_[foe]) : 0.5F;
    }

    const World& world_;
    const Crowd& crowd_;
    const Creature& creature_;
    const Glimpse& self_;
    float sight_;
    Box view_;
    Perception seen_;
};

} // namespace

float sightOf(const Creature& creature, const World& world) {
    return creature.attributes().sight *
           mix(world.settings().nightSight, 1.0F, world.terrain.lamp().light);
}

Perception perceive(std::size_t index, const World& world, const Crowd& crowd) {
    return Senses(index, world, crowd).perceive();
}

} // namespace morpheme
