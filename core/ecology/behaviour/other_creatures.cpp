#include "core/ecology/behaviour/other_creatures.h"

#include "core/ecology/behaviour/behaviour.h"
#include "core/ecology/behaviour/own_kind.h"

namespace morpheme {
namespace {

constexpr float loyalty = 0.15F;   ///< to the one that it is already after
constexpr float blockingWidth = 5; ///< units to either side of its line: about a letter and a half
constexpr float bystanderMenace = 0.7F; ///< of one who is after somebody else

// A candidate's score is its nearness, from 0 to 1, and these.
constexpr float likenessWeight = 4; ///< brings the usual distances between mates up to that range
constexpr float tieBreakWeight = 0.01F; ///< of nearness, between equally alike mates
constexpr float oddsWeight = 0.5F;      ///< easy prey is worth a longer chase
constexpr float kinPenalty = 1;         ///< so that its own species is the last that it eats
constexpr float frailBonus = 0.15F;     ///< for each whole blow more that it would take
constexpr float callerBonus = 0.3F;     ///< a warning gives the caller away

constexpr float hopeless = std::numeric_limits<float>::lowest();

class OtherCreatures {
public:
    OtherCreatures(const Viewpoint& view, Perception& seen) : view_(view), seen_(seen) {}

    void sense() {
        lookAtOthers();
        listenForMate();
        ownKind_.listenForAlarm();
        seen_.company = ownKind_.company();
    }

private:
    /// How far off it notices an enemy. Its head may be down, but in company some are always up.
    float watchRange() const {
        const bool distracted =
            (view_.creature.navigation.engaged && !behaviourOf(view_.creature.mind.state).runs) ||
            view_.creature.mind.state == State::Rest;
        return view_.sight *
               (1 - (distracted ? view_.tactics.distraction *
                                      (1 - view_.tactics.herdEyes * view_.creature.mind.company)
                                : 0));
    }

    float mateScore(const Neighbour& other, float near) const {
        switch (view_.world.settings().with) {
        case BreedWith::Random: // a fixed taste for each pair, so that the choice does not flicker
            return Random(view_.self.id, "taste", other.id).uniform();
        case BreedWith::BestFed:
            return -other.hunger;
        case BreedWith::MostAlike:
            return tieBreakWeight * near -
                   likenessWeight * geneticDistance(*view_.self.matingKey, *other.matingKey);
        case BreedWith::LeastAlike:
            return tieBreakWeight * near +
                   likenessWeight * geneticDistance(*view_.self.matingKey, *other.matingKey);
        case BreedWith::Nearest:
            break;
        }
        return near;
    }

    bool isMate(const Neighbour& other) const {
        return view_.self.fertile && other.fertile && other.female != view_.self.female &&
               other.side == view_.self.side &&
               willMate(*view_.self.matingKey, *other.matingKey, view_.world.settings().kinship);
    }

    /// A female who sees no mate follows the nearest call, or a rare species could not breed.
    void listenForMate() {
        if (!view_.self.fertile || !view_.self.female || seen_.sightings[Sense::Mate].who >= 0) {
            return;
        }
        float range = view_.world.settings().matingCall;
        view_.neighbours.forEachWithin(view_.self.position, range, [&](int index) {
            const Neighbour& other = view_.neighbours[index];
            if (!other.fertile || other.female) {
                return;
            }
            if (const float away = distance(other.position, view_.self.position);
                away < range && isMate(other) && isInBounds(other)) {
                range = away;
                seen_.sightings[Sense::Mate] = {other.position, nearnessOfMemory, index};
            }
        });
    }

    float menaceOf(const Neighbour& other) const {
        if (other.target == view_.self.id) {
            return other.menace != Menace::Nobody ? 1 : 0;
        }
        return other.menace == Menace::Everyone ? bystanderMenace : 0;
    }

    /// Only from hunters: ink that hid a creature from its mates too would never spread.
    bool isCamouflaged(const Neighbour& other, float away) const {
        return other.contrast < 1 && other.id != view_.self.target &&
               away > view_.sight * other.visibility * other.contrast;
    }

    bool isInBounds(const Neighbour& other) const {
        return other.depth <= view_.ventureDepth() && !view_.isShunned(other.position);
    }

    float loyaltyTo(const Neighbour& other) const {
        return other.id == view_.self.target ? loyalty : 0;
    }

    float preyScore(const Noticed& one) const {
        const Neighbour& other = *one.other;
        const float odds = view_.oddsAgainst(other);
        const float score = one.nearness + oddsWeight * odds + loyaltyTo(other) +
                            (other.danger ? callerBonus : 0) + frailBonus * other.frailty -
                            kinPenalty * static_cast<float>(other.species == view_.self.species);
        // A choice of two numbers is quicker than a branch that would often be guessed wrong.
        const float ifWeaker = std::array{hopeless, score}[odds > evenOdds ? 1 : 0];
        return other.depth <= view_.ventureDepth() && !isCamouflaged(other, one.away) ? ifWeaker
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
            return view_.canSee(one.other->position) &&
                   !(toGoTo && view_.isShunned(one.other->position));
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
        const float furthest = view_.neighbours.greatestVisibility();
        view_.neighbours.forEachWithin(view_.self.position, view_.sight * furthest, [&](int index) {
            const Neighbour& other = view_.neighbours[index];
            const float away = distance(other.position, view_.self.position);
            const float reach = view_.self.radius + other.radius;
            const float near = view_.nearness(away, reach);
            ownKind_.noteFamily(index, away, near);
            // Whoever is within reach is noticed however faint, and one in cover at half of that.
            const bool hidden =
                other.visibility < furthest && away > view_.sight * other.visibility;
            if (&other != &view_.self && (!hidden || away < reach * (1 - other.hidden / 2))) {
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
            return one.other->position - view_.self.position;
        };
        for (const Noticed& one : others.first(count)) {
            if (one.other->id != view_.self.target) {
                seen_.crowding -= unit(offsetOf(one)) * (1 - one.away / one.reach);
            }
        }
        seen_.blocker = sightingOf(best(others.first(count), [&](const Noticed& one) {
            const Vec2 offset = unrotate(offsetOf(one), view_.self.heading);
            return offset.x > 0 && std::abs(offset.y) < blockingWidth &&
                           one.other->id != view_.self.target
                       ? -one.away
                       : hopeless;
        }));
    }

    bool isIntruder(const Neighbour& other) const {
        return other.species != view_.self.species && isInBounds(other) &&
               view_.world.territories.claim(view_.self.species, other.position) >
                   Territories::unclaimed;
    }

    void lookAtOthers() {
        const std::span<Noticed> others = noticeOthers();
        ownKind_.noteCompany(others);
        const float dimming = view_.creature.traits().sight * view_.perSight;
        seen_.rivals *= dimming * dimming; // as many are there by night
        lookForThreat(others);
        seen_.sightings[Sense::Prey] =
            sightingOf(best(others, [&](const Noticed& one) { return preyScore(one); }, true));
        if (view_.self.fertile) {
            seen_.sightings[Sense::Mate] = sightingOf(best(others, [&](const Noticed& one) {
                return isMate(*one.other) && isInBounds(*one.other)
                           ? mateScore(*one.other, one.nearness) + loyaltyTo(*one.other)
                           : hopeless;
            }));
        }
        if (view_.world.settings().territory) {
            seen_.sightings[Sense::Intruder] = sightingOf(best(others, [&](const Noticed& one) {
                return isIntruder(*one.other) ? one.nearness + loyaltyTo(*one.other) : hopeless;
            }));
        }
        feelCrowding(others);
    }

    const Viewpoint& view_;
    Perception& seen_;
    OwnKind ownKind_{view_.self, view_.neighbours, view_.tactics, seen_};
};

} // namespace

[[gnu::flatten]] void senseOthers(const Viewpoint& view, Perception& seen) {
    OtherCreatures(view, seen).sense();
}

} // namespace morpheme
